import type { RequestListener } from 'node:http';
import { adoptRows, RouteTable } from '@assentry/domain';
import {
  type IssuerSettings,
  openMetrics,
  repeat,
  type ServiceContext,
  withRequestContext,
} from '@assentry/runtime';
import { createApp } from './app.ts';
import { ClientCalls } from './clients/client-calls.ts';
import { SelfManagedClients } from './clients/self-managed-clients.ts';
import { Consents } from './consent/consents.ts';
import { FederatedProvider } from './federation/federated-provider.ts';
import { People } from './federation/people.ts';
import { Roles } from './federation/roles.ts';
import { SignIn } from './federation/sign-in.ts';
import { UpstreamTokens } from './federation/upstream-tokens.ts';
import { Visits } from './federation/visits.ts';
import { layFoundations } from './foundations.ts';
import { FrontDoor } from './front-door.ts';
import { Authorizer } from './gateway/authorizer.ts';
import { BufferSweeper } from './gateway/buffer-sweeper.ts';
import { Decisions } from './gateway/decisions.ts';
import { Forwarder } from './gateway/forwarder.ts';
import { Gateway } from './gateway/gateway.ts';
import { HeaderPolicy } from './gateway/header-policy.ts';
import { Upstreams } from './gateway/upstreams.ts';
import { DeviceFlow } from './grants/device-flow.ts';
import { Entitlements } from './grants/entitlements.ts';
import { GracefulRotation } from './grants/refresh-rotation.ts';
import { rotateKeys } from './keys/rotate-keys.ts';
import { finishLogouts } from './logout/pending-logouts.ts';
import { Participations } from './logout/sessions.ts';
import { SignedOutMark } from './logout/signed-out-mark.ts';
import { ArtifactCodec } from './oidc/artifact-codec.ts';
import { ArtifactStore } from './oidc/artifact-store.ts';
import { createProvider } from './oidc/create-provider.ts';
import { LiveProvider } from './oidc/live-provider.ts';
import { Pages } from './pages/pages.ts';
import { ProviderClients } from './providers/provider-clients.ts';
import { purgeExpired } from './purge.ts';
import { hmacJwtStrategy } from './rot/hmac-jwt.ts';
import { Owners } from './rot/owners.ts';
import { RotEndpoints } from './rot/rot-endpoints.ts';
import { Rots } from './rot/rots.ts';
import { simpleStrategy } from './rot/simple.ts';
import { Wallets } from './rot/wallets.ts';
import { Sharing } from './sharing/sharing.ts';
import { FLUSH_MS, Usage } from './sharing/usage.ts';
import { AuthorizationServers } from './uma/authorization-servers.ts';
import { BuiltInServer } from './uma/built-in-server.ts';
import { ResourceRegistrar } from './uma/register-resources.ts';
import { Tickets } from './uma/tickets.ts';

/** Short enough that a change or a revocation is in force on every replica within a second. */
const POLL_MS = 200;
const ERRAND_MS = 500;
const ADOPTION_MS = 10_000;
const PURGE_MS = 10_000;
const ROTATION_MS = 60_000;

/** Each layer is given all that the ones before it have made, and takes what its type names. */
export async function openIssuer(
  context: ServiceContext<IssuerSettings>,
): Promise<RequestListener> {
  const { settings, logger, resources } = context;
  const base = await layFoundations(context);
  const { endpoints, proxies, database, sealer, secrets, catalog, revocations, clock } = base;

  // People, and the provider at which they sign in.
  const clients = resources.use(new ProviderClients(base));
  const federated = new FederatedProvider({ ...base, clients });
  const people = new People(base);
  const upstreamTokens = resources.use(new UpstreamTokens({ ...base, federated, people }));
  const roles = new Roles({ settings, people, upstreamTokens });
  const codec = new ArtifactCodec({ ...base, people });
  const artifacts = new ArtifactStore({ ...base, codec });
  const strategy =
    settings.rot.strategy === 'simple'
      ? simpleStrategy(settings.rot)
      : hmacJwtStrategy({ ...settings.rot, audience: endpoints.issuer, key: secrets.rot, clock });
  const state = {
    ...base,
    clients,
    federated,
    people,
    upstreamTokens,
    roles,
    artifacts,
    entitlements: new Entitlements(base),
    owners: new Owners({ ...base, strategy, people }),
    rots: new Rots({ ...base, strategy }),
    tickets: new Tickets({ ...base, artifacts }),
    usage: resources.use(new Usage(base)),
    pages: new Pages(base),
    signedOut: new SignedOutMark(endpoints),
  };

  // The token issuer, and its pages.
  const ofProvider = {
    ...state,
    participations: new Participations(state),
    rotation: new GracefulRotation({ ...base, codec }),
    selfManaged: new SelfManagedClients(state),
    deviceFlow: new DeviceFlow(state),
    clientCalls: resources.use(new ClientCalls()),
  };
  const provider = new LiveProvider(base, (jwks) => createProvider(jwks, ofProvider));
  const signIn = new SignIn(state);
  const isReady = (): boolean => catalog.isConfirmed() && revocations.isConfirmed();
  const app = createApp({
    ...state,
    isReady,
    provider,
    signIn,
    visits: new Visits({ ...state, signIn }),
    consents: new Consents({ ...state, provider }),
    sharing: new Sharing(state),
  });
  const rotEndpoints = new RotEndpoints({ ...state, wallets: new Wallets({ ...state, provider }) });

  // The gateway.
  const upstreams = resources.use(new Upstreams(settings));
  const metrics = await openMetrics(
    { ...settings.metrics, section: 'metrics' },
    isReady,
    resources,
  );
  const servers = new AuthorizationServers({ ...state, builtIn: new BuiltInServer(state) });
  const registrar = new ResourceRegistrar({ ...base, servers });
  const sweeper = new BufferSweeper();
  const gateway = new Gateway({
    ...state,
    isReady,
    sweeper,
    servers,
    routes: new RouteTable(settings.zuul.routes),
    authorizer: new Authorizer({ ...state, servers, provider }),
    forwarder: new Forwarder({
      sweeper,
      upstreamTokens,
      usage: state.usage,
      upstreams,
      headers: new HeaderPolicy(endpoints, proxies),
    }),
    decisions: new Decisions(logger, metrics.registry),
  });

  for (const [purpose, intervalMs, task] of [
    ['confirm the catalog', POLL_MS, () => catalog.catchUp()],
    ['read revocations', POLL_MS, () => revocations.catchUp()],
    ['finish logouts', ERRAND_MS, () => finishLogouts({ ...state, provider })],
    ['register resources', ERRAND_MS, (stopping: AbortSignal) => registrar.catchUp(stopping)],
    ['write the counts of use', FLUSH_MS, () => state.usage.flush()],
    ['adopt rows that SQL wrote', ADOPTION_MS, () => adoptRows(database, sealer)],
    ['rotate signing keys', ROTATION_MS, () => rotateKeys(base)],
    [
      'purge what has expired',
      PURGE_MS,
      (stopping: AbortSignal) => purgeExpired(database, clock(), stopping),
    ],
  ] as const) {
    resources.use(repeat({ purpose, intervalMs, logger }, task));
  }
  const door = new FrontDoor({ ...base, isReady, app, provider, rotEndpoints, gateway });
  return withRequestContext(metrics.observe(door.handle, door.endpointOf), proxies);
}
