import { normalizeConfiguredPath } from '../access/normalize-path.ts';
import type { PathMapping } from '../entities/path-mapping.ts';
import type { ProtectedResource, Rule } from './entries.ts';
import type { Tables } from './read-tables.ts';

/** Joins valid rows into rules. A mapping that cannot be joined is left out, so its path is closed. */
export function linkRules(tables: Omit<Tables, 'revision' | 'clients'>): {
  rules: Rule[];
  problems: string[];
} {
  const providers = byId(tables.providers);
  const resources = byId(tables.resources);
  const paths = byId(tables.paths);
  const scopesOf = Map.groupBy(tables.scopes, ({ pathMapping }) => pathMapping);
  const authoritiesOf = Map.groupBy(tables.authorities, ({ resourceId }) => resourceId);

  const rules = new Map<string, Rule>();
  const linked = new Map<number, Omit<ProtectedResource, 'scopes'> & { scopes: string[] }>();

  function link(mapping: PathMapping): string | undefined {
    const row = resources.get(mapping.resource);
    const pathRow = paths.get(mapping.path);
    const authServer = pathRow && providers.get(pathRow.authServer);
    const path = pathRow && normalizeConfiguredPath(pathRow.path).path;
    if (!row || !authServer || !path)
      return 'its resource, path or authorization server is left out';
    if (row.authServer !== authServer.id)
      return 'its path and resource have different authorization servers';
    const key = `${mapping.method} ${path}`;
    if (rules.has(key)) return `an older mapping is for ${key} too`;

    const { id, resourceId, name, description, type, userId } = row;
    const resource = linked.get(id) ?? {
      id,
      resourceId,
      name,
      description,
      type,
      userId,
      authServer,
      path,
      scopes: [] as string[],
      authorities: new Map(
        authoritiesOf
          .get(resourceId)
          ?.map(({ scope, authorityString }) => [scope, authorityString]),
      ),
    };
    const scopes = scopesOf.get(mapping.id)?.map(({ scope }) => scope) ?? [];
    resource.scopes.push(...scopes);
    linked.set(row.id, resource);
    rules.set(key, { id: mapping.id, method: mapping.method, path, resource, scopes });
    return undefined;
  }

  const problems = tables.mappings.flatMap((mapping) => {
    const problem = link(mapping);
    return problem ? [`protected-resource-path-mapping ${mapping.id} is left out: ${problem}`] : [];
  });
  for (const resource of linked.values()) {
    resource.scopes = [...new Set([...resource.scopes, ...resource.authorities.keys()])];
  }
  return { rules: [...rules.values()], problems };
}

function byId<Row extends { id: number }>(rows: readonly Row[]): Map<number, Row> {
  return new Map(rows.map((row) => [row.id, row]));
}
