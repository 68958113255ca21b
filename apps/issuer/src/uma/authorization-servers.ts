import { randomUUID } from 'node:crypto';
import { lookupHash, type Provider } from '@assentry/domain';
import { LRUCache } from 'lru-cache';
import type { Needs } from '../context.ts';
import type { ProviderClients } from '../providers/provider-clients.ts';
import type { AuthorizationServer, TokenInfo } from './authorization-server.ts';
import { OutsideServer } from './outside-server.ts';

const MAX_CACHE_BYTES = 16 * 1024 * 1024;

interface Answer {
  readonly info: TokenInfo | undefined;
}

/**
 * The authorization server behind each provider row. What a server said of a token is cached by
 * server and token; the decision is never cached. A changed row starts afresh.
 */
export class AuthorizationServers {
  private readonly servers = new WeakMap<Provider, AuthorizationServer>();
  private readonly answers: LRUCache<string, Answer, () => Promise<Answer>> | undefined;

  constructor(
    private readonly parts: Needs<'settings' | 'clock'> & { readonly clients: ProviderClients },
  ) {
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
    const server =
      this.servers.get(provider) ??
      this.cached(new OutsideServer(provider, this.parts.clients, this.parts.clock));
    this.servers.set(provider, server);
    return server;
  }

  private cached(server: AuthorizationServer): AuthorizationServer {
    const { answers } = this;
    if (!answers) return server;
    const serverId = randomUUID();
    return {
      ticketFor: (rule) => server.ticketFor(rule),
      async introspect(token) {
        const context = async (): Promise<Answer> => ({ info: await server.introspect(token) });
        return (await answers.forceFetch(lookupHash(serverId, token), { context })).info;
      },
    };
  }
}
