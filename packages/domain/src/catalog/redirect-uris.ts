import { Between, type EntityManager } from 'typeorm';
import { RedirectUri } from '../entities/redirect-uri.ts';
import type { RegisteredClient } from '../entities/registered-client.ts';

/** Fills in each client's `redirectUris`, with one query. */
export async function loadRedirectUris(
  manager: EntityManager,
  clients: readonly RegisteredClient[],
): Promise<void> {
  const ids = clients.map(({ id }) => id).sort((a, b) => a - b);
  if (ids[0] === undefined) return;
  const rows = await manager.find(RedirectUri, {
    where: { client: Between(ids[0], ids.at(-1) ?? ids[0]) },
    order: { id: 'ASC' },
  });
  const byClient = Map.groupBy(rows, ({ client }) => client);
  for (const client of clients) {
    client.redirectUris = [...new Set(byClient.get(client.id)?.map(({ uri }) => uri))];
  }
}

export async function storeRedirectUris(
  manager: EntityManager,
  client: RegisteredClient,
): Promise<void> {
  await manager.delete(RedirectUri, { client: client.id });
  const rows = client.redirectUris.map((uri) => ({ client: client.id, uri }));
  if (rows.length > 0) await manager.insert(RedirectUri, rows);
}
