import type { Client, ProtectedResource, Provider, Rule } from './entries.ts';

interface Entries {
  readonly providers: readonly Provider[];
  readonly clients: readonly Client[];
  readonly rules: readonly Rule[];
}

/** The operator's configuration at one revision. It never changes; a new one takes its place. */
export class Catalog {
  private readonly providers: ReadonlyMap<string, Provider>;
  private readonly clients: ReadonlyMap<string, Client>;
  private readonly tenures: ReadonlyMap<string, Client>;
  private readonly rulesByPath: ReadonlyMap<string, readonly Rule[]>;
  private readonly resources: readonly ProtectedResource[];

  constructor(
    readonly revision: number,
    readonly entries: Entries,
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

  /** One rule for each method that a normalized path has a mapping for. */
  rulesAt(path: string): readonly Rule[] {
    return this.rulesByPath.get(path) ?? [];
  }

  /** The resources that have a path, and that exist for everyone or for this person alone. */
  resourcesOf(subject: string): ProtectedResource[] {
    return this.resources.filter(({ userId }) => userId === null || userId === subject);
  }
}
