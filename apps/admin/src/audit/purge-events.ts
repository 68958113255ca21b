import { AuditEvent, type Database, purgeRows } from '@assentry/domain';

const DAY_MS = 24 * 60 * 60 * 1000;

/** With a retention of 0 days, events are kept for ever. */
export async function purgeEvents(
  database: Database,
  retentionDays: number,
  now: number,
  stopping: AbortSignal,
): Promise<void> {
  if (retentionDays === 0) return;
  await purgeRows(
    database,
    { entity: AuditEvent, field: 'time', cutoff: now - retentionDays * DAY_MS },
    stopping,
  );
}
