import type { RequestListener } from 'node:http';
import {
  adoptRows,
  CatalogLoader,
  migrateDatabase,
  openStorage,
  RouteTable,
} from '@assentry/domain';
import {
  type IssuerSettings,
  issuerSettings,
  repeat,
  type Service,
  type ServiceContext,
} from '@assentry/runtime';
import { createApp } from './app.ts';
import { Endpoints } from './endpoints.ts';
import { FederatedProvider } from './federation/federated-provider.ts';
import { People } from './federation/people.ts';
import { UpstreamTokens } from './federation/upstream-tokens.ts';
import { createFrontDoor } from './front-door.ts';
import { Authorizer } from './gateway/authorizer.ts';
import { Forwarder } from './gateway/forwarder.ts';
import { createGateway } from './gateway/gateway.ts';
import { HeaderPolicy } from './gateway/header-policy.ts';
import { loadKeys } from './keys.ts';
import { ArtifactStore } from './oidc/artifact-store.ts';
import { createProvider } from './oidc/create-provider.ts';
import { Pages } from './pages/pages.ts';
import { ProviderClients } from './providers/provider-clients.ts';
import { purgeExpired } from './purge.ts';
import { hmacJwtStrategy } from './rot/hmac-jwt.ts';
import { Owners } from './rot/owners.ts';
import { Rots } from './rot/rots.ts';
import { simpleStrategy } from './rot/simple.ts';
import { LiveCatalog } from './state/live-catalog.ts';
import { RevocationFeed } from './state/revocation-feed.ts';
import { AuthorizationServers } from './uma/authorization-servers.ts';

/** Short enough that a change or a revocation is in force on every replica within a second. */
const POLL_MS = 200;
const ADOPTION_MS = 10_000;
const PURGE_MS = 60_000;

export const issuer: Service<IssuerSettings> = {
  schema: issuerSettings,
  address: ({ server: { host, port } }) => ({ host, port, section: 'server' }),
  migrate: (settings) => migrateDatabase(settings.database.url),
  open,
};

async function open({
  settings,
  logger,
  resources,
}: ServiceContext<IssuerSettings>): Promise<RequestListener> {
  const clock = Date.now;
  const endpoints = new Endpoints(settings);
  const { database, sealer } = await openStorage(settings, resources);
  const keys = await loadKeys(database, sealer, clock);
  logger.info({ database: database.location }, 'database opened');
  if (settings.fpx.oidc.provider.federated.federated_issuer === undefined) {
    logger.warn('nobody can sign in until fpx.oidc.provider.federated.federated_issuer is set');
  }

  await adoptRows(database, sealer);
  const catalog = await LiveCatalog.load(
    database,
    new CatalogLoader(database, sealer, settings.rot.scope),
    logger,
  );
  const revocations = await RevocationFeed.join(database, clock);
  for (const [purpose, intervalMs, task] of [
    ['confirm the catalog', POLL_MS, () => catalog.confirm()],
    ['read revocations', POLL_MS, () => revocations.catchUp()],
    ['adopt rows that SQL wrote', ADOPTION_MS, () => adoptRows(database, sealer)],
    [
      'purge what has expired',
      PURGE_MS,
      (stopping: AbortSignal) => purgeExpired(database, clock(), stopping),
    ],
  ] as const) {
    resources.use(repeat({ purpose, intervalMs, logger }, task));
  }

  const base = { settings, endpoints, database, sealer, keys, catalog, revocations, clock, logger };
  const clients = resources.use(new ProviderClients(base));
  const federated = new FederatedProvider({ ...base, clients });
  const people = new People(base);
  const upstreamTokens = resources.use(new UpstreamTokens({ ...base, federated, people }));

  const strategy =
    settings.rot.strategy === 'simple'
      ? simpleStrategy(settings.rot)
      : hmacJwtStrategy({ ...settings.rot, audience: endpoints.issuer, key: keys.rot, clock });
  const rots = new Rots({ ...base, strategy });

  const pages = new Pages(endpoints);
  const artifacts = new ArtifactStore({ ...base, people });
  const provider = createProvider({ ...base, artifacts, people, pages });

  const isReady = (): boolean => catalog.isConfirmed() && revocations.isConfirmed();
  return createFrontDoor({
    endpoints,
    isReady,
    app: createApp({ ...base, isReady, provider, artifacts, federated, people, rots, pages }),
    gateway: createGateway({
      ...base,
      routes: new RouteTable(settings.zuul.routes),
      authorizer: new Authorizer({
        clock,
        upstreamTokens,
        servers: new AuthorizationServers({ ...base, clients }),
        owners: new Owners({ ...base, strategy, people }),
      }),
      forwarder: resources.use(
        new Forwarder(
          new HeaderPolicy(endpoints, settings.server.trustedProxies),
          settings.gateway,
        ),
      ),
    }),
  });
}
