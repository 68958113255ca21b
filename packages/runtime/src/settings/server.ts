import { z } from 'zod';
import { addressRange, baseUrl, host, integer, list, port } from './values.ts';

export const serverSection = z
  .object({
    url: baseUrl()
      .refine(
        (url) => /^[\w./~-]*$/.test(new URL(url).pathname),
        'must have only letters, digits and "-._~/" in its path',
      )
      .optional(),
    host: host().default('127.0.0.1'),
    port: port().default(8080),
    workers: integer(1, 256).default(1),
    maxConnections: integer(1, 1_000_000).default(2048),
    trustedProxies: list(addressRange()).default([]),
  })
  .transform(({ url, ...rest }) => ({ ...rest, url: url ?? `http://127.0.0.1:${rest.port}` }))
  .prefault({});
