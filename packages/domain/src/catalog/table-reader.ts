import { type EntityManager, type FindOptionsWhere, In, type ObjectLiteral } from 'typeorm';
import { RedirectUri } from '../entities/redirect-uri.ts';
import { RegisteredClient } from '../entities/registered-client.ts';

const ROWS_PER_QUERY = 500;

/** How many rows share one checksum, where the ids are numbers. */
const GROUP_SIZE = 256;

interface Group {
  readonly checksum: string;
  readonly rows: ReadonlyMap<string, ObjectLiteral>;
}

/**
 * Reads the catalog's tables, and gives the very same object for a row that the reader before had too.
 * The database says what has changed, by admin or by SQL, so an unchanged row is not even sent.
 */
export class TableReader {
  hasChanged = false;
  private readonly tables = new Map<unknown, ReadonlyMap<number, Group>>();
  private readonly earlier: ReadonlyMap<unknown, ReadonlyMap<number, Group>>;

  constructor(
    private readonly manager: EntityManager,
    previous: TableReader | undefined,
  ) {
    this.earlier = previous?.tables ?? new Map();
  }

  /** In the order of the primary key. */
  async read<Row extends ObjectLiteral>(entity: new () => Row): Promise<Row[]> {
    const sql = statementsFor(this.manager, entity);
    const before = this.earlier.get(entity);
    const groups = new Map<number, Group>();
    for (const { number, checksum } of await this.manager.query<
      { number: number; checksum: string }[]
    >(sql.groups)) {
      const known = before?.get(number);
      groups.set(
        number,
        known?.checksum === checksum
          ? known
          : { checksum, rows: await this.readGroup(entity, sql.rows(number), known) },
      );
    }
    this.hasChanged ||=
      groups.size !== before?.size ||
      groups.entries().some(([number, group]) => before.get(number) !== group);
    this.tables.set(entity, groups);
    // Each came from this entity's table.
    return [...groups.values()].flatMap(({ rows }) => [...rows.values()]) as Row[];
  }

  private async readGroup(
    entity: new () => ObjectLiteral,
    statement: string,
    known: Group | undefined,
  ): Promise<Group['rows']> {
    const { primaryColumns } = this.manager.dataSource.getMetadata(entity);
    const keyOf = (row: ObjectLiteral): ObjectLiteral =>
      Object.fromEntries(
        primaryColumns.map(({ propertyName }) => [propertyName, row[propertyName]]),
      );
    const listed = await this.manager.query<(ObjectLiteral & { digest: string })[]>(statement);
    const missing = listed.filter(({ digest }) => !known?.rows.has(digest));
    const found = new Map<string, ObjectLiteral>();
    for (let start = 0; start < missing.length; start += ROWS_PER_QUERY) {
      const some = missing.slice(start, start + ROWS_PER_QUERY);
      // For a key of two columns this may find further rows, which do no harm.
      const where: FindOptionsWhere<ObjectLiteral> = Object.fromEntries(
        primaryColumns.map(({ propertyName }) => [
          propertyName,
          In(some.map((row): unknown => row[propertyName])),
        ]),
      );
      for (const row of await this.manager.findBy(entity, where))
        found.set(JSON.stringify(keyOf(row)), row);
    }
    return new Map(
      listed.flatMap(({ digest, ...key }) => {
        const row = known?.rows.get(digest) ?? found.get(JSON.stringify(keyOf(key)));
        return row ? [[digest, row]] : [];
      }),
    );
  }
}

function statementsFor(
  { dataSource }: EntityManager,
  entity: new () => ObjectLiteral,
): { groups: string; rows: (group: number) => string } {
  const { tableName, columns, primaryColumns } = dataSource.getMetadata(entity);
  const named = (name: string): string => `t.${dataSource.driver.escape(name)}`;
  const values = columns.map(({ databaseName }) => named(databaseName));
  if (entity === RegisteredClient) {
    // A client's redirect URIs are part of its object, so it changes with them.
    const uris = dataSource.getMetadata(RedirectUri);
    const [owner, uri] = ['client', 'uri'].map(
      (field) => uris.findColumnWithPropertyName(field)?.databaseName,
    );
    values.push(
      `(SELECT ${sumOf(`JSON_ARRAY(u.id, u.${uri})`)} FROM ${uris.tableName} u WHERE u.${owner} = t.id)`,
    );
  }
  // MariaDB quotes bytes twice as fast as it writes JSON. SQLite's QUOTE would stop at a NUL.
  const content =
    dataSource.options.type === 'better-sqlite3'
      ? `JSON_ARRAY(${values.map((value) => `CAST(${value} AS CHAR)`).join()})`
      : `CONCAT_WS(',', ${values.map((value) => `QUOTE(CAST(${value} AS BINARY))`).join()})`;
  const keys = primaryColumns.map(({ databaseName }) => named(databaseName));
  // Any other table is one group.
  const isNumbered = keys.length === 1 && primaryColumns[0]?.type !== 'varchar';
  const group = isNumbered ? `t.id - t.id % ${GROUP_SIZE}` : '0 + 0';
  const selected = primaryColumns.map(
    ({ databaseName, propertyName }) => `${named(databaseName)} AS ${propertyName}`,
  );
  return {
    groups: `SELECT ${group} AS number, ${sumOf(content)} AS checksum FROM ${tableName} t GROUP BY 1 ORDER BY 1`,
    rows: (number) =>
      `SELECT ${selected.join()}, SUBSTR(SHA2(${content}, 256), 1, 32) AS digest FROM ${tableName} t
       ${isNumbered ? `WHERE t.id BETWEEN ${number - GROUP_SIZE} AND ${number + GROUP_SIZE} AND ${group} = ${number}` : ''} ORDER BY ${keys.join()}`,
  };
}

/** 44 bits of each row's hash, so that half a million can be added up. SQLite is given the two functions. */
function sumOf(content: string): string {
  return `CAST(SUM(CAST(CONV(SUBSTR(SHA2(${content}, 256), 1, 11), 16, 10) AS UNSIGNED)) AS CHAR)`;
}
