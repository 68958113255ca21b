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
    entity: RegisteredClient,
    id: integerId,
    attributes: [
      'clientId',
      'clientName',
      'applicationType',
      'redirectUris',
      'grantTypes',
      'scopes',
      'tokenEndpointAuthMethod',
      'accessTokenFormat',
      'firstParty',
      'enabled',
    ],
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
