import type { Scheme } from './challenge.ts';
import { VerifyError } from './verify-error.ts';

const MAX_TOKEN_LENGTH = 16_384;
const MAX_HEADER_LENGTH = MAX_TOKEN_LENGTH + 64;

/** RFC 6750 §2.1. */
const B64TOKEN = /^[\w.~+/-]+=*$/;

/**
 * What is read of a request. Every Fetch `Request` fits.
 *
 * @example
 * ```ts
 * const request: IncomingRequest = { method: 'GET', url: '/notes', headers: new Headers(headers) };
 * ```
 */
export interface IncomingRequest {
  method: string;
  /** A whole URL or a path. Its host is never used. */
  url: string;
  /** Names are asked for in lower case. Repeated headers must come joined by commas. */
  headers: { get(name: string): string | null | undefined };
}

export interface Credentials {
  scheme: Scheme;
  token: string;
}

export function readAuthorization(header: string | null | undefined): Credentials {
  if (!header) throw new VerifyError('missing_token', 'the request has no access token');
  if (header.length > MAX_HEADER_LENGTH)
    throw new VerifyError('invalid_request', 'the Authorization header is too long');

  const [name = '', token, ...more] = header.split(/ +/);
  const scheme = (['Bearer', 'DPoP'] as const).find(
    (known) => known.toLowerCase() === name.toLowerCase(),
  );
  if (!scheme)
    throw new VerifyError('unsupported_scheme', 'the Authorization header has another scheme');
  if (token === undefined || more.length > 0 || !B64TOKEN.test(token))
    throw new VerifyError('invalid_request', 'send one Authorization header, with one token');
  return { scheme, token };
}

export function readToken(token: unknown): string {
  if (token == null || token === '')
    throw new VerifyError('missing_token', 'there is no access token');
  if (typeof token !== 'string' || token.length > MAX_TOKEN_LENGTH || !B64TOKEN.test(token))
    throw new VerifyError('invalid_token', 'the token is malformed or too long');
  return token;
}
