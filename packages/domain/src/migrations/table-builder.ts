/** Released migrations depend on this file: add to it, but change nothing that it does. */
import {
  type QueryRunner,
  Table,
  type TableColumnOptions,
  TableIndex,
  type TableIndexOptions,
  type TableOptions,
} from 'typeorm';

/** A type such as `varchar(255)`, with `?` after it when the column may be null. */
type ColumnType = string;
export type Columns = Record<string, ColumnType | [ColumnType, Partial<TableColumnOptions>]>;

export const PRIMARY = { isPrimary: true };
export const GENERATED = {
  isPrimary: true,
  isGenerated: true,
  generationStrategy: 'increment',
} as const;

/**
 * Creates a table on either engine, unless it exists: MySQL cannot roll a schema change back, so
 * a migration that was cut short must be able to run again.
 */
export async function createTable(
  runner: QueryRunner,
  name: string,
  columns: Columns,
  constraints: Pick<TableOptions, 'indices' | 'foreignKeys'> = {},
): Promise<void> {
  const table = new Table({ name, ...constraints, columns: definitionsOf(runner, columns) });
  await runner.createTable(table, true);
}

/** Adds columns, unless they exist. TypeORM's own way copies the whole table on SQLite. */
export async function addColumns(
  runner: QueryRunner,
  table: string,
  columns: Columns,
): Promise<void> {
  const { driver, options } = runner.dataSource;
  const additions = definitionsOf(runner, columns).map((column) =>
    [
      `ADD COLUMN ${driver.escape(column.name)} ${column.type}`,
      column.length && `(${column.length})`,
      column.collation && ` CHARACTER SET ${column.charset} COLLATE ${column.collation}`,
      column.isNullable ? ' NULL' : ` NOT NULL DEFAULT ${column.default}`,
    ].join(''),
  );
  // They arrive together: in one statement on MySQL, and in one transaction on SQLite.
  if (await runner.hasColumn(table, Object.keys(columns)[0] ?? '')) return;
  for (const addition of options.type === 'better-sqlite3' ? additions : [additions.join(', ')])
    await runner.query(`ALTER TABLE ${driver.escape(table)} ${addition}`);
}

/** Adds an index, unless it exists. */
export async function addIndex(
  runner: QueryRunner,
  table: string,
  options: TableIndexOptions,
): Promise<void> {
  const existing = await runner.getTable(table);
  if (existing && !existing.indices.some(({ name }) => name === options.name))
    await runner.createIndex(existing, new TableIndex(options));
}

function definitionsOf(runner: QueryRunner, columns: Columns): TableColumnOptions[] {
  const { driver } = runner.dataSource;
  const collation = exactCollation(runner);
  return Object.entries(columns).map(([column, definition]) => {
    const [written, options] = typeof definition === 'string' ? [definition] : definition;
    const [, type = '', length, nullable] = /^(\w+)(?:\((\d+)\))?(\?)?$/.exec(written) ?? [];
    return {
      name: column,
      // The driver gives the engine's own name for the type, or passes it through.
      type: driver.normalizeType({ type }),
      length,
      isNullable: nullable !== undefined,
      ...(['varchar', 'text'].includes(type) && collation),
      ...options,
    };
  });
}

/**
 * SQLite compares text exactly. The default collations of MySQL and MariaDB ignore case and
 * trailing spaces, and each has its own name for the one that does not.
 */
function exactCollation({ dataSource: { options } }: QueryRunner): Partial<TableColumnOptions> {
  if (options.type === 'better-sqlite3') return {};
  const collation = options.type === 'mariadb' ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin';
  return { charset: 'utf8mb4', collation };
}

export function index(
  name: string,
  ...columnNames: string[]
): NonNullable<TableOptions['indices']>[number] {
  return { name, columnNames, isUnique: name.startsWith('ux_') };
}

export function foreignKey(
  name: string,
  column: string,
  [referencedTableName, referencedColumn]: [string, string],
  actions: { onDelete?: 'CASCADE'; onUpdate?: 'CASCADE' } = {},
): NonNullable<TableOptions['foreignKeys']>[number] {
  return {
    name,
    columnNames: [column],
    referencedTableName,
    referencedColumnNames: [referencedColumn],
    onDelete: 'NO ACTION',
    onUpdate: 'NO ACTION',
    ...actions,
  };
}
