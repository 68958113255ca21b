import type { Client } from '@assentry/domain';
import type { Request, Response } from 'express';
import { accessTokenOf } from '../bearer-token.ts';
import type { Needs } from '../context.ts';
import type { People } from '../federation/people.ts';
import { HttpError } from '../http-error.ts';
import { grantHashOf } from '../oidc/artifact-store.ts';
import type { LiveProvider } from '../oidc/live-provider.ts';
import { bindingProblem } from '../oidc/sender-constraints.ts';
import type { Holder } from './rots.ts';

export interface Wallet extends Holder {
  readonly client: Client;
  readonly subject: string;
  readonly grantHash: string;
  readonly grantEndsAt: number;
}

export type WalletParts = Needs<'settings' | 'endpoints' | 'catalog' | 'proxies'> & {
  readonly provider: LiveProvider;
  readonly people: People;
};

/** Accepts an access token that has the ROT scope and a person behind it (RFC 6750 §3). */
export async function authenticateWallet(
  request: Request,
  response: Response,
  parts: WalletParts,
): Promise<Wallet> {
  const { settings, endpoints, catalog, people } = parts;
  const provider = parts.provider.current();
  const { scope } = settings.rot;
  const sent = accessTokenOf(request);
  if (!sent) {
    throw new HttpError(401, 'missing_token', 'send an access token as "Authorization: Bearer"', {
      headers: { 'WWW-Authenticate': 'Bearer realm="assentry"' },
    });
  }
  const token = await provider.AccessToken.find(sent.value);
  if (!token && (await provider.ClientCredentials.find(sent.value))) {
    throw insufficientScope('the access token has no person behind it', scope);
  }
  const grant = token && (await provider.Grant.find(token.grantId));
  const client = token && catalog.current().client(token.clientId ?? '');
  if (!token || !grant?.exp || !client)
    throw invalidToken('the access token is unknown, has expired or was revoked');
  if (token.aud !== undefined) throw invalidToken('the access token is for a resource');
  const url = endpoints.issuer + request.path;
  const problem = await bindingProblem(
    token,
    { ...sent, request, response, url },
    parts.provider,
    parts,
  );
  if (problem) throw invalidToken(problem, token.tokenType);
  if (!token.scopes.has(scope)) {
    throw insufficientScope(`the access token lacks the scope ${scope}`, scope);
  }
  return {
    client,
    subject: token.accountId,
    personId: people.idOf(token.accountId),
    clientTenure: client.tenure,
    grantHash: grantHashOf(token.grantId),
    grantEndsAt: grant.exp * 1000,
  };
}

export function invalidToken(description: string, scheme = 'Bearer'): HttpError {
  const headers = { 'WWW-Authenticate': `${scheme} realm="assentry", error="invalid_token"` };
  return new HttpError(401, 'invalid_token', description, { headers });
}

function insufficientScope(description: string, scope: string): HttpError {
  const headers = {
    'WWW-Authenticate': `Bearer realm="assentry", error="insufficient_scope", scope="${scope}"`,
  };
  return new HttpError(403, 'insufficient_scope', description, { headers });
}
