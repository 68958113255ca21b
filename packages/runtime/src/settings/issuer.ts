import { z } from 'zod';
import { rotSection } from './rot.ts';
import { sharedSections } from './shared.ts';
import { baseUrl, endpointPath, host, integer, list, port, text } from './values.ts';
import { zuulSection } from './zuul.ts';

const addressRange = text().refine(
  (value) => z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]).safeParse(value).success,
  'must list IP addresses, or ranges such as 10.0.0.0/8',
);

const serverSection = z
  .object({
    url: baseUrl()
      .refine(
        (url) => /^[\w./~-]*$/.test(new URL(url).pathname),
        'must have only letters, digits and "-._~/" in its path',
      )
      .optional(),
    host: host().default('127.0.0.1'),
    port: port().default(8080),
    workers: text()
      .refine((count) => count === '1', 'must be 1; start more replicas to use more cores')
      .optional(),
    trustedProxies: list(addressRange).default([]),
  })
  .transform(({ url, host, port, trustedProxies }) => ({
    url: url ?? `http://127.0.0.1:${port}`,
    host,
    port,
    trustedProxies,
  }))
  .prefault({});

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

export const issuerSettings = z.object({
  ...sharedSections,
  server: serverSection,
  gateway: z
    .object({
      introspectionCacheSeconds: integer(0, 3600).default(5),
      upstreamTimeoutSeconds: integer(1, 3600).default(30),
    })
    .prefault({}),
  fpx: z.object({ oidc: z.object({ provider: providerSection }).prefault({}) }).prefault({}),
  rot: rotSection,
  zuul: zuulSection,
});

export type IssuerSettings = z.output<typeof issuerSettings>;
