import type { IncomingMessage } from 'node:http';

import type { Destination } from '@assentry/domain';
import { Endpoints } from '../endpoints.ts';
import type { TrustedProxies } from '../trusted-proxies.ts';
import type { Access } from './authorizer.ts';
import type { GatewayRoute, Headers } from './exchange.ts';

/** RFC 9110 §7.6.1. */
const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
]);

/** What only the gateway may tell the upstream, and what would make it serve another method or path. */
const NOT_FROM_CALLERS =
  /^(authorization|dpop|host|expect|proxy|forwarded|x-real-ip|x-(assentry|forwarded|original)-.*|x-rewrite-url|x-(http-)?method(-override)?)$/;

/** What would tell a shared cache otherwise than our `Cache-Control` does. */
const FOR_SHARED_CACHES = /^(.+-cache-control|surrogate-control|edge-control|x-accel-expires)$/;

/** Decides which headers cross the gateway. It strips first and injects last. */
export class HeaderPolicy {
  constructor(
    private readonly endpoints: Endpoints,
    private readonly proxies: TrustedProxies,
  ) {}

  toUpstream(
    request: IncomingMessage,
    destination: Destination,
    { use, authorities }: Access,
  ): Headers {
    const passed = endToEnd(request.headers, (name) => NOT_FROM_CALLERS.test(name));
    return {
      ...withoutSensitive(
        {
          ...passed,
          cookie: foreignCookies(passed.cookie),
          ...this.forwardedHeaders(request, destination),
        },
        destination,
      ),
      'x-assentry-client':
        use.clientId.toWellFormed().replaceAll(/[^\x21-\x24\x26-\x7E]+/g, encodeURIComponent) ||
        undefined,
      'x-assentry-authorities': authorities.join(' '),
    };
  }

  toCaller(headers: Headers, destination: Destination<GatewayRoute>): Headers {
    const hasOwnCors = destination.route.corsOrigins.length > 0;
    const isRefused = (name: string): boolean =>
      FOR_SHARED_CACHES.test(name) || (hasOwnCors && name.startsWith('access-control-'));
    const { 'content-length': length, ...passed } = withoutSensitive(
      endToEnd(headers, isRefused),
      destination,
    );
    const others = {
      ...passed,
      'cache-control': privately(passed['cache-control']),
      // A browser's own cache must not show one token's answer to the next.
      vary: [passed.vary ?? [], 'Authorization'].flat(),
    };
    // Node re-encodes a Content-Disposition that follows the length, which spoils a file's name.
    return length === undefined ? others : { ...others, 'content-length': length };
  }

  private forwardedHeaders(request: IncomingMessage, { strippedPrefix }: Destination): Headers {
    const { url, basePath, isSecure } = this.endpoints;
    const peer = request.socket.remoteAddress ?? 'unknown';
    const before = this.proxies.header(request, 'x-forwarded-for');
    return {
      'x-forwarded-for': [before ?? [], peer].flat().join(', '),
      'x-forwarded-host': url.host,
      'x-forwarded-proto': isSecure ? 'https' : 'http',
      'x-forwarded-port': url.port || (isSecure ? '443' : '80'),
      'x-forwarded-prefix': basePath + strippedPrefix || undefined,
    };
  }
}

/** RFC 9111 §5.2.2.7. Of what the upstream said, that stays which is for the caller's own cache. */
function privately(cacheControl: Headers[string]): string {
  const directives = [cacheControl ?? []]
    .flat()
    .flatMap((value) => value.replaceAll(/"[^"]*"/g, '""').split(','));
  const own = directives
    .map((directive) => directive.trim())
    .filter((directive) =>
      /^(no-store|no-cache|no-transform|must-revalidate|immutable|max-age=\d+)$/i.test(directive),
    );
  return ['private', ...own].join(', ');
}

/** CGI-style servers read `X_Name`, and some `X.Name`, as `X-Name`. */
function canonical(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replaceAll(/[^a-z\d]/g, '-');
}

function endToEnd(headers: Headers, isRefused: (name: string) => boolean): Headers {
  const named = [headers.connection ?? []]
    .flat()
    .flatMap((value) => value.split(','))
    .map(canonical);
  return without(
    headers,
    (name) => HOP_BY_HOP.has(name) || named.includes(name) || isRefused(name),
  );
}

function withoutSensitive(headers: Headers, { route }: Destination): Headers {
  const sensitive = route.sensitiveHeaders.map(canonical);
  return without(headers, (name) => sensitive.includes(name));
}

function without(headers: Headers, isDropped: (name: string) => boolean): Headers {
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !isDropped(canonical(name))),
  );
}

/** A route may let cookies through, but never the issuer's own. */
function foreignCookies(header: Headers[string]): string | undefined {
  const cookies = typeof header === 'string' ? header.split(/; */) : [];
  return cookies.filter((cookie) => !Endpoints.isOwnCookie(cookie)).join('; ') || undefined;
}
