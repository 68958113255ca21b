import type { DataSource, DataSourceOptions, EntityManager, QueryRunner } from 'typeorm';

export type Schema = Pick<DataSourceOptions, 'entities' | 'migrations' | 'migrationsTableName'>;

export type Work<Result> = (manager: EntityManager) => Promise<Result>;

/** What differs between MySQL and SQLite. */
export interface Engine {
  /** Where the database is, without credentials. */
  readonly location: string;
  readonly dataSource: DataSource;
  connect(): Promise<void>;
  run<Result>(work: Work<Result>): Promise<Result>;
  transaction<Result>(mode: 'read' | 'write', work: Work<Result>): Promise<Result>;
  /** Runs while no other process changes the schema. */
  withSchemaLock<Result>(work: (runner: QueryRunner) => Promise<Result>): Promise<Result>;
}
