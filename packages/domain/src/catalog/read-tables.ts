import type { EntityManager } from 'typeorm';
import { readRevisions } from '../database/revisions.ts';
import { ClientGrant } from '../entities/client-grant.ts';
import { ClientSecret } from '../entities/client-secret.ts';
import { OAuthProvider } from '../entities/oauth-provider.ts';
import { PathMapping } from '../entities/path-mapping.ts';
import { PathMappingScope } from '../entities/path-mapping-scope.ts';
import { ProtectedHttpPath } from '../entities/protected-http-path.ts';
import { RegisteredClient } from '../entities/registered-client.ts';
import { Resource } from '../entities/resource.ts';
import { ResourceAuthorityMapping } from '../entities/resource-authority-mapping.ts';
import { ResourceRegistration } from '../entities/resource-registration.ts';
import { ResourceScope } from '../entities/resource-scope.ts';
import { ResourceServer } from '../entities/resource-server.ts';
import { SigningKey } from '../entities/signing-key.ts';
import { loadRedirectUris } from './redirect-uris.ts';

export interface Tables {
  readonly revision: number;
  readonly providers: readonly OAuthProvider[];
  readonly clients: readonly RegisteredClient[];
  readonly resources: readonly Resource[];
  readonly paths: readonly ProtectedHttpPath[];
  readonly mappings: readonly PathMapping[];
  readonly scopes: readonly PathMappingScope[];
  readonly authorities: readonly ResourceAuthorityMapping[];
  readonly declaredScopes: readonly ResourceScope[];
  readonly secrets: readonly ClientSecret[];
  readonly grants: readonly ClientGrant[];
  readonly servers: readonly ResourceServer[];
  readonly registrations: readonly ResourceRegistration[];
  readonly keys: readonly SigningKey[];
}

export async function readTables(manager: EntityManager): Promise<Tables> {
  const oldestFirst = { order: { id: 'ASC' } } as const;
  const { catalog: revision } = await readRevisions(manager);
  const clients = await manager.findBy(RegisteredClient, { enabled: true });
  await loadRedirectUris(manager, clients);
  return {
    revision,
    clients,
    providers: await manager.find(OAuthProvider),
    resources: await manager.find(Resource),
    paths: await manager.find(ProtectedHttpPath),
    mappings: await manager.find(PathMapping, oldestFirst),
    scopes: await manager.find(PathMappingScope, oldestFirst),
    authorities: await manager.find(ResourceAuthorityMapping, { order: { scope: 'ASC' } }),
    declaredScopes: await manager.find(ResourceScope, oldestFirst),
    secrets: await manager.find(ClientSecret, oldestFirst),
    grants: await manager.find(ClientGrant),
    servers: await manager.find(ResourceServer),
    registrations: await manager.find(ResourceRegistration),
    keys: await manager.find(SigningKey, oldestFirst),
  };
}
