import type { CatalogRow } from '../entities/catalog-row.ts';
import { OAuthProvider } from '../entities/oauth-provider.ts';
import { RegisteredClient } from '../entities/registered-client.ts';
import { SealError, type Sealer } from '../sealer.ts';
import { problemsOf } from '../validation/problems.ts';

interface Verdict {
  readonly row: CatalogRow;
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
  async valid<Row extends CatalogRow>(
    rows: readonly Row[],
    nameOf: (row: Row) => string,
  ): Promise<Row[]> {
    const valid: Row[] = [];
    for (const row of rows) {
      const key = nameOf(row) + JSON.stringify(row);
      const verdict = this.earlier.get(key) ?? { row, problem: await this.check(row) };
      this.verdicts.set(key, verdict);
      // The key holds the table's name, so the remembered row has this type.
      if (verdict.problem === undefined) valid.push(verdict.row as Row);
      else this.problems.push(`${nameOf(row)} is left out: ${verdict.problem}`);
    }
    return valid;
  }

  private async check(row: CatalogRow): Promise<string | undefined> {
    if ((row instanceof OAuthProvider || row instanceof RegisteredClient) && row.clientSecret) {
      try {
        row.clientSecret = await this.sealer.open(row.clientSecret, row.secretPlace());
      } catch (error) {
        if (error instanceof SealError) return error.message;
        throw error;
      }
    }
    return problemsOf(row)[0]?.message;
  }
}
