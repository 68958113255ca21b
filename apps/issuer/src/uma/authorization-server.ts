import type { Rule } from '@assentry/domain';

/** From when and until when something holds, in milliseconds since the epoch. */
export interface Validity {
  readonly notBefore: number;
  readonly expiresAt: number;
}

export interface GrantedPermission extends Validity {
  readonly resourceId: string;
  readonly scopes: readonly string[];
  readonly proof: string | undefined;
}

/** What an authorization server says of an active token. */
export interface TokenInfo extends Validity {
  readonly clientId: string | undefined;
  readonly permissions: readonly GrantedPermission[];
}

/** The server cannot be reached, refuses us, or answers with something that makes no sense. */
export class AuthorizationServerError extends Error {
  override readonly name = 'AuthorizationServerError';
}

/** What the gateway needs of a UMA 2.0 authorization server. Both throw {@link AuthorizationServerError}. */
export interface AuthorizationServer {
  /** Gives nothing for a token that is not active. */
  introspect(token: string): Promise<TokenInfo | undefined>;
  /** A permission ticket for all that the rule needs. */
  ticketFor(rule: Rule): Promise<string>;
}
