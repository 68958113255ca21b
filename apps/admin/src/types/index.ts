import type { IssuerPaths } from '@assentry/runtime';
import { TypeRegistry } from '../json-api/type-registry.ts';
import { auditEvent } from './audit-event.ts';
import { oauthProvider } from './oauth-provider.ts';
import { pathMapping } from './path-mapping.ts';
import { pathMappingScope } from './path-mapping-scope.ts';
import { protectedHttpPath } from './protected-http-path.ts';
import { registeredClient } from './registered-client.ts';
import { resource } from './resource.ts';
import { resourceAuthorityMapping } from './resource-authority-mapping.ts';

interface Settings {
  readonly allowHttpHosts: readonly string[];
  readonly rotScope: string;
  readonly issuerPaths: Pick<IssuerPaths, 'has'>;
}

export function declareTypes({ allowHttpHosts, rotScope, issuerPaths }: Settings): TypeRegistry {
  return new TypeRegistry([
    oauthProvider(allowHttpHosts),
    registeredClient(rotScope),
    resource,
    protectedHttpPath(issuerPaths),
    pathMapping,
    pathMappingScope,
    resourceAuthorityMapping,
    auditEvent,
  ]);
}
