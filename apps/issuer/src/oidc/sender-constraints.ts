import { hash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  type AccessToken,
  errors,
  type Provider,
  type TokenEndpointGrantContext,
} from 'oidc-provider';
import { checkDpopReplay, validateDpop } from 'oidc-provider/lib/helpers/grants.js';
import { certificateOf } from '../clients/client-certificates.ts';
import type { Needs } from '../context.ts';

export interface Presentation {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** The public URL that was called, without its query. */
  readonly url: string;
  readonly scheme: 'Bearer' | 'DPoP';
  readonly value: string;
}

/**
 * Says why a token does not count in this request, for endpoints outside oidc-provider's routes:
 * one that is bound to a key needs the proof of that key (RFC 9449 §7, RFC 8705 §3).
 */
export async function bindingProblem(
  token: AccessToken,
  presentation: Presentation,
  provider: Provider,
  parts: Needs<'settings' | 'proxies'>,
): Promise<string | undefined> {
  const certificate = token['x5t#S256'] && certificateOf(presentation.request, parts);
  if (
    token['x5t#S256'] &&
    (!certificate || hash('sha256', certificate.raw, 'base64url') !== token['x5t#S256'])
  )
    return 'the access token is bound to a certificate that this request lacks';
  if (presentation.scheme !== token.tokenType)
    return `send this access token as "Authorization: ${token.tokenType}"`;
  return token.jkt ? proofProblem(token, presentation, provider) : undefined;
}

async function proofProblem(
  token: AccessToken,
  { request, response, url, value }: Presentation,
  provider: Provider,
): Promise<string | undefined> {
  // Of a context, the helpers read the request, the provider and the URL of the route.
  const ctx = Object.assign(provider.createContext(request, response), {
    oidc: { provider, urlFor: () => url },
  }) as unknown as TokenEndpointGrantContext;
  try {
    const proof = await validateDpop(provider, ctx, value);
    if (proof?.thumbprint !== token.jkt)
      return "the request has no DPoP proof by the access token's key";
    await checkDpopReplay(provider, ctx, proof, token.clientId ?? '', errors.InvalidDpopProof);
    return undefined;
  } catch (error) {
    if (error instanceof errors.InvalidDpopProof) return error.error_description;
    throw error;
  }
}
