/** For the busiest statements, on which TypeORM's query builder costs more than the database does. */
import type { EntityManager, ObjectLiteral } from 'typeorm';

/** SQLite takes 32,766 parameters. */
const ROWS_PER_STATEMENT = 2000;

/** Each row must have every column. */
export async function insertRows<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: new () => Row,
  rows: readonly NoInfer<Fields<Row>>[],
): Promise<void> {
  const { tableName, columns } = manager.dataSource.getMetadata(entity);
  const names = columns.map(({ databaseName }) => databaseName).join();
  const placeholders = `(${columns.map(() => '?').join()})`;
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const some: readonly ObjectLiteral[] = rows.slice(start, start + ROWS_PER_STATEMENT);
    const values: unknown[] = [];
    for (const row of some)
      for (const { propertyName, type } of columns)
        values.push(type === 'json' ? JSON.stringify(row[propertyName]) : row[propertyName]);
    await manager.query(
      `INSERT INTO ${tableName} (${names}) VALUES ${some.map(() => placeholders).join()}`,
      values,
    );
  }
}

/** For an entity whose columns are all text or numbers. */
export async function rowsById<Row extends { id: string }>(
  manager: EntityManager,
  entity: new () => Row,
  ids: readonly string[],
): Promise<Map<string, Row>> {
  const { tableName, columns } = manager.dataSource.getMetadata(entity);
  const names = columns
    .map(({ databaseName, propertyName }) => `${databaseName} AS ${propertyName}`)
    .join();
  const rows = await manager.query<Row[]>(
    `SELECT ${names} FROM ${tableName} WHERE id IN (${ids.map(() => '?').join()})`,
    [...ids],
  );
  return new Map(rows.map((row) => [row.id, Object.assign(new entity(), row)]));
}

/** An entity's data, without its class. */
export type Fields<Row> = Pick<Row, FieldOf<Row>>;

type FieldOf<Row> = {
  [Key in keyof Row]: Row[Key] extends (...values: never[]) => unknown ? never : Key;
}[keyof Row];
