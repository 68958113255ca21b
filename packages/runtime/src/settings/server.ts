import { z } from 'zod';
import { addressRange, baseUrl, host, list, port, text } from './values.ts';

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
    workers: text()
      .refine((count) => count === '1', 'must be 1; start more replicas to use more cores')
      .optional(),
    trustedProxies: list(addressRange()).default([]),
  })
  .transform(({ url, host, port, trustedProxies }) => ({
    url: url ?? `http://127.0.0.1:${port}`,
    host,
    port,
    trustedProxies,
  }))
  .prefault({});
