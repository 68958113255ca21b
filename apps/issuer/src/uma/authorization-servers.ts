import { randomUUID } from 'node:crypto';
import { lookupHash, type Provider } from '@assentry/domain';
import { LRUCache } from 'lru-cache';
import type { Needs } from '../context.ts';
import { RateLimiter } from '../gateway/rate-limiter.ts';
import type { ProviderClients } from '../providers/provider-clients.ts';
import type { AuthorizationServer, TokenInfo } from './authorization-server.ts';
import { OutsideServer } from './outside-server.ts';
import { ProtectionApi } from './protection-api.ts';

const MAX_CACHE_BYTES = 16 * 1024 * 1024;

/** So that it takes several addresses to use up a server's tickets. */
const SHARE_OF_ONE_ADDRESS = 1 / 4;
const BURST_SECONDS = 4;
const MAX_KNOWN_TOKENS = 50_000;

interface Answer {
  readonly info: TokenInfo | undefined;
}

type Parts = Needs<'settings' | 'endpoints' | 'clock'> & {
  readonly clients: ProviderClients;
  readonly builtIn: AuthorizationServer;
};

/**
 * The authorization server behind each provider row. What an outside one said of a token is cached
 * by server and token; the decision is never cached. A changed row starts afresh.
 */
export class AuthorizationServers {
  private readonly apis = new WeakMap<Provider, ProtectionApi>();
  private readonly servers = new WeakMap<Provider, AuthorizationServer>();
  private readonly answers: LRUCache<string, Answer, () => Promise<Answer>> | undefined;
  private readonly limits = new RateLimiter('too many requests without a good token');
  /** Were active when last asked about, so a neighbour's bad tokens do not hold them up. */
  private readonly known = new LRUCache<string, true>({
    maxSize: MAX_KNOWN_TOKENS,
    sizeCalculation: () => 1,
  });

  constructor(private readonly parts: Parts) {
    const ttl = parts.settings.gateway.introspectionCacheSeconds * 1000;
    this.answers =
      ttl === 0
        ? undefined
        : new LRUCache({
            ttl,
            maxSize: MAX_CACHE_BYTES,
            sizeCalculation: ({ info }) => 400 + JSON.stringify(info ?? null).length,
            fetchMethod: (_key, _stale, { context: ask }) => ask(),
            // An eviction must not fail the requests that wait for the answer.
            ignoreFetchAbort: true,
          });
  }

  of(provider: Provider): AuthorizationServer {
    const { endpoints, builtIn } = this.parts;
    const server =
      this.servers.get(provider) ??
      (provider.isBuiltIn(endpoints.issuer)
        ? builtIn
        : this.spared(new OutsideServer(this.apiOf(provider))));
    this.servers.set(provider, server);
    return server;
  }

  apiOf(provider: Provider): ProtectionApi {
    const api =
      this.apis.get(provider) ?? new ProtectionApi(provider, this.parts.clients, this.parts.clock);
    this.apis.set(provider, api);
    return api;
  }

  private spared(server: OutsideServer): AuthorizationServer {
    const { answers, limits, known } = this;
    const { ticketsPerSecond: rate } = this.parts.settings.gateway;
    const ofAddress = rate * SHARE_OF_ONE_ADDRESS;
    const serverId = randomUUID();
    return {
      issuer: server.issuer,
      async ticketFor(rule, address) {
        limits.admit(`${serverId} ${address}`, ofAddress, BURST_SECONDS);
        limits.admit(serverId, rate, BURST_SECONDS);
        return server.ticketFor(rule);
      },
      async introspect(token, address) {
        const key = lookupHash(serverId, token);
        const context = async (): Promise<Answer> => {
          const bucket = `${serverId} ${address} inactive`;
          if (!known.has(key)) limits.expectRoom(bucket, ofAddress, BURST_SECONDS);
          const info = await server.introspect(token);
          known.set(key, info && true);
          if (!info) limits.charge(bucket, ofAddress);
          return { info };
        };
        return (await (answers ? answers.forceFetch(key, { context }) : context())).info;
      },
    };
  }
}
