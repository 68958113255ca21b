import { ProtectedHttpPath } from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, toMany, toOne } from '../json-api/resource-type.ts';

export const protectedHttpPath = declareType({
  name: 'protected-http-path',
  entity: ProtectedHttpPath,
  id: integerId,
  attributes: ['path'],
  relationships: {
    authServer: toOne('oauth-provider'),
    pathMappings: toMany('protected-resource-path-mapping', { inverse: 'path' }),
  },
});
