import { type Database, OidcArtifact, Person, purgeRows, Revocation, Rot } from '@assentry/domain';

export async function purgeExpired(
  database: Database,
  now: number,
  stopping: AbortSignal,
): Promise<void> {
  for (const entity of [Rot, OidcArtifact, Person, Revocation]) {
    await purgeRows(database, { entity, field: 'expiresAt', cutoff: now }, stopping);
  }
}
