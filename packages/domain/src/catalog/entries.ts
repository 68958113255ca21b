/** What the catalog holds: valid rows, linked to each other, with their secrets opened. */
import type { OAuthProvider } from '../entities/oauth-provider.ts';
import type { RegisteredClient } from '../entities/registered-client.ts';
import type { Resource } from '../entities/resource.ts';

/** The same object from one catalog to the next for as long as its row does not change. */
export type Provider = Readonly<OAuthProvider>;

/** An enabled client. */
export type Client = Readonly<RegisteredClient & { tenure: string; scopes: readonly string[] }>;

export interface ProtectedResource extends Readonly<
  Pick<Resource, 'id' | 'resourceId' | 'name' | 'description' | 'type' | 'userId'>
> {
  readonly authServer: Provider;
  /** The path of its oldest mapping. */
  readonly path: string;
  /** Those of its path mappings and of its authority mappings. */
  readonly scopes: readonly string[];
  /** By scope. */
  readonly authorities: ReadonlyMap<string, string>;
}

/** A path mapping, ready for the access decision. */
export interface Rule {
  readonly id: number;
  readonly method: string;
  /** Normalized. */
  readonly path: string;
  readonly resource: ProtectedResource;
  readonly scopes: readonly string[];
}
