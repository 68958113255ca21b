import { adoptRows, migrateDatabase, openStorage, readRevisions } from '@assentry/domain';
import { type AdminSettings, adminSettings, repeat, type Service } from '@assentry/runtime';
import { createApp } from './app.ts';
import { Store } from './json-api/store.ts';
import { declareTypes } from './types/index.ts';

const PING_MS = 1000;
const READY_FOR_MS = 5000;
const ADOPTION_MS = 10_000;

export const admin: Service<AdminSettings> = {
  schema: adminSettings,
  address: ({ admin: { host, port } }) => ({ host, port, section: 'admin' }),
  migrate: (settings) => migrateDatabase(settings.database.url),

  async open({ settings, logger, resources }) {
    const { database, sealer } = await openStorage(settings, resources);
    logger.info({ database: database.location }, 'database opened');

    let reachedAt = performance.now();
    resources.use(
      repeat({ purpose: 'reach the database', intervalMs: PING_MS, logger }, async () => {
        await database.run(readRevisions);
        reachedAt = performance.now();
      }),
    );
    resources.use(
      repeat({ purpose: 'adopt rows that SQL wrote', intervalMs: ADOPTION_MS, logger }, () =>
        adoptRows(database, sealer),
      ),
    );

    const types = declareTypes(settings);
    return createApp({
      settings: settings.admin,
      types,
      store: new Store({ database, types, sealer, clock: Date.now }),
      isReady: () => performance.now() - reachedAt < READY_FOR_MS,
      logger,
    });
  },
};
