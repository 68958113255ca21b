import { Resource } from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, toMany, toOne } from '../json-api/resource-type.ts';
import { sameAuthServer } from './same-auth-server.ts';

export const resource = declareType({
  name: 'resource',
  about: 'Something that a person can share, as it is registered at an authorization server.',
  entity: Resource,
  id: integerId,
  naturalKey: ['resourceId'],
  attributes: {
    resourceId: "The authorization server's id for it.",
    type: "What kind of thing it is, usually a URI. JSON:API forbids this name, but FPX's requests have it.",
    name: 'Shown on the consent page.',
    description: 'Shown on the consent page.',
    iconUri: 'An http or https URL. It is stored, and not shown.',
    userId: 'When set, the resource exists only for the person with this subject.',
  },
  relationships: {
    authServer: toOne('oauth-provider', 'authServer', 'Where it is registered.'),
    pathMappings: toMany('protected-resource-path-mapping', 'resource', 'The ways to reach it.'),
    authorityMappings: {
      kind: 'many',
      type: 'resource-authority-mapping',
      local: 'resourceId',
      foreign: 'resourceId',
      derived: true,
      about: 'The authorities of its scopes.',
    },
  },
  verify: sameAuthServer('resource', 'authServer'),
});
