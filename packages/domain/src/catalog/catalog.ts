import type { Client, ProtectedResource, Provider, Rule } from './entries.ts';

export type Match =
  | { readonly rule: Rule }
  /** No method is allowed on a path that has no mapping. */
  | { readonly rule?: undefined; readonly allowedMethods: readonly string[] };

/** The operator's configuration at one revision. It never changes; a new one takes its place. */
export class Catalog {
  private readonly providers: ReadonlyMap<string, Provider>;
  private readonly clients: ReadonlyMap<string, Client>;
  private readonly tenures: ReadonlyMap<string, Client>;
  private readonly rulesByPath: ReadonlyMap<string, readonly Rule[]>;
  private readonly resources: readonly ProtectedResource[];

  constructor(
    readonly revision: number,
    entries: { providers: readonly Provider[]; clients: readonly Client[]; rules: readonly Rule[] },
  ) {
    this.providers = new Map(entries.providers.map((provider) => [provider.issuerUri, provider]));
    this.clients = new Map(entries.clients.map((client) => [client.clientId, client]));
    this.tenures = new Map(entries.clients.map((client) => [client.tenure, client]));
    this.rulesByPath = Map.groupBy(entries.rules, ({ path }) => path);
    this.resources = [...new Set(entries.rules.map(({ resource }) => resource))];
  }

  provider(issuerUri: string): Provider | undefined {
    return this.providers.get(issuerUri);
  }

  client(clientId: string): Client | undefined {
    return this.clients.get(clientId);
  }

  /** The client that had this tenure, if it has been enabled ever since. */
  clientInTenure(tenure: string): Client | undefined {
    return this.tenures.get(tenure);
  }

  /** `path` must be normalized. HEAD follows GET unless it has a mapping of its own. */
  match(method: string, path: string): Match {
    const rules = this.rulesByPath.get(path) ?? [];
    const ruleFor = (wanted: string): Rule | undefined =>
      rules.find((rule) => rule.method === wanted);
    const rule = ruleFor(method) ?? (method === 'HEAD' ? ruleFor('GET') : undefined);
    if (rule) return { rule };
    const methods = rules.flatMap((other) =>
      other.method === 'GET' ? ['GET', 'HEAD'] : other.method,
    );
    return { allowedMethods: [...new Set(methods)] };
  }

  /** The resources that have a path, and that exist for everyone or for this person alone. */
  resourcesOf(subject: string): ProtectedResource[] {
    return this.resources.filter(({ userId }) => userId === null || userId === subject);
  }
}
