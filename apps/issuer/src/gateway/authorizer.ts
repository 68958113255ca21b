import { type Allowance, decideAccess, type Proof, type Rule } from '@assentry/domain';
import { accessTokenOf } from '../bearer-token.ts';
import type { Needs } from '../context.ts';
import type { People, UpstreamAccess } from '../federation/people.ts';
import type { LiveProvider } from '../oidc/live-provider.ts';
import { bindingProblem } from '../oidc/sender-constraints.ts';
import { ACCESS_ENDED, type Owners, type ProofSource } from '../rot/owners.ts';
import { InvalidProofError } from '../rot/strategy.ts';
import type { Use } from '../sharing/usage.ts';
import type { GrantedPermission, TokenInfo, Validity } from '../uma/authorization-server.ts';
import type { AuthorizationServers } from '../uma/authorization-servers.ts';
import type { Exchange } from './exchange.ts';
import { Refusal } from './refusal.ts';

/** Each proof may cost a query, and one token has no need of many for one resource. */
const MAX_PROOFS = 5;

/** Leave to call the upstream as a person. */
export interface Access extends Allowance {
  readonly owner: UpstreamAccess;
  readonly use: Use;
  readonly requestsPerMinute: number | undefined;
  /** With the same token, whose sender has been checked. */
  readonly decideAgain: (rule: Rule) => Promise<Access>;
}

type Party = Pick<Use, 'server' | 'clientId'>;

type Parts = Needs<'settings' | 'endpoints' | 'proxies' | 'clock'> & {
  readonly servers: AuthorizationServers;
  readonly provider: LiveProvider;
  readonly owners: Owners;
  readonly people: People;
};

/** Turns a caller's token into access, or throws a {@link Refusal}. */
export class Authorizer {
  constructor(private readonly parts: Parts) {}

  async authorize(rule: Rule, { request, response, path }: Exchange): Promise<Access> {
    const { endpoints, proxies, provider } = this.parts;
    const token = accessTokenOf(request);
    if (!token) throw new Refusal('missing_token', 'send a token as "Authorization: Bearer"');
    const introspect = (under: Rule): Promise<TokenInfo> =>
      this.introspect(under, token.value, proxies.callerOf(request));
    const decideAgain = async (under: Rule): Promise<Access> => ({
      ...(await this.decide(under, await introspect(under))),
      decideAgain,
    });
    const info = await introspect(rule);
    const presentation = { ...token, request, response, url: endpoints.issuer + path };
    const problem = await bindingProblem(
      { ...info.binding, clientId: info.clientId },
      presentation,
      provider,
      this.parts,
    );
    if (problem) throw new Refusal('invalid_token', problem, info.clientId);
    return { ...(await this.decide(rule, info)), decideAgain };
  }

  private async introspect({ resource }: Rule, token: string, address: string): Promise<TokenInfo> {
    const info = await this.parts.servers.of(resource.authServer).introspect(token, address);
    if (info && this.holdsNow(info)) return info;
    throw new Refusal(
      'invalid_token',
      'the token has expired or was revoked, or is not one that a person gave for a resource',
    );
  }

  private async decide(rule: Rule, info: TokenInfo): Promise<Omit<Access, 'decideAgain'>> {
    const { resourceId, idAtServer, authServer } = rule.resource;
    const { clientId, requestsPerMinute } = info;
    const party = { server: this.parts.servers.of(authServer).issuer, clientId: clientId ?? '' };
    const permissions = info.permissions.filter(
      (granted) => granted.resourceId === idAtServer && this.holdsNow(granted),
    );
    let refusal = {
      error: 'insufficient_scope',
      description: `the token has no permission for the resource ${resourceId}`,
    };

    // Scopes add up only under one proof: two proofs may be two people's.
    for (const group of Map.groupBy(permissions, ({ proof }) => proof)
      .values()
      .take(MAX_PROOFS)) {
      const found = await this.ownerOf(group[0], resourceId, party);
      if ('error' in found) {
        refusal = found;
        continue;
      }
      const decision = decideAccess(
        rule,
        { clientId, scopes: group.flatMap(({ scopes }) => scopes) },
        found.proof,
      );
      if (decision.allowed) {
        const use = { ...party, resourceId, scopes: decision.scopes, source: found.source };
        return { ...decision, owner: found.access, use, requestsPerMinute };
      }
      refusal = decision;
    }
    throw new Refusal(refusal.error, refusal.description, clientId);
  }

  private async ownerOf(
    { proof, subject }: Partial<GrantedPermission> = {},
    resourceId: string,
    party: Party,
  ): Promise<
    | { access: UpstreamAccess; proof: Proof; source?: ProofSource }
    | { error: string; description: string }
  > {
    const { owners, people } = this.parts;
    if (subject !== undefined) {
      const access = await people.accessOf(people.idOf(subject));
      if (!access) return { error: 'invalid_token', description: ACCESS_ENDED };
      return { access, proof: { subject, roles: access.roles, covered: new Set([resourceId]) } };
    }
    try {
      if (proof === undefined) throw new InvalidProofError('the token carries no ROT proof');
      return await owners.provenBy(proof, party);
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
