import type { AdminSettings } from '@assentry/runtime';
import { TypeRegistry } from '../json-api/type-registry.ts';
import { oauthProvider } from './oauth-provider.ts';
import { pathMapping } from './path-mapping.ts';
import { pathMappingScope } from './path-mapping-scope.ts';
import { protectedHttpPath } from './protected-http-path.ts';
import { registeredClient } from './registered-client.ts';
import { resource } from './resource.ts';
import { resourceAuthorityMapping } from './resource-authority-mapping.ts';

export function declareTypes({ providers, rot }: AdminSettings): TypeRegistry {
  return new TypeRegistry([
    oauthProvider(providers.allowHttpHosts),
    registeredClient(rot.scope),
    resource,
    protectedHttpPath,
    pathMapping,
    pathMappingScope,
    resourceAuthorityMapping,
  ]);
}
