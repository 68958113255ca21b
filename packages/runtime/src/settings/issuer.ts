import { z } from 'zod';
import { sharedSections } from './shared.ts';
import { bearerSecret, integer, list, scopeToken, text } from './values.ts';

export const issuerSettings = z.object({
  ...sharedSections,
  gateway: z
    .object({
      introspectionCacheSeconds: integer(0, 3600).default(5),
      upstreamTimeoutSeconds: integer(1, 3600).default(30),
    })
    .prefault({}),
  roles: z.object({ claim: text().trim().min(1, 'must name a claim').optional() }).prefault({}),
  signingKeys: z.object({ rotationDays: integer(0, 3650).default(90) }).prefault({}),
  registration: z
    .object({
      initialAccessTokens: list(bearerSecret()).default([]),
      scopes: list(scopeToken()).default(['openid', 'profile', 'email']),
      maxClients: integer(1, 100_000).default(1000),
    })
    .prefault({}),
});

export type IssuerSettings = z.output<typeof issuerSettings>;
