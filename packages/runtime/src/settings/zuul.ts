import { z } from 'zod';
import { baseUrl, flag, headerName, list, text } from './values.ts';

const route = z.object({
  path: text()
    .regex(/^\/[\x21-\x7E]*$/, 'must be an ASCII pattern that starts with "/", such as /api/**')
    .optional(),
  url: baseUrl(),
  stripPrefix: flag().default(true),
  sensitiveHeaders: list(headerName('must list header names')).default([
    'Cookie',
    'Set-Cookie',
    'Authorization',
  ]),
});

// The first matching route wins, and an object would reorder names that are numbers.
const routeName = z.string().regex(/^[A-Za-z][\w-]*$/, 'must be a name that starts with a letter');

export const zuulSection = z
  .object({
    routes: z.record(routeName, route).default({}),
    // Zuul's own switch, accepted so that an existing file loads without a warning.
    debug: z.object({ request: flag().optional() }).optional(),
  })
  .transform(({ routes }) => ({
    routes: Object.entries(routes).map(([name, { path = `/${name}/**`, ...rest }]) => ({
      name,
      path,
      ...rest,
    })),
  }))
  .prefault({});
