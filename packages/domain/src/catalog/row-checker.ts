import { SealError, type SealedPlace, type Sealer } from '../sealer.ts';
import { problemsOf } from '../validation/problems.ts';

interface Verdict {
  readonly row: object;
  readonly problem: string | undefined;
}

/**
 * Opens and validates the rows of one load, since SQL may have put anything there. A row that the
 * load before had too is not checked again, and stays the same object.
 */
export class RowChecker {
  readonly problems: string[] = [];
  private readonly verdicts = new Map<string, Verdict>();
  private readonly earlier: ReadonlyMap<string, Verdict>;

  constructor(
    private readonly sealer: Sealer,
    previous?: RowChecker,
  ) {
    this.earlier = previous?.verdicts ?? new Map();
  }

  /** The valid ones of a table's rows. `nameOf` tells an operator which row is meant. */
  async valid<Row extends object>(
    rows: readonly Row[],
    nameOf: (row: Row) => string,
    open?: (row: Row) => Promise<void>,
  ): Promise<Row[]> {
    const valid: Row[] = [];
    for (const row of rows) {
      const key = nameOf(row) + JSON.stringify(row);
      const verdict = this.earlier.get(key) ?? { row, problem: await check(row, open) };
      this.verdicts.set(key, verdict);
      // The key holds the table's name, so the remembered row has this type.
      if (verdict.problem === undefined) valid.push(verdict.row as Row);
      else this.problems.push(`${nameOf(row)} is left out: ${verdict.problem}`);
    }
    return valid;
  }

  /** The same for rows that have a sealed field, which is opened first. */
  opened<
    Field extends string,
    Row extends Record<Field, string | null> & { secretPlace(): SealedPlace },
  >(field: Field, rows: readonly Row[], nameOf: (row: Row) => string): Promise<Row[]> {
    return this.valid(rows, nameOf, async (row) => {
      const sealed = row[field];
      if (sealed)
        Object.assign(row, { [field]: await this.sealer.open(sealed, row.secretPlace()) });
    });
  }
}

async function check<Row extends object>(
  row: Row,
  open?: (row: Row) => Promise<void>,
): Promise<string | undefined> {
  try {
    await open?.(row);
  } catch (error) {
    if (error instanceof SealError) return error.message;
    throw error;
  }
  return problemsOf(row)[0]?.message;
}
