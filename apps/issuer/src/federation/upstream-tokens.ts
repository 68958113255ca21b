import { setTimeout as sleep } from 'node:timers/promises';
import type { Needs } from '../context.ts';
import type { FederatedProvider } from './federated-provider.ts';
import type { People, UpstreamAccess } from './people.ts';
import type { TokenSet } from './token-set.ts';

/** Longer than discovery and a refresh can take together. */
const LEASE_MS = 20_000;
const WAIT_MS = 10_000;
const WAIT_STEP_MS = 50;

export class RefreshFailedError extends Error {
  override readonly name = 'RefreshFailedError';
}

type Parts = Needs<'clock'> & { readonly federated: FederatedProvider; readonly people: People };

/**
 * Keeps each person's upstream access token fresh. A rotating refresh token works once, so only
 * one refresh per person runs at a time, across all replicas.
 */
export class UpstreamTokens {
  private readonly renewals = new Map<string, Promise<string | undefined>>();

  constructor(private readonly parts: Parts) {}

  /** The person's access token, or nothing when their access at the provider has ended. */
  async of({ personId, tokens }: UpstreamAccess): Promise<string | undefined> {
    if (!this.isDue(tokens)) return tokens.accessToken;
    const renewal =
      this.renewals.get(personId) ??
      this.renew(personId, tokens).finally(() => this.renewals.delete(personId));
    this.renewals.set(personId, renewal);
    try {
      return await renewal;
    } catch (error) {
      // Renewal begins early, so the old token may see us through an outage.
      if (this.isLive(tokens)) return tokens.accessToken;
      throw error;
    }
  }

  private async renew(personId: string, old: TokenSet): Promise<string | undefined> {
    const { people } = this.parts;
    for (let waited = 0; waited < WAIT_MS; waited += WAIT_STEP_MS) {
      const access = await people.reloadAccessOf(personId);
      if (!access) return undefined;
      const { tokens } = access;
      if (tokens.renewAt !== old.renewAt && this.isLive(tokens)) return tokens.accessToken;
      if (!tokens.refresh) return undefined;

      if (!(await people.leaseRefresh(access, LEASE_MS))) await sleep(WAIT_STEP_MS);
      else {
        const renewed = await this.refresh(access, tokens.refresh);
        if (renewed) return renewed.accessToken;
      }
    }
    throw new RefreshFailedError("another replica's refresh did not end in time");
  }

  private async refresh(
    access: UpstreamAccess,
    refresh: NonNullable<TokenSet['refresh']>,
  ): Promise<TokenSet | undefined> {
    const { federated, people } = this.parts;
    const renewed = await federated
      .refresh(refresh, access.subject)
      .catch(async (error: unknown) => {
        await people.finishRefresh(access, undefined);
        throw new RefreshFailedError('the federated provider did not refresh the token', {
          cause: error,
        });
      });
    await (renewed ? people.finishRefresh(access, renewed) : people.endAccess(access));
    return renewed;
  }

  private isDue({ renewAt, expiresAt = Infinity, refresh }: TokenSet): boolean {
    return this.parts.clock() >= (refresh ? renewAt : expiresAt);
  }

  private isLive({ expiresAt = Infinity }: TokenSet): boolean {
    return this.parts.clock() < expiresAt;
  }
}
