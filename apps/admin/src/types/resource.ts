import { Resource } from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, toMany, toOne } from '../json-api/resource-type.ts';

export const resource = declareType({
  name: 'resource',
  entity: Resource,
  id: integerId,
  // JSON:API forbids an attribute named `type`, but FPX's requests have it.
  attributes: ['resourceId', 'type', 'name', 'description', 'iconUri', 'userId'],
  relationships: {
    authServer: toOne('oauth-provider'),
    pathMappings: toMany('protected-resource-path-mapping', { inverse: 'resource' }),
  },
});
