import { type EntityManager, In, type ObjectLiteral } from 'typeorm';
import type { ResourceType, Row } from '../resource-type.ts';
import type { TypeRegistry } from '../type-registry.ts';
import { type ResourceObject, serialize } from './serialize.ts';

/** Makes resource objects of rows, with one query for each to-many however many rows there are. */
export async function present(
  manager: EntityManager,
  types: TypeRegistry,
  type: ResourceType,
  rows: readonly Row[],
): Promise<ResourceObject[]> {
  const members = new Map<string, Map<unknown, ObjectLiteral[]>>();
  for (const [name, relationship] of type.relationships) {
    if (relationship.kind === 'one' || rows.length === 0) continue;
    const { inverse } = relationship;
    const found = await manager.find<ObjectLiteral>(types.get(relationship.type).entity, {
      select: { id: true, [inverse]: true },
      where: { [inverse]: In(rows.map(({ id }) => id)) },
      order: { id: 'ASC' },
    });
    members.set(
      name,
      Map.groupBy(found, (member): unknown => member[inverse]),
    );
  }
  return serialize(
    type,
    rows,
    (row, name) =>
      members
        .get(name)
        ?.get(row.id)
        ?.map(({ id }) => String(id)) ?? [],
  );
}
