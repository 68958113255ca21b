import type { RequestListener } from 'node:http';
import { adoptRows, migrateDatabase, RouteTable } from '@assentry/domain';
import {
  type IssuerSettings,
  issuerSettings,
  repeat,
  type Service,
  type ServiceContext,
} from '@assentry/runtime';
import { createApp } from './app.ts';
import { ClientCalls } from './clients/client-calls.ts';
import { SelfManagedClients } from './clients/self-managed-clients.ts';
import { FederatedProvider } from './federation/federated-provider.ts';
import { People } from './federation/people.ts';
import { Roles } from './federation/roles.ts';
import { UpstreamTokens } from './federation/upstream-tokens.ts';
import { layFoundations } from './foundations.ts';
import { createFrontDoor } from './front-door.ts';
import { Authorizer } from './gateway/authorizer.ts';
import { Forwarder } from './gateway/forwarder.ts';
import { createGateway } from './gateway/gateway.ts';
import { HeaderPolicy } from './gateway/header-policy.ts';
import { DeviceFlow } from './grants/device-flow.ts';
import { Entitlements } from './grants/entitlements.ts';
import { rotateKeys } from './keys/rotate-keys.ts';
import { finishLogouts } from './logout/pending-logouts.ts';
import { Participations } from './logout/sessions.ts';
import { ArtifactStore } from './oidc/artifact-store.ts';
import { createProvider } from './oidc/create-provider.ts';
import { LiveProvider } from './oidc/live-provider.ts';
import { Pages } from './pages/pages.ts';
import { ProviderClients } from './providers/provider-clients.ts';
import { purgeExpired } from './purge.ts';
import { hmacJwtStrategy } from './rot/hmac-jwt.ts';
import { Owners } from './rot/owners.ts';
import { Rots } from './rot/rots.ts';
import { simpleStrategy } from './rot/simple.ts';
import { AuthorizationServers } from './uma/authorization-servers.ts';

/** Short enough that a change or a revocation is in force on every replica within a second. */
const POLL_MS = 200;
const LOGOUT_POLL_MS = 500;
const ADOPTION_MS = 10_000;
const UPKEEP_MS = 60_000;

export const issuer: Service<IssuerSettings> = {
  schema: issuerSettings,
  address: ({ server: { host, port } }) => ({ host, port, section: 'server' }),
  migrate: (settings) => migrateDatabase(settings.database.url),
  open,
};

async function open(context: ServiceContext<IssuerSettings>): Promise<RequestListener> {
  const { settings, logger, resources } = context;
  const base = await layFoundations(context);
  const { endpoints, proxies, database, sealer, secrets, catalog, revocations, clock } = base;

  const clients = resources.use(new ProviderClients(base));
  const federated = new FederatedProvider({ ...base, clients });
  const people = new People(base);
  const upstreamTokens = resources.use(new UpstreamTokens({ ...base, federated, people }));
  const roles = new Roles({ settings, people, upstreamTokens });

  const strategy =
    settings.rot.strategy === 'simple'
      ? simpleStrategy(settings.rot)
      : hmacJwtStrategy({ ...settings.rot, audience: endpoints.issuer, key: secrets.rot, clock });
  const rots = new Rots({ ...base, strategy });

  const pages = new Pages(endpoints);
  const entitlements = new Entitlements(base);
  const oidc = {
    ...base,
    people,
    roles,
    pages,
    artifacts: new ArtifactStore({ ...base, people }),
    entitlements,
    participations: new Participations({ ...base, entitlements }),
    selfManaged: new SelfManagedClients(base),
    deviceFlow: new DeviceFlow({ ...base, pages }),
    clientCalls: resources.use(new ClientCalls()),
  };
  const provider = new LiveProvider(base, (jwks) => createProvider(jwks, oidc));

  for (const [purpose, intervalMs, task] of [
    ['confirm the catalog', POLL_MS, () => catalog.catchUp()],
    ['read revocations', POLL_MS, () => revocations.catchUp()],
    ['finish logouts', LOGOUT_POLL_MS, () => finishLogouts({ ...oidc, provider })],
    ['adopt rows that SQL wrote', ADOPTION_MS, () => adoptRows(database, sealer)],
    ['rotate signing keys', UPKEEP_MS, () => rotateKeys(base)],
    [
      'purge what has expired',
      UPKEEP_MS,
      (stopping: AbortSignal) => purgeExpired(database, clock(), stopping),
    ],
  ] as const) {
    resources.use(repeat({ purpose, intervalMs, logger }, task));
  }

  const isReady = (): boolean => catalog.isConfirmed() && revocations.isConfirmed();
  return createFrontDoor({
    endpoints,
    isReady,
    app: createApp({ ...oidc, isReady, provider, federated, rots }),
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
        new Forwarder(new HeaderPolicy(endpoints, proxies), settings.gateway),
      ),
    }),
  });
}
