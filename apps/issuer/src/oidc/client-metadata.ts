import type { Client } from '@assentry/domain';
import type { IssuerSettings } from '@assentry/runtime';
import type { ClientMetadata } from 'oidc-provider';
import { CLAIMS_BY_SCOPE } from '../federation/claims.ts';

export function supportedScopesOf({ rot }: IssuerSettings): string[] {
  return ['openid', 'offline_access', ...Object.keys(CLAIMS_BY_SCOPE), rot.scope];
}

/** Those of the space-separated scopes that the client may have. */
export function scopesAllowedTo(client: Client, scope: string): string[] {
  return scope
    .split(' ')
    .filter((name) => name === 'offline_access' || client.scopes.includes(name));
}

/** A catalog's client in the terms of OpenID Connect Registration. */
export function metadataOf(client: Client, supportedScopes: readonly string[]): ClientMetadata {
  const signsIn =
    client.grantTypes.includes('authorization_code') && client.redirectUris.length > 0;
  // Without any scope oidc-provider would allow all. `offline_access` gives nothing by itself:
  // whether a client gets refresh tokens depends on its grant types alone.
  const scopes = [
    ...client.scopes.filter((scope) => supportedScopes.includes(scope)),
    'offline_access',
  ];
  return {
    client_id: client.clientId,
    client_secret: client.clientSecret ?? undefined,
    application_type: client.applicationType,
    redirect_uris: client.redirectUris,
    response_types: signsIn ? ['code'] : [],
    grant_types: client.grantTypes,
    scope: scopes.join(' '),
    token_endpoint_auth_method: client.tokenEndpointAuthMethod,
  };
}
