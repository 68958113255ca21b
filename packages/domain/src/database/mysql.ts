import mysql from 'mysql2';
import { DataSource, type QueryRunner } from 'typeorm';
import type { Engine, Schema, Work } from './engine.ts';
import { allowSilence, createPool } from './mysql-pool.ts';

const SCHEMA_LOCK_SECONDS = 120;

export class MysqlEngine implements Engine {
  readonly location: string;
  dataSource: DataSource;

  constructor(
    private readonly url: URL,
    private readonly schema: Schema,
  ) {
    this.location = `mysql://${url.host}${url.pathname}`;
    this.dataSource = dataSourceFor('mysql', url, schema);
  }

  /** TypeORM misreads MariaDB's schema unless it is told which server it has, so we ask first. */
  async connect(): Promise<void> {
    await this.dataSource.initialize();
    const [{ version }] = await this.dataSource.query<[{ version: string }]>(
      'SELECT VERSION() AS version',
    );
    if (!version.includes('MariaDB')) return;
    await this.dataSource.destroy();
    this.dataSource = await dataSourceFor('mariadb', this.url, this.schema).initialize();
  }

  run<Result>(work: Work<Result>): Promise<Result> {
    return work(this.dataSource.manager);
  }

  transaction<Result>(_mode: 'read' | 'write', work: Work<Result>): Promise<Result> {
    return this.dataSource.transaction(work);
  }

  async withSchemaLock<Result>(work: (runner: QueryRunner) => Promise<Result>): Promise<Result> {
    // A lock's name holds for the whole server and has at most 64 characters.
    const name = "LEFT(CONCAT('assentry.', DATABASE()), 64)";
    await using runner = this.dataSource.createQueryRunner();
    allowSilence(await runner.connect());
    const [{ locked }] = await runner.manager.query<[{ locked: number | null }]>(
      `SELECT GET_LOCK(${name}, ${SCHEMA_LOCK_SECONDS}) AS locked`,
    );
    if (locked !== 1)
      throw new Error(`another process has been migrating for ${SCHEMA_LOCK_SECONDS} s`);
    try {
      return await work(runner);
    } finally {
      await runner.query(`DO RELEASE_LOCK(${name})`);
    }
  }
}

function dataSourceFor(type: 'mysql' | 'mariadb', url: URL, schema: Schema): DataSource {
  return new DataSource({
    ...schema,
    type,
    driver: { ...mysql, createPool },
    host: url.hostname.replaceAll(/[[\]]/g, ''),
    port: Number(url.port || 3306),
    username: decodeURIComponent(url.username),
    password: decodeURIComponent(url.password),
    database: decodeURIComponent(url.pathname.slice(1)),
    ssl: url.searchParams.get('ssl') === 'true' ? { verifyIdentity: true } : undefined,
    charset: 'utf8mb4',
    timezone: 'Z',
    bigNumberStrings: false,
    connectTimeout: 5000,
  });
}
