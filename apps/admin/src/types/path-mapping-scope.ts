import { PathMappingScope } from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, toOne } from '../json-api/resource-type.ts';

export const pathMappingScope = declareType({
  name: 'protected-resource-path-mapping-scopes',
  entity: PathMappingScope,
  id: integerId,
  attributes: ['scope'],
  relationships: { pathMapping: toOne('protected-resource-path-mapping') },
});
