import {
  AuthorizationResponseError,
  ClientError,
  ResponseBodyError,
  WWWAuthenticateChallengeError,
} from 'openid-client';
import { z } from 'zod';
import { RotClientError } from './rot-client-error.ts';

const oauthError = z.object({ error: z.string(), error_description: z.string().optional() });

/** Runs a call to the issuer. The libraries' own errors carry whole responses, and stay inside. */
export async function translating<Result>(call: () => Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    if (error instanceof RotClientError) throw error;
    if (error instanceof AuthorizationResponseError || error instanceof ResponseBodyError)
      throw refusal(error);
    if (error instanceof WWWAuthenticateChallengeError) throw await errorOf(error.response);
    if (error instanceof ClientError && error.cause instanceof Response)
      throw await errorOf(error.cause);
    const reason =
      error instanceof Error
        ? [error, error.cause].findLast(
            (each) => each instanceof Error && !(each instanceof SyntaxError),
          )
        : undefined;
    const message = reason instanceof Error ? reason.message : 'the answer is not JSON';
    const isUnreachable =
      error instanceof ClientError
        ? error.code === 'OAUTH_TIMEOUT'
        : !(error instanceof SyntaxError);
    throw new RotClientError(isUnreachable ? 'issuer_unreachable' : 'invalid_answer', message);
  }
}

export async function errorOf(response: Response): Promise<RotClientError> {
  const body = oauthError.safeParse(await response.json().catch(() => undefined)).data;
  if (response.status >= 500) {
    return new RotClientError(
      'issuer_unreachable',
      `the issuer answered ${response.status}`,
      body?.error,
    );
  }
  return body
    ? refusal(body)
    : new RotClientError('invalid_answer', `the issuer answered ${response.status}`);
}

function refusal({
  error,
  error_description: description,
}: z.output<typeof oauthError>): RotClientError {
  return new RotClientError('issuer_refused', description ?? error, error);
}
