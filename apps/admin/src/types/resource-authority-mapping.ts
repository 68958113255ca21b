import { ResourceAuthorityMapping } from '@assentry/domain';
import { pairId } from '../json-api/id-scheme.ts';
import { declareType } from '../json-api/resource-type.ts';

export const resourceAuthorityMapping = declareType({
  name: 'resource-authority-mapping',
  entity: ResourceAuthorityMapping,
  id: pairId('resourceId', 'scope'),
  attributes: ['authorityString'],
});
