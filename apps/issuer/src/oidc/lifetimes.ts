const MINUTE = 60;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** In seconds, by oidc-provider's names. */
export const LIFETIMES = {
  AuthorizationCode: MINUTE,
  AccessToken: HOUR,
  ClientCredentials: HOUR,
  IdToken: HOUR,
  RefreshToken: 30 * DAY,
  /** A consent. No token or ROT outlives it. */
  Grant: 90 * DAY,
  /** A sign-in under way. */
  Interaction: 30 * MINUTE,
  /** For how long a browser's consent is remembered. The sign-in itself never is. */
  Session: 12 * HOUR,
} as const;
