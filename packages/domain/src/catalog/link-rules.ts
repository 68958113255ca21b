import { normalizeConfiguredPath } from '../access/normalize-path.ts';
import type { PathMapping } from '../entities/path-mapping.ts';
import type { LinkedResource, ProtectedResource, Rule } from './entries.ts';
import type { Tables } from './read-tables.ts';

/** Joins valid rows into rules. A mapping that cannot be joined is left out, so its path is closed. */
export function linkRules(
  resources: ReadonlyMap<number, LinkedResource>,
  tables: Pick<Tables, 'providers' | 'resources' | 'paths' | 'mappings' | 'scopes'>,
): { rules: Rule[]; problems: string[] } {
  const providers = byId(tables.providers);
  const rows = byId(tables.resources);
  const paths = byId(tables.paths);
  const scopesOf = Map.groupBy(tables.scopes, ({ pathMapping }) => pathMapping);

  const rules = new Map<string, Rule>();
  const reached = new Map<number, ProtectedResource>();

  function link(mapping: PathMapping): string | undefined {
    const linked = resources.get(mapping.resource);
    const pathRow = paths.get(mapping.path);
    const authServer = pathRow && providers.get(pathRow.authServer);
    const path = pathRow && normalizeConfiguredPath(pathRow.path).path;
    if (!linked || !authServer || !path)
      return 'its resource, path or authorization server is left out';
    if (rows.get(linked.id)?.authServer !== authServer.id)
      return 'its path and resource have different authorization servers';
    const key = `${mapping.method} ${path}`;
    if (rules.has(key)) return `an older mapping is for ${key} too`;

    const resource = reached.get(linked.id) ?? { ...linked, authServer, path };
    reached.set(linked.id, resource);
    const scopes = scopesOf.get(mapping.id)?.map(({ scope }) => scope) ?? [];
    rules.set(key, { id: mapping.id, method: mapping.method, path, resource, scopes });
    return undefined;
  }

  const problems = tables.mappings.flatMap((mapping) => {
    const problem = link(mapping);
    return problem ? [`protected-resource-path-mapping ${mapping.id} is left out: ${problem}`] : [];
  });
  return { rules: [...rules.values()], problems };
}

function byId<Row extends { id: number }>(rows: readonly Row[]): Map<number, Row> {
  return new Map(rows.map((row) => [row.id, row]));
}
