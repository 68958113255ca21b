import { type AdminSettings, adminSettings, type Service } from '@assentry/runtime';

/** Its libraries take a second to load, so a command that does not need them goes without. */
export const admin: Service<AdminSettings> = {
  schema: adminSettings,
  address: ({ admin: { host, port } }) => ({ host, port, section: 'admin' }),
  migrate: async ({ database }) => (await import('@assentry/domain')).migrateDatabase(database.url),
  open: async (context) => (await import('./open-admin.ts')).openAdmin(context),
};
