import { hash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
import { ApiError } from './json-api/api-error.ts';

/** Takes any of the tokens from `Authorization`, bare or after `Bearer`. */
export function requireStaticToken(tokens: readonly string[]): RequestHandler {
  const digests = tokens.map(digest);
  return (request, response, next) => {
    const header = request.get('Authorization');
    // Digests have one length and all are compared, so the time taken says nothing about a token.
    const presented = digest(header?.replace(/^Bearer +/i, '') ?? '');
    if (!digests.map((known) => timingSafeEqual(known, presented)).includes(true)) {
      response.set('WWW-Authenticate', 'Bearer realm="assentry-admin"');
      throw new ApiError(
        401,
        header
          ? 'the token is not admin.staticToken'
          : 'send admin.staticToken in the Authorization header',
      );
    }
    next();
  };
}

function digest(token: string): Buffer {
  return hash('sha256', token, 'buffer');
}
