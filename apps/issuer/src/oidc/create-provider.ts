import { type Configuration, type KoaContextWithOIDC, Provider } from 'oidc-provider';
import type { Needs } from '../context.ts';
import { CLAIMS_BY_SCOPE } from '../federation/claims.ts';
import type { People } from '../federation/people.ts';
import { toHttpError } from '../http-error.ts';
import type { Pages } from '../pages/pages.ts';
import { adapterFactory } from './adapter.ts';
import type { ArtifactStore } from './artifact-store.ts';
import { metadataOf, supportedScopesOf } from './client-metadata.ts';
import { createPolicy, loadGrant } from './interaction-policy.ts';
import { LIFETIMES } from './lifetimes.ts';

type Parts = Needs<'settings' | 'endpoints' | 'keys' | 'catalog' | 'logger'> & {
  readonly artifacts: ArtifactStore;
  readonly people: People;
  readonly pages: Pages;
};

export function createProvider(parts: Parts): Provider {
  const { endpoints, logger } = parts;
  const provider = new Provider(endpoints.issuer, configurationOf(parts));

  // oidc-provider builds its URLs, and marks its cookies, from what Koa says of the request.
  Object.defineProperties(provider.request, {
    protocol: { get: () => endpoints.url.protocol.slice(0, -1) },
    host: { get: () => endpoints.url.host },
  });

  provider.on('server_error', (ctx, error) => {
    const { status, code, message } = toHttpError(error, logger);
    if (status !== 503) return;
    ctx.set('Retry-After', '1');
    ctx.status = status;
    if (ctx.type !== 'text/html') ctx.body = { error: code, error_description: message };
  });
  // Koa would print these to the console, whole.
  provider.onerror = (error) => {
    logger.warn({ err: error }, 'an OpenID Connect request broke off');
  };
  return provider;
}

function configurationOf({
  settings,
  endpoints,
  keys,
  catalog,
  artifacts,
  people,
  pages,
}: Parts): Configuration {
  const { paths } = endpoints;
  const scopes = supportedScopesOf(settings);
  const isFirstParty = ({ oidc }: KoaContextWithOIDC): boolean =>
    catalog.current().client(oidc.client?.clientId ?? '')?.firstParty === true;

  return {
    adapter: adapterFactory(artifacts, (clientId) => {
      const client = catalog.current().client(clientId);
      return client && metadataOf(client, scopes);
    }),
    async findAccount(_ctx, sub) {
      const claims = await people.claimsOf(sub);
      return claims && { accountId: sub, claims: () => ({ ...claims, sub }) };
    },
    jwks: { keys: keys.jwks },
    routes: {
      authorization: paths.authorization,
      token: paths.token,
      revocation: paths.revocation,
      userinfo: paths.userinfo,
      jwks: paths.jwks,
    },
    discovery: {
      rot_endpoint: endpoints.issuer + paths.rot,
      rot_scope: settings.rot.scope,
    },
    scopes,
    claims: { openid: ['sub'], ...CLAIMS_BY_SCOPE },
    responseTypes: ['code'],
    clientAuthMethods: ['client_secret_basic', 'client_secret_post', 'client_secret_jwt', 'none'],
    pkce: { required: (_ctx, client) => client.clientAuthMethod === 'none' },
    ttl: LIFETIMES,
    features: {
      clientCredentials: { enabled: true },
      revocation: {
        enabled: true,
        allowedPolicy: (_ctx, client, token) => token.clientId === client.clientId,
      },
      devInteractions: { enabled: false },
      dPoP: { enabled: false },
      pushedAuthorizationRequests: { enabled: false },
      resourceIndicators: { enabled: false },
      rpInitiatedLogout: { enabled: false },
    },

    // A wallet acts while the person is away, with or without `offline_access`.
    issueRefreshToken: (_ctx, client) => client.grantTypeAllowed('refresh_token'),
    expiresWithSession: () => false,
    // Revoking any token of a grant ends its other tokens, so its ROTs must end too.
    revokeGrantPolicy: () => true,

    interactions: {
      policy: createPolicy(isFirstParty),
      url: (_ctx, { uid }) => `${endpoints.issuer}${paths.interaction}/${uid}`,
    },
    loadExistingGrant: (ctx) => loadGrant(ctx, isFirstParty),
    cookies: {
      keys: [keys.cookies],
      names: {
        session: endpoints.cookieName('session', 'host'),
        interaction: endpoints.cookieName('interaction', 'path'),
        resume: endpoints.cookieName('resume', 'path'),
      },
    },
    clientBasedCORS: (_ctx, origin, client) =>
      origin !== 'null' &&
      client.clientAuthMethod === 'none' &&
      (client.redirectUris ?? []).some((uri) => URL.parse(uri)?.origin === origin),
    renderError(ctx, { error, error_description: description }, cause) {
      ctx.type = 'html';
      ctx.body = pages.problem({
        status: ctx.status,
        code: cause.name === 'SessionNotFound' ? 'sign_in_expired' : error,
        description,
      });
    },
  };
}
