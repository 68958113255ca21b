import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import { constraintViolatedBy, isContention } from './errors.ts';

const LEASE_SECONDS = 30;
const RENEWAL_MS = 5000;
const POLL_MS = 200;

/** `GET_LOCK` holds on one node of a Galera cluster alone, so there the lock is a row. Gives nothing if time runs out. */
export async function lockCluster(
  dataSource: DataSource,
  patienceSeconds: number,
): Promise<AsyncDisposable | undefined> {
  const holder = randomUUID();
  const attempt = (statement: string): Promise<boolean> =>
    dataSource.query(statement, statement.includes('?') ? [holder] : []).then(
      () => true,
      (error: unknown) => {
        if (isContention(error) || constraintViolatedBy(error) === 'unique') return false;
        throw error;
      },
    );
  const until = `UNIX_TIMESTAMP() + ${LEASE_SECONDS}`;

  await dataSource.query(
    'CREATE TABLE IF NOT EXISTS schema_lock (id int PRIMARY KEY, holder char(36) NOT NULL, expires_at bigint NOT NULL)',
  );
  const deadline = performance.now() + patienceSeconds * 1000;
  while (!(await attempt(`INSERT INTO schema_lock VALUES (1, ?, ${until})`))) {
    if (performance.now() > deadline) return undefined;
    await sleep(POLL_MS);
    await attempt('DELETE FROM schema_lock WHERE expires_at < UNIX_TIMESTAMP()');
  }
  const renewal = setInterval(() => {
    // If the database is gone, the migration fails too, and says so.
    attempt(`UPDATE schema_lock SET expires_at = ${until} WHERE holder = ?`).catch(() => undefined);
  }, RENEWAL_MS);
  return {
    async [Symbol.asyncDispose]() {
      clearInterval(renewal);
      while (!(await attempt('DELETE FROM schema_lock WHERE holder = ?'))) await sleep(POLL_MS);
    },
  };
}
