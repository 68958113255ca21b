import { decideAccess, type Rule } from '@assentry/domain';
import type { Needs } from '../context.ts';
import { RefreshFailedError, type UpstreamTokens } from '../federation/upstream-tokens.ts';
import { HttpError } from '../http-error.ts';
import { type Owners, upstreamAccessEnded } from '../rot/owners.ts';
import { InvalidProofError } from '../rot/strategy.ts';
import {
  type AuthorizationServer,
  AuthorizationServerError,
  type Validity,
} from '../uma/authorization-server.ts';
import type { AuthorizationServers } from '../uma/authorization-servers.ts';

/** Each proof may cost a query, and one token has no need of many for one resource. */
const MAX_PROOFS = 5;

/** Leave to call the upstream as a person. */
export interface Grant {
  readonly upstreamToken: string;
  readonly clientId: string | undefined;
  readonly authorities: readonly string[];
}

interface Refusal {
  readonly error: string;
  readonly description: string;
}

type Parts = Needs<'clock'> & {
  readonly servers: AuthorizationServers;
  readonly owners: Owners;
  readonly upstreamTokens: UpstreamTokens;
};

/** Turns a caller's token into a grant, or into the UMA challenge that tells them how to get one. */
export class Authorizer {
  constructor(private readonly parts: Parts) {}

  async authorize(rule: Rule, token: string | undefined): Promise<Grant> {
    const server = this.parts.servers.of(rule.resource.authServer);
    try {
      const outcome = await this.examine(server, rule, token);
      if ('upstreamToken' in outcome) return outcome;
      throw challenge(rule, outcome, await server.ticketFor(rule));
    } catch (error) {
      throw translate(error);
    }
  }

  private async examine(
    server: AuthorizationServer,
    rule: Rule,
    token: string | undefined,
  ): Promise<Grant | Refusal> {
    if (token === undefined)
      return { error: 'missing_token', description: 'send an RPT as "Authorization: Bearer"' };
    const info = await server.introspect(token);
    if (!info || !this.holdsNow(info))
      return { error: 'invalid_token', description: 'the token is not active' };

    const { resourceId } = rule.resource;
    const permissions = info.permissions.filter(
      (granted) => granted.resourceId === resourceId && this.holdsNow(granted),
    );
    let refusal = {
      error: 'insufficient_scope',
      description: `the token has no permission for the resource ${resourceId}`,
    };

    // Scopes add up only under one proof: two proofs may be two people's.
    for (const [proof, group] of [...Map.groupBy(permissions, (granted) => granted.proof)].slice(
      0,
      MAX_PROOFS,
    )) {
      const outcome = await this.decide(
        rule,
        proof,
        info.clientId,
        group.flatMap(({ scopes }) => scopes),
      );
      if ('upstreamToken' in outcome) return outcome;
      refusal = outcome;
    }
    return refusal;
  }

  private async decide(
    rule: Rule,
    proof: string | undefined,
    clientId: string | undefined,
    scopes: string[],
  ): Promise<Grant | Refusal> {
    const { owners, upstreamTokens } = this.parts;
    try {
      if (proof === undefined) throw new InvalidProofError('the token carries no ROT proof');
      const owner = await owners.provenBy(proof);
      const decision = decideAccess(rule, { clientId, scopes }, owner.proof);
      if (!decision.allowed) return decision;

      const upstreamToken = await upstreamTokens.of(owner.access);
      if (upstreamToken === undefined) throw upstreamAccessEnded();
      return { upstreamToken, clientId, authorities: decision.authorities };
    } catch (error) {
      if (error instanceof InvalidProofError)
        return { error: 'invalid_proof', description: error.message };
      throw error;
    }
  }

  private holdsNow({ notBefore, expiresAt }: Validity): boolean {
    const now = this.parts.clock();
    return notBefore <= now && now < expiresAt;
  }
}

/** UMA 2.0 Grant §3.2.1. */
function challenge({ resource }: Rule, { error, description }: Refusal, ticket: string): HttpError {
  const header = `UMA realm="assentry", as_uri="${resource.authServer.issuerUri}", ticket="${ticket}"`;
  return new HttpError(401, error, description, { headers: { 'WWW-Authenticate': header } });
}

function translate(cause: unknown): unknown {
  if (cause instanceof AuthorizationServerError) {
    // UMA 2.0 Grant §3.2.2.
    const headers = { Warning: '199 - "UMA Authorization Server Unreachable"' };
    return new HttpError(
      403,
      'authorization_server_unreachable',
      'the authorization server gave no usable answer',
      { headers, cause },
    );
  }
  if (cause instanceof RefreshFailedError) {
    return new HttpError(
      502,
      'provider_unreachable',
      "the person's upstream token could not be refreshed",
      { cause },
    );
  }
  return cause;
}
