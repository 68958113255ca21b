import type { Rule } from '../catalog/entries.ts';
import { authoritiesOf, grantableScopes, type Grantor } from './grantable-scopes.ts';

/** What a verified proof shows. */
export interface Proof extends Grantor {
  /** The `resourceId` of each resource that the ROT covered. */
  readonly covered: ReadonlySet<string>;
  /** What the wallet signed. A simple proof leaves this to the authorization server. */
  readonly signed?: {
    readonly clientId: string;
    readonly scopesByResource: ReadonlyMap<string, readonly string[]>;
  };
}

/** What the authorization server says of the caller's token, for the rule's resource. */
export interface Permission {
  readonly clientId: string | undefined;
  readonly scopes: readonly string[];
}

interface Refusal {
  readonly allowed: false;
  readonly error: 'insufficient_scope' | 'invalid_proof';
  readonly description: string;
  readonly missingScopes?: readonly string[];
}

export type AccessDecision = { readonly allowed: true; readonly authorities: string[] } | Refusal;

/** The access decision: a pure function of the rule, the token's permission and its proof. */
export function decideAccess(rule: Rule, permission: Permission, proof: Proof): AccessDecision {
  const { resourceId, userId } = rule.resource;
  if (!proof.covered.has(resourceId) || (userId !== null && userId !== proof.subject)) {
    return refuse('invalid_proof', `the ROT does not cover the resource ${resourceId}`);
  }
  const granted = grantableScopes(rule.resource, permission.scopes, proof);
  if (!proof.signed) return decideScopes(rule, granted);

  if (proof.signed.clientId !== permission.clientId) {
    return refuse('invalid_proof', 'the proof was made for another client');
  }
  const signedScopes = new Set(proof.signed.scopesByResource.get(resourceId));
  return decideScopes(
    rule,
    granted.filter((scope) => signedScopes.has(scope)),
  );
}

/** The part of the decision that needs no person: every scope of the mapping must be granted. */
export function decideScopes(
  { scopes, resource }: Rule,
  granted: readonly string[],
): AccessDecision {
  // A mapping is created before its scopes, and must not stand open in between.
  if (scopes.length === 0) {
    return refuse('insufficient_scope', 'the path mapping has no scopes, so nothing opens it');
  }
  const missing = scopes.filter((scope) => !granted.includes(scope));
  if (missing.length > 0) {
    const description = `these scopes were not granted: ${missing.join(' ')}`;
    return { ...refuse('insufficient_scope', description), missingScopes: missing };
  }
  return { allowed: true, authorities: authoritiesOf(resource, granted) };
}

function refuse(error: Refusal['error'], description: string): Refusal {
  return { allowed: false, error, description };
}
