import { didYouMean } from '@assentry/runtime';
import { ApiError, type ErrorSource, quote } from './api-error.ts';
import type { Relationship, ResourceType } from './resource-type.ts';

export class TypeRegistry {
  private readonly byName: ReadonlyMap<string, ResourceType>;

  constructor(readonly all: readonly ResourceType[]) {
    this.byName = new Map(all.map((type) => [type.name, type]));
  }

  get(name: string, source?: ErrorSource): ResourceType {
    const type = this.byName.get(name);
    if (type) return type;
    throw new ApiError(
      404,
      `there is no type ${quote(name)}${didYouMean(name, this.byName.keys())}`,
      source,
    );
  }
}

export function relationshipOf(
  type: ResourceType,
  name: string,
  status: 400 | 404,
  source?: ErrorSource,
): Relationship {
  const relationship = type.relationships.get(name);
  if (relationship) return relationship;
  const hint = didYouMean(name, type.relationships.keys());
  throw new ApiError(status, `${type.name} has no relationship ${quote(name)}${hint}`, source);
}
