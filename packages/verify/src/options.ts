import type { Algorithm } from './algorithms.ts';
import type { ReplayStore } from './replay-store.ts';

/**
 * Only `issuer` and `audience` are required.
 *
 * @example
 * ```ts
 * const options: VerifierOptions = {
 *   issuer: 'https://id.example.org',
 *   audience: 'https://api.example.org',
 *   introspection: { clientId: 'notes-api', clientSecret },
 *   dpop: { origin: 'https://api.example.org' },
 * };
 * ```
 */
export interface VerifierOptions {
  /** Exactly as in the tokens' `iss`. */
  issuer: string;
  /** This API's identifier, which a token's `aud` must hold. */
  audience: string;
  /** Narrows the algorithms of access tokens. By default RS256, PS256, ES256 and EdDSA. */
  algorithms?: readonly Algorithm[];
  /** How far clocks may differ. Default 5, at most 300. */
  clockToleranceSeconds?: number;
  /** For each call to the issuer or the replay store. Default 5, from 0.01 to 60. */
  timeoutSeconds?: number;
  /** Allows plain HTTP to hosts other than loopback. */
  allowHttp?: boolean;
  jwks?: {
    /** How long keys are kept, and so how long a deleted key works. Default 300, at most 86,400. */
    cacheSeconds?: number;
    /** The least time between fetches for an unknown `kid`. Default 1, at most 300. */
    cooldownSeconds?: number;
  };
  /** This API's own client at the issuer. Without it, opaque tokens are refused. */
  introspection?: {
    clientId: string;
    clientSecret: string;
    /** Introspects JWTs too, so that a revocation holds at once. */
    always?: boolean;
    /** How long an active answer is reused, which delays revocation. Default 0, at most 300. */
    cacheSeconds?: number;
  };
  /** Without it, DPoP-bound tokens are refused. */
  dpop?: {
    /** Where clients reach this API, such as `https://api.example.org`. `Host` is never trusted. */
    origin: string;
    /** What a proxy takes off the front of the path, such as `/v1`. */
    pathPrefix?: string;
    /** Refuses tokens that are not DPoP-bound. */
    required?: boolean;
    /** How old a proof may be. Default 60, from 1 to 600. */
    maxAgeSeconds?: number;
    /** How many proofs the store in memory holds. Default 100,000, at most 1,000,000. */
    replayCapacity?: number;
    /** In place of the store in memory, for an API with several processes. */
    replayStore?: ReplayStore;
  };
  /** In place of the global `fetch`. It must honour `signal` and `redirect`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** In place of `Date.now`. */
  now?: () => number;
}
