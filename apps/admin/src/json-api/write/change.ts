import { problemsOf } from '@assentry/domain';
import { ApiError, pointerTo } from '../api-error.ts';
import { linksOf, type ResourceType, type Row } from '../resource-type.ts';
import type { Origin } from './journal.ts';

/** What a request wants of one row. */
export interface Change {
  readonly type: ResourceType;
  readonly attributes: ReadonlyMap<string, unknown>;
  /** The related row's id for each to-one that changes; undefined to unlink. */
  readonly links: ReadonlyMap<string, unknown>;
  readonly origin: Origin;
}

/** Applies a change to a row in memory, and refuses it with every fault that the row then has. */
export function applyChange(row: Row, change: Change, isNew: boolean): object | undefined {
  const { type, attributes, links } = change;
  Object.assign(row, Object.fromEntries([...attributes, ...links]));
  const meta = type.prepare?.(row, { isNew, sent: new Set(attributes.keys()) });

  // A secret that was not sent is still sealed, and was valid when it was written.
  const isSealed = (field: string): boolean =>
    !isNew && type.secrets.has(field) && !attributes.has(field) && row[field] !== null;
  const problems = problemsOf(row).filter(({ field }) => !isSealed(field));
  if (problems.length === 0) {
    for (const [field, problem] of Object.entries(type.check?.(row) ?? {})) {
      if (problem) problems.push({ field, message: `${field} ${problem}` });
    }
  }
  for (const [field] of linksOf(type)) {
    if (row[field] === undefined) problems.push({ field, message: `${field} is required` });
  }
  ApiError.throwAny(
    problems.map(({ field, message }) => new ApiError(400, message, sourceOf(change, field))),
  );
  return meta;
}

export function sourceOf(
  { type, origin: { pointer } }: Pick<Change, 'type' | 'origin'>,
  field: string,
): { pointer: string } {
  if (type.id.fields.includes(field)) return { pointer: pointerTo(pointer, 'id') };
  return {
    pointer: pointerTo(
      pointer,
      type.relationships.has(field) ? 'relationships' : 'attributes',
      field,
    ),
  };
}

/** What a create gives a row for each attribute that it leaves out, and which ones it must give. */
export function defaultsOf(type: ResourceType): { defaults: Row; required: string[] } {
  const defaults = new type.entity();
  const row = new type.entity();
  type.prepare?.(row, { isNew: true, sent: new Set() });
  const required = problemsOf(row).map(({ field }) => field);
  return { defaults, required: required.filter((field) => !type.id.fields.includes(field)) };
}
