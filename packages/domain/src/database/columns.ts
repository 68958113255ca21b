import type { EntityManager, ObjectLiteral } from 'typeorm';

/** The fields of an entity that its table holds. TypeORM refuses to write one that has others. */
export function columnsOf(manager: EntityManager, row: object): ObjectLiteral {
  const { columns } = manager.dataSource.getMetadata(row.constructor);
  return Object.fromEntries(
    columns.map(({ propertyName }) => [propertyName, Reflect.get(row, propertyName)]),
  );
}
