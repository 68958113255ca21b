import type { IncomingMessage } from 'node:http';
import type { Provider } from 'oidc-provider';
import { bearerTokenOf } from '../bearer-token.ts';
import type { Needs } from '../context.ts';
import type { People } from '../federation/people.ts';
import { HttpError } from '../http-error.ts';
import { grantHashOf } from '../oidc/artifact-store.ts';
import type { Holder } from './rots.ts';

export interface Wallet extends Holder {
  readonly subject: string;
  readonly grantHash: string;
  readonly grantEndsAt: number;
}

export type WalletParts = Needs<'settings' | 'catalog'> & {
  readonly provider: Provider;
  readonly people: People;
};

/** Accepts an access token that has the ROT scope and a person behind it (RFC 6750 §3). */
export async function authenticateWallet(
  request: IncomingMessage,
  { settings, catalog, provider, people }: WalletParts,
): Promise<Wallet> {
  const { scope } = settings.rot;
  const value = bearerTokenOf(request);
  if (value === undefined) {
    throw new HttpError(401, 'missing_token', 'send an access token as "Authorization: Bearer"', {
      headers: { 'WWW-Authenticate': 'Bearer realm="assentry"' },
    });
  }
  const token = await provider.AccessToken.find(value);
  if (!token && (await provider.ClientCredentials.find(value))) {
    throw insufficientScope('the access token has no person behind it', scope);
  }
  const grant = token && (await provider.Grant.find(token.grantId));
  const client = token && catalog.current().client(token.clientId ?? '');
  if (!token || !grant?.exp || !client)
    throw invalidToken('the access token is unknown, has expired or was revoked');
  if (!token.scopes.has(scope) || !client.scopes.includes(scope)) {
    throw insufficientScope(`the access token lacks the scope ${scope}`, scope);
  }
  return {
    subject: token.accountId,
    personId: people.idOf(token.accountId),
    clientTenure: client.tenure,
    grantHash: grantHashOf(token.grantId),
    grantEndsAt: grant.exp * 1000,
  };
}

export function invalidToken(description: string): HttpError {
  const headers = { 'WWW-Authenticate': 'Bearer realm="assentry", error="invalid_token"' };
  return new HttpError(401, 'invalid_token', description, { headers });
}

function insufficientScope(description: string, scope: string): HttpError {
  const headers = {
    'WWW-Authenticate': `Bearer realm="assentry", error="insufficient_scope", scope="${scope}"`,
  };
  return new HttpError(403, 'insufficient_scope', description, { headers });
}
