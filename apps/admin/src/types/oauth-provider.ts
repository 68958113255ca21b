import { insecureUrlProblem, OAuthProvider } from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, type ResourceType, toMany } from '../json-api/resource-type.ts';

export function oauthProvider(allowHttpHosts: readonly string[]): ResourceType {
  return declareType({
    name: 'oauth-provider',
    entity: OAuthProvider,
    id: integerId,
    attributes: [
      'name',
      'issuerUri',
      'clientId',
      'clientAuthenticationMethod',
      'introspectionAuthentication',
      'defaultScopes',
      'defaultPrompt',
      'additionalRequestParams',
      'metaDataRaw',
    ],
    secrets: { clientSecret: (provider) => provider.secretPlace() },
    relationships: {
      resources: toMany('resource', { inverse: 'authServer' }),
      paths: toMany('protected-http-path', { inverse: 'authServer' }),
    },
    check: ({ issuerUri }) => ({
      issuerUri: insecureUrlProblem(new URL(issuerUri), allowHttpHosts),
    }),
  });
}
