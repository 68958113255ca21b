import type { EntityManager } from 'typeorm';
import type { GatewayUse } from '../entities/gateway-use.ts';
import type { Person } from '../entities/person.ts';
import type { Fields } from './plain-rows.ts';

/** TypeORM's upsert can only replace a value, and replicas must add to each other's counts. */
const ON_CONFLICT = {
  sqlite:
    'ON CONFLICT (id) DO UPDATE SET requests = requests + excluded.requests, last_at = MAX(last_at, excluded.last_at)',
  mysql:
    'ON DUPLICATE KEY UPDATE requests = requests + VALUES(requests), last_at = GREATEST(last_at, VALUES(last_at))',
};

/** Adds counts in one statement. Those of a person who has been erased meanwhile are dropped. */
export async function addUses(
  manager: EntityManager,
  uses: readonly Fields<GatewayUse>[],
): Promise<void> {
  const people = await manager.query<Pick<Person, 'id' | 'knownSince'>[]>(
    `SELECT id, known_since AS knownSince FROM person WHERE id IN (${uses.map(() => '?').join()})`,
    uses.map(({ personId }) => personId),
  );
  const known = new Map(people.map(({ id, knownSince }) => [id, knownSince]));
  // In one order, so that two replicas do not wait for each other's rows.
  const rows = uses
    .filter(({ personId, lastAt }) => lastAt >= (known.get(personId) ?? Infinity))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  if (rows.length === 0) return;
  const engine = manager.dataSource.options.type === 'better-sqlite3' ? 'sqlite' : 'mysql';
  await manager.query(
    `INSERT INTO gateway_use (id, person_id, detail, requests, first_at, last_at) VALUES ${rows.map(() => '(?, ?, ?, ?, ?, ?)').join(', ')} ${ON_CONFLICT[engine]}`,
    rows.flatMap((use) => [
      use.id,
      use.personId,
      use.detail,
      use.requests,
      use.firstAt,
      use.lastAt,
    ]),
  );
}
