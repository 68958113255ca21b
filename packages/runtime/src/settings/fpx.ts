import { z } from 'zod';
import { baseUrl, endpointPath, text } from './values.ts';

const providerSection = z
  .object({
    authorize_endpoint: endpointPath().default('/discover/authorize'),
    token_endpoint: endpointPath().default('/discover/token'),
    revocation_endpoint: endpointPath().default('/discover/revoke'),
    userinfo_endpoint: endpointPath().default('/userinfo'),
    jwks_endpoint: endpointPath().default('/jwks'),
    federated: z
      .object({
        federated_issuer: text()
          .refine((value) => baseUrl().safeParse(value).success, 'must be an http or https URL')
          .optional(),
        callback: endpointPath().default('/oidc/callback'),
      })
      .prefault({}),
  })
  .prefault({});

export const fpxSection = z
  .object({ oidc: z.object({ provider: providerSection }).prefault({}) })
  .prefault({});
