import { randomBytes } from 'node:crypto';
import {
  loadRedirectUris,
  RegisteredClient,
  storeRedirectUris,
  walletScopes,
} from '@assentry/domain';
import { integerId } from '../json-api/id-scheme.ts';
import { declareType, type ResourceType } from '../json-api/resource-type.ts';

export function registeredClient(rotScope: string): ResourceType {
  return declareType({
    name: 'registered-client',
    about: 'An OAuth client of the issuer, such as a wallet.',
    entity: RegisteredClient,
    id: integerId,
    naturalKey: ['clientId'],
    attributes: {
      clientId: 'Printable ASCII.',
      clientName: 'Shown on the consent page.',
      clientSecret:
        'Left out when a confidential client is created, it is generated and shown once, in `meta.clientSecret`.',
      applicationType: 'A `native` app may use a scheme of its own, or any port on loopback.',
      redirectUris: 'Where people are sent back to.',
      grantTypes: 'What it may use at the token endpoint.',
      scopes: 'What it may ask for. A wallet needs the ROT scope.',
      tokenEndpointAuthMethod: 'With `none` it is a public client, and must use PKCE.',
      accessTokenFormat: 'The format of its access tokens.',
      firstParty: 'Whether it goes without a consent page.',
      enabled: 'Turning this off ends its tokens, grants and ROTs for good.',
    },
    secrets: { clientSecret: (client) => client.secretPlace() },

    prepare(client, { isNew, sent }) {
      client.settleTenure();
      if (client.isPublic() && !sent.has('clientSecret')) client.clientSecret = null;
      if (!isNew || client.isPublic() || client.clientSecret !== null) return undefined;
      // URL-safe, because many clients do not encode a secret for Basic authentication.
      client.clientSecret = randomBytes(32).toString('base64url');
      return { clientSecret: client.clientSecret };
    },

    async load(manager, clients) {
      await loadRedirectUris(manager, clients);
      for (const client of clients) client.scopes ??= walletScopes(rotScope);
    },
    store: storeRedirectUris,
  });
}
