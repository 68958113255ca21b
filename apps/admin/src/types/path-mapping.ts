import { PathMapping } from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, toMany, toOne } from '../json-api/resource-type.ts';

export const pathMapping = declareType({
  name: 'protected-resource-path-mapping',
  entity: PathMapping,
  id: integerId,
  attributes: ['method'],
  relationships: {
    resource: toOne('resource'),
    path: toOne('protected-http-path'),
    scopes: toMany('protected-resource-path-mapping-scopes', {
      inverse: 'pathMapping',
      owned: true,
    }),
  },
});
