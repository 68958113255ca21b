export { type AccessDecision, decideAccess, type Proof, type Refusal } from './access/decide.ts';
export { normalizePath } from './access/normalize-path.ts';
export { type Destination, RouteTable } from './access/route-table.ts';
export { adoptRows } from './catalog/adopt-rows.ts';
export { Catalog } from './catalog/catalog.ts';
export { CatalogLoader } from './catalog/catalog-loader.ts';
export type { Client, ProtectedResource, Provider, Rule } from './catalog/entries.ts';
export { loadRedirectUris, storeRedirectUris } from './catalog/redirect-uris.ts';
export { type Clock } from './clock.ts';
export { type Database } from './database/database.ts';
export { constraintViolatedBy, DatabaseUnavailableError } from './database/errors.ts';
export { migrateDatabase, openDatabase } from './database/open-database.ts';
export { raiseRevision, readRevisions, type Revisions } from './database/revisions.ts';
export { CatalogRow, IdentifiedRow } from './entities/catalog-row.ts';
export { IssuerSecret } from './entities/issuer-secret.ts';
export { OAuthProvider } from './entities/oauth-provider.ts';
export { OidcArtifact } from './entities/oidc-artifact.ts';
export { PathMapping } from './entities/path-mapping.ts';
export { PathMappingScope } from './entities/path-mapping-scope.ts';
export { Person } from './entities/person.ts';
export { ProtectedHttpPath } from './entities/protected-http-path.ts';
export {
  DEFAULT_CLIENT_SCOPES,
  RegisteredClient,
  walletScopes,
} from './entities/registered-client.ts';
export { Resource } from './entities/resource.ts';
export { ResourceAuthorityMapping } from './entities/resource-authority-mapping.ts';
export { Revocation } from './entities/revocation.ts';
export { Rot } from './entities/rot.ts';
export { RotHandle } from './entities/rot-handle.ts';
export { SigningKey } from './entities/signing-key.ts';
export { lookupHash } from './lookup-hash.ts';
export { insecureUrlProblem } from './provider-urls.ts';
export { Sealer, SealError, type SealedPlace } from './sealer.ts';
export { problemsOf } from './validation/problems.ts';
