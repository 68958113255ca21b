import { z } from 'zod';
import { rotSection } from './rot.ts';
import { sharedSections } from './shared.ts';
import { host, list, port, text } from './values.ts';

const staticToken = text()
  .min(16, 'must have 16 characters or more')
  .regex(/^[\x21-\x7E]*$/, 'must be printable ASCII with no spaces');

export const adminSettings = z.object({
  ...sharedSections,
  admin: z
    .object({
      host: host().default('127.0.0.1'),
      port: port().default(8081),
      staticToken: list(staticToken, {
        whenMissing: 'is required; make one with: openssl rand -hex 32',
      }),
      apiVersion: text().default('v1.0'),
    })
    .prefault({ staticToken: [] }),
  rot: rotSection,
});

export type AdminSettings = z.output<typeof adminSettings>;
