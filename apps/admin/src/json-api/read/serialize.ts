import jsonApiSerializer from 'jsonapi-serializer';
import type { ResourceType, Row } from '../resource-type.ts';

export interface ResourceObject {
  readonly type: string;
  readonly id: string;
  readonly attributes: object;
  readonly relationships?: object;
  readonly meta?: object;
}

/**
 * The one place that configures jsonapi-serializer. Left alone it would dasherize keys, pluralize
 * types, take a relationship's name for its type, and drop a link to the id 0. Only declared
 * attributes go in, so no secret can come out.
 */
export function serialize(
  type: ResourceType,
  rows: readonly Row[],
  memberIds: (row: Row, relationship: string) => string[],
): ResourceObject[] {
  const relationships = [...type.relationships];
  const serializer = new jsonApiSerializer.Serializer(type.name, {
    attributes: [...type.attributes, ...type.relationships.keys()],
    keyForAttribute: (key: string) => key,
    typeForAttribute: (name: string, related?: { relatedType?: string }) =>
      related?.relatedType ?? name,
    ...Object.fromEntries(relationships.map(([name]) => [name, { ref: 'id', included: false }])),
  });
  const records = rows.map((row) => ({
    id: type.id.format(row),
    ...Object.fromEntries(type.attributes.map((name) => [name, row[name]])),
    ...Object.fromEntries(
      relationships.map(([name, { kind, type: relatedType }]) => [
        name,
        kind === 'one'
          ? { relatedType, id: String(row[name]) }
          : memberIds(row, name).map((id) => ({ relatedType, id })),
      ]),
    ),
  }));
  return (serializer.serialize(records) as { data: ResourceObject[] }).data; // The library is untyped.
}
