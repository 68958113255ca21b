import { validateSync } from 'class-validator';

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
