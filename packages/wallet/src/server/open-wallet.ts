import { connectAndMigrate, purgeRows, Sealer } from '@assentry/domain/storage';
import { repeat, type ServiceContext, watchDatabase } from '@assentry/runtime';
import type { Router } from 'express';
import { Accounts } from './accounts/accounts.ts';
import { Keys } from './accounts/keys.ts';
import { Sessions } from './accounts/sessions.ts';
import { Connections } from './connections/connections.ts';
import { Permissions } from './connections/permissions.ts';
import { Revocations } from './connections/revocations.ts';
import { Vault } from './connections/vault.ts';
import type { Context } from './context.ts';
import { DataSources } from './data-sources.ts';
import { PendingRequests } from './pending-requests.ts';
import { createRouter } from './routes/router.ts';
import type { WalletSettings } from './settings.ts';
import { Challenge, PendingRequest, Session } from './storage/account-entities.ts';
import { Connection, Permission } from './storage/connection-entities.ts';
import { schema } from './storage/schema.ts';
import { Seals } from './storage/seals.ts';

const RETRY_POLL_MS = 1000;
const PURGE_MS = 60_000;
const PERMISSION_HISTORY_MS = 30 * 24 * 60 * 60 * 1000;

/** Wires the parts together. */
export async function openWallet({
  settings,
  logger,
  resources,
}: ServiceContext<WalletSettings>): Promise<{ router: Router; isReady: () => boolean }> {
  const clock = Date.now;
  const seals = new Seals(await Sealer.withKeys(settings.encryption.keys));
  const database = resources.use((await connectAndMigrate(settings.database.url, schema)).database);
  // With the wrong key, it is better not to start than to fail each request.
  for (const row of await database.run((manager) => manager.find(Connection, { take: 1 })))
    await seals.open(Connection.DETAILS, row.id, row.details);

  const context: Context = {
    settings,
    logger,
    clock,
    database,
    seals,
    sources: new DataSources(settings, clock),
  };
  const vault = new Vault(context);
  const revocations = new Revocations({ ...context, vault });
  const connections = new Connections({ ...context, vault, revocations });
  const parts = { ...context, vault, revocations, connections };

  const isReady = watchDatabase(
    () => database.run((manager) => manager.query('SELECT 1')),
    logger,
    resources,
  );
  const purge = async (stopping: AbortSignal): Promise<void> => {
    for (const entity of [PendingRequest, Challenge, Session, Permission]) {
      const cutoff = clock() - (entity === Permission ? PERMISSION_HISTORY_MS : 0);
      await purgeRows(database, { entity, field: 'expiresAt', cutoff }, stopping);
    }
  };
  for (const [purpose, intervalMs, task] of [
    ['retry revocations', RETRY_POLL_MS, () => revocations.retryDue()],
    ['purge what has expired', PURGE_MS, purge],
  ] as const)
    resources.use(repeat({ purpose, intervalMs, logger }, task));

  return {
    isReady,
    router: createRouter({
      ...parts,
      requests: new PendingRequests(context),
      sessions: new Sessions(context),
      keys: new Keys(context),
      accounts: new Accounts(parts),
      permissions: new Permissions(parts),
    }),
  };
}
