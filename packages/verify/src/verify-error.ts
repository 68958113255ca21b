import { challenge, type ChallengeContext } from './challenge.ts';

/** Each code's HTTP status, and the OAuth error that its challenge names. */
const ANSWERS = {
  invalid_request: [400, 'invalid_request'],
  // RFC 6750 §3.1: no error for a request without credentials, or with those of another scheme.
  missing_token: [401, undefined],
  unsupported_scheme: [401, undefined],
  invalid_token: [401, 'invalid_token'],
  expired_token: [401, 'invalid_token'],
  inactive_token: [401, 'invalid_token'],
  wrong_issuer: [401, 'invalid_token'],
  wrong_audience: [401, 'invalid_token'],
  wrong_type: [401, 'invalid_token'],
  wrong_algorithm: [401, 'invalid_token'],
  unknown_key: [401, 'invalid_token'],
  wrong_binding: [401, 'invalid_token'],
  invalid_dpop_proof: [401, 'invalid_dpop_proof'],
  replayed_dpop_proof: [401, 'invalid_dpop_proof'],
  insufficient_scope: [403, 'insufficient_scope'],
  insufficient_authority: [403, 'insufficient_scope'],
  issuer_unavailable: [503, undefined],
  replay_store_unavailable: [503, undefined],
} as const;

/**
 * Why a request was refused. Codes are stable; messages are not.
 *
 * @example
 * ```ts
 * const outages: VerifyErrorCode[] = ['issuer_unavailable', 'replay_store_unavailable'];
 * ```
 */
export type VerifyErrorCode = keyof typeof ANSWERS;

/**
 * A refusal, with the HTTP answer that goes with it. It holds nothing from the token or the
 * request, and no secret, so it is safe to log.
 *
 * @example
 * ```ts
 * try {
 *   await verify.request(request);
 * } catch (error) {
 *   if (error instanceof VerifyError) return error.toResponse();
 *   throw error;
 * }
 * ```
 */
export class VerifyError extends Error {
  override readonly name = 'VerifyError';
  readonly status: 400 | 401 | 403 | 503;
  /** The value of `WWW-Authenticate`. A 503 has none: the token may well be good. */
  readonly challenge: string | undefined;
  /** The headers to answer with, the challenge among them. */
  readonly headers: Readonly<Record<string, string>>;

  constructor(
    readonly code: VerifyErrorCode,
    message: string,
    options: ChallengeContext & { cause?: unknown } = {},
  ) {
    super(message, options);
    const [status, oauthError] = ANSWERS[code];
    this.status = status;
    this.challenge = status === 503 ? undefined : challenge(oauthError, message, options);
    this.headers = {
      'Cache-Control': 'no-store',
      ...(this.challenge !== undefined && { 'WWW-Authenticate': this.challenge }),
    };
  }

  /** The body to answer with. The reason for a 503 is for the log, and stays in `message`. */
  get body(): { code: VerifyErrorCode; message: string } {
    const message = this.status === 503 ? 'the token cannot be checked now' : this.message;
    return { code: this.code, message };
  }

  /** The whole answer, for a Fetch handler. */
  toResponse(): Response {
    return Response.json(this.body, { status: this.status, headers: this.headers });
  }
}
