import { insecureUrlProblem, OAuthProvider } from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, type ResourceType, toMany } from '../json-api/resource-type.ts';

export function oauthProvider(allowHttpHosts: readonly string[]): ResourceType {
  return declareType({
    name: 'oauth-provider',
    about:
      'A server of which the issuer is a client: the federated provider, or an authorization server.',
    entity: OAuthProvider,
    id: integerId,
    naturalKey: ['issuerUri'],
    attributes: {
      name: "The federated provider's is shown on the consent page.",
      issuerUri:
        'Its issuer identifier: https, or http on loopback or a host in `providers.allowHttpHosts`.',
      clientId: "The issuer's client id there.",
      clientSecret: "The issuer's secret there. Not needed for `private_key_jwt`.",
      clientAuthenticationMethod:
        '`client_secret_basic` (when null), `client_secret_post`, `client_secret_jwt` or `private_key_jwt`, in any case.',
      introspectionAuthentication:
        "Whether introspection uses the PAT or the client's credentials.",
      defaultScopes: 'The scopes to ask for, with spaces between them.',
      defaultPrompt: 'The `prompt` of a sign-in whose client gives none.',
      additionalRequestParams:
        'Up to 20 further parameters for sign-ins and PAT requests, each a string of up to 500 characters.',
      metaDataRaw: 'Its metadata, as the text of a JSON object. When set, it replaces discovery.',
    },
    secrets: { clientSecret: (provider) => provider.secretPlace() },
    relationships: {
      resources: toMany('resource', 'authServer', 'The resources that are registered there.'),
      paths: toMany('protected-http-path', 'authServer', 'The paths that take its tokens.'),
    },
    check: ({ issuerUri }) => ({
      issuerUri: insecureUrlProblem(new URL(issuerUri), allowHttpHosts),
    }),
  });
}
