import { getMetadataStorage, validateSync } from 'class-validator';
import type { Shape } from './rules.ts';

export interface Problem {
  readonly field: string;
  /** A sentence that starts with the field's name. */
  readonly message: string;
}

/** What an entity's class-validator rules find wrong with it. */
export function problemsOf(row: object): Problem[] {
  return validateSync(row, { stopAtFirstError: true }).map(({ property, constraints = {} }) => ({
    field: property,
    message: `${property} ${Object.values(constraints).join(', ')}`,
  }));
}

/** How an entity's rule for a field describes the values that it takes. */
export function shapeOf(entity: new () => object, field: string): Shape | undefined {
  const rules = getMetadataStorage().getTargetValidationMetadatas(entity, '', true, false);
  // `Satisfies` keeps the shape as its one constraint.
  return rules.find(({ propertyName }) => propertyName === field)?.constraints[0] as
    Shape | undefined;
}
