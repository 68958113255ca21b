import { isText, isTextList, type JsonObject } from './json.ts';

/**
 * What a verified access token says.
 *
 * @example
 * ```ts
 * const { subject, clientId }: Auth = await verify(token);
 * const caller = subject === undefined ? `client ${clientId}` : `person ${subject}`;
 * ```
 */
export interface Auth {
  /** The person. Undefined when the client acts for itself. */
  subject: string | undefined;
  clientId: string;
  scopes: string[];
  authorities: string[];
  expiresAt: Date;
  /** The JWT's payload or the introspection answer, with whatever else it has, such as `act`. */
  claims: Record<string, unknown>;
}

/** Undefined when a claim is missing or has the wrong shape. */
export function readAuth(claims: JsonObject): Auth | undefined {
  const { sub, client_id: clientId, scope = '', authorities = [], exp } = claims;
  if (sub !== undefined && !isText(sub)) return undefined;
  if (!isText(clientId) || typeof scope !== 'string' || !isTextList(authorities)) return undefined;
  const expiresAt = new Date(typeof exp === 'number' ? exp * 1000 : NaN);
  if (Number.isNaN(expiresAt.getTime())) return undefined;
  return {
    // RFC 9068 §2.2: without a person, `sub` names the client.
    subject: sub === clientId ? undefined : sub,
    clientId,
    scopes: scope.split(' ').filter(isText),
    authorities: [...authorities],
    expiresAt,
    claims,
  };
}
