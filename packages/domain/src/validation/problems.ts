import { getMetadataStorage, validateSync } from 'class-validator';
import type { Shape } from './rules.ts';

export interface Problem {
  readonly field: string;
  /** A sentence that starts with the field's name. */
  readonly message: string;
}

/** By field, in words that follow its name: what is wrong with it in view of the others. */
export type Conflicts = Readonly<Partial<Record<string, string>>>;

interface Options {
  /** Fields that are taken as valid. */
  readonly isExempt?: (field: string) => boolean;
  /** Further rules, for a row that passes its own. */
  readonly check?: () => Conflicts | undefined;
}

/** What is wrong with an entity: with single fields, or else with how they go together. */
export function problemsOf(
  row: object & { conflicts?: () => Conflicts },
  { isExempt, check }: Options = {},
): Problem[] {
  const ofFields = validateSync(row, { stopAtFirstError: true, forbidUnknownValues: false })
    .filter(({ property }) => !isExempt?.(property))
    .map(
      ({ property, constraints = {} }) =>
        [property, Object.values(constraints).join(', ')] as const,
    );
  const found =
    ofFields.length > 0
      ? ofFields
      : [row.conflicts?.(), check?.()].flatMap((conflicts = {}) => Object.entries(conflicts));
  return found.flatMap(([field, problem]) =>
    problem ? { field, message: `${field} ${problem}` } : [],
  );
}

/** How an entity's rule for a field describes the values that it takes. */
export function shapeOf(entity: new () => object, field: string): Shape | undefined {
  const rules = getMetadataStorage().getTargetValidationMetadatas(entity, '', true, false);
  // `Satisfies` keeps the shape as its one constraint.
  return rules.find(({ propertyName }) => propertyName === field)?.constraints[0] as
    Shape | undefined;
}
