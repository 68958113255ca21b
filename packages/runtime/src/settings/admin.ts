import { z } from 'zod';
import { sharedSections } from './shared.ts';
import {
  addressRange,
  baseUrl,
  bearerSecret,
  flag,
  host,
  integer,
  list,
  port,
  text,
} from './values.ts';

const secret = bearerSecret();

const tokenName = z
  .string()
  .regex(
    /^[A-Za-z][\w-]{0,63}$/,
    'must be a name of up to 64 characters that starts with a letter',
  );

export interface StaticToken {
  readonly name: string | undefined;
  readonly secret: string;
  readonly readOnly: boolean;
}

const adminSection = z
  .object({
    url: baseUrl().optional(),
    host: host().default('127.0.0.1'),
    port: port().default(8081),
    trustedProxies: list(addressRange()).default([]),
    staticToken: list(secret).default([]),
    tokens: z
      .record(
        tokenName,
        z.object({
          token: list(secret, { whenMissing: 'is required' }),
          readOnly: flag().default(false),
        }),
      )
      .default({}),
    metrics: z.object({ host: host().default('127.0.0.1'), port: port().optional() }).prefault({}),
    apiVersion: text().default('v1.0'),
    auditRetentionDays: integer(0, 36_500).default(365),
  })
  .transform(({ staticToken, tokens: named, ...admin }, context) => {
    const tokens: StaticToken[] = [
      ...staticToken.map((secret) => ({ name: undefined, secret, readOnly: false })),
      ...Object.entries(named).flatMap(([name, { token, readOnly }]) =>
        token.map((secret) => ({ name, secret, readOnly })),
      ),
    ];
    if (tokens.length === 0) {
      context.addIssue({
        code: 'custom',
        path: ['staticToken'],
        message: 'is required; make one with: openssl rand -hex 32',
      });
    }
    if (new Set(tokens.map(({ secret }) => secret)).size < tokens.length) {
      context.addIssue({
        code: 'custom',
        path: ['tokens'],
        message: 'and admin.staticToken must not hold a token twice',
      });
    }
    return { ...admin, tokens };
  })
  .prefault({});

export const adminSettings = z.object({ ...sharedSections, admin: adminSection });

/** All that a command needs to call the admin's API: no database, and no encryption key. */
export const adminClientSettings = z.object({ admin: adminSection });

export type AdminSettings = z.output<typeof adminSettings>;
