import type { Client, ClientLinks, LinkedResource, ScopedResource } from './entries.ts';
import type { Tables } from './read-tables.ts';

/** Joins clients with their secrets and resources. A link to what is left out is left out. */
export function linkClients(
  clients: readonly Client[],
  resources: ReadonlyMap<number, LinkedResource>,
  tables: Pick<Tables, 'secrets' | 'grants' | 'servers'>,
): Map<number, ClientLinks> {
  const secretsOf = Map.groupBy(tables.secrets, ({ client }) => client);
  const grantsOf = Map.groupBy(tables.grants, ({ client }) => client);
  const serversOf = Map.groupBy(tables.servers, ({ client }) => client);

  function linksOf(client: Client): ClientLinks {
    const { id, clientSecret: secret, clientSecretExpiresAt: expiresAt } = client;
    const grants = new Map<string, ScopedResource>();
    for (const { resource: resourceId, allowedScopes: allowed } of grantsOf.get(id) ?? []) {
      const resource = resources.get(resourceId);
      if (!resource?.audience) continue;
      const scopes = resource.scopes.filter(
        (scope) => allowed.length === 0 || allowed.includes(scope),
      );
      grants.set(resource.audience, { resource, scopes });
    }
    // Anyone can pass for a public client.
    const served = client.isPublic() ? [] : (serversOf.get(id) ?? []);
    return {
      grants,
      secrets: secret === null ? [] : [{ secret, expiresAt }, ...(secretsOf.get(id) ?? [])],
      serves: new Set(served.flatMap(({ resource }) => resources.get(resource)?.audience ?? [])),
    };
  }

  return new Map(clients.map((client) => [client.id, linksOf(client)]));
}
