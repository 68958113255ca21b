import type { LinkedResource } from './entries.ts';
import type { Tables } from './read-tables.ts';

type Sources = Pick<Tables, 'resources' | 'mappings' | 'scopes' | 'authorities' | 'declaredScopes'>;

/** Gives each resource its scopes and authorities, by id. */
export function linkResources(tables: Sources): Map<number, LinkedResource> {
  const mappingsOf = Map.groupBy(tables.mappings, ({ resource }) => resource);
  const scopesOf = Map.groupBy(tables.scopes, ({ pathMapping }) => pathMapping);
  const authoritiesOf = Map.groupBy(tables.authorities, ({ resourceId }) => resourceId);
  const declaredOf = Map.groupBy(tables.declaredScopes, ({ resource }) => resource);

  return new Map(
    tables.resources.map((row) => {
      const mapped = mappingsOf.get(row.id)?.flatMap(({ id }) => scopesOf.get(id) ?? []) ?? [];
      const authorities = authoritiesOf.get(row.resourceId) ?? [];
      const declared = declaredOf.get(row.id) ?? [];
      const resource = Object.assign({}, row, {
        authServerId: row.authServer,
        scopes: [...new Set([...mapped, ...authorities, ...declared].map(({ scope }) => scope))],
        authorities: new Map(authorities.map((each) => [each.scope, each.authorityString])),
        declared: new Map(declared.map((each) => [each.scope, each])),
      });
      return [row.id, resource];
    }),
  );
}
