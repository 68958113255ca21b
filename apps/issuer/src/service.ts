import { type IssuerSettings, issuerSettings, type Service } from '@assentry/runtime';

/** Its libraries take a second to load, so `--help` and the process that only watches workers go without. */
export const issuer: Service<IssuerSettings> = {
  schema: issuerSettings,
  address: ({ server: { host, port, maxConnections } }) => ({
    host,
    port,
    maxConnections,
    section: 'server',
    handlesExpect: true,
  }),
  workers: ({ server, metrics }) => ({
    count: server.workers,
    metrics: { ...metrics, section: 'metrics' },
  }),
  migrate: async ({ database }) => (await import('@assentry/domain')).migrateDatabase(database.url),
  open: async (context) => (await import('./open-issuer.ts')).openIssuer(context),
};
