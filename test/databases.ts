import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { createConnection } from 'mysql2/promise';

export const hasMysql = Boolean(process.env.TEST_MYSQL_URL);
export const engines = hasMysql ? ['sqlite', 'mysql'] : ['sqlite'];

/** `sqlite`, `mariadb` or `mysql`: the last two share an engine, but not their dumps. */
export const productOf = (engine) => (engine === 'mysql' ? process.env.TEST_MYSQL_PRODUCT : engine);

/** A folder that goes when the run ends. */
export function scratchFolder() {
  return mkdtempSync(join(process.env.TEST_FOLDER, 'test-'));
}

/** The URL of a new, empty database. On MySQL it has the server's own, lax defaults. */
export async function emptyDatabase(engine) {
  if (engine === 'sqlite') return `sqlite:${join(scratchFolder(), 'assentry.db')}`;
  const name = `test_${randomBytes(6).toString('hex')}`;
  const connection = await createConnection(process.env.TEST_MYSQL_URL);
  await connection.query(`CREATE DATABASE ${name}`);
  await connection.end();
  return `${process.env.TEST_MYSQL_URL}/${name}`;
}

/** Every row of every table, by table. `query` runs one statement. */
export async function dump(engine, query) {
  const tables = await query(
    engine === 'sqlite' ? "SELECT name FROM sqlite_master WHERE type = 'table'" : 'SHOW TABLES',
  );
  const rows = {};
  for (const table of tables) {
    const [name] = Object.values(table);
    rows[name] = await query(`SELECT * FROM ${name}`);
  }
  return rows;
}
