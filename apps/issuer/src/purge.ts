import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { type Database, OidcArtifact, Person, Revocation, Rot } from '@assentry/domain';
import { type EntityTarget, In, LessThan } from 'typeorm';

const BATCH_SIZE = 500;

type Expiring = EntityTarget<{ id: string | number; expiresAt: number }>;
const EXPIRING: readonly Expiring[] = [Rot, OidcArtifact, Person, Revocation];

/** Deletes expired rows by index, in batches small enough to keep nobody waiting. */
export async function purgeExpired(
  database: Database,
  now: number,
  stopping: AbortSignal,
): Promise<void> {
  const expired = { expiresAt: LessThan(now) };
  for (const entity of EXPIRING) {
    for (let count = BATCH_SIZE; count === BATCH_SIZE && !stopping.aborted;) {
      count = await database.run(async (manager) => {
        const rows = await manager.find(entity, {
          select: { id: true },
          where: expired,
          take: BATCH_SIZE,
        });
        if (rows.length > 0)
          await manager.delete(entity, { ...expired, id: In(rows.map(({ id }) => id)) });
        return rows.length;
      });
      await yieldToRequests();
    }
  }
}
