import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import type { Destination } from '@assentry/domain';
import type { IssuerSettings } from '@assentry/runtime';
import { Agent, type Dispatcher, errors } from 'undici';
import { HttpError } from '../http-error.ts';
import { AuthorizationServerError } from '../uma/authorization-server.ts';
import type { GatewayRoute, Headers } from './exchange.ts';
import { Refusal } from './refusal.ts';
import type { Body } from './request-body.ts';

const CONNECT_TIMEOUT_SECONDS = 10;

/** Events may be far apart. */
const EVENT_STREAM_TIMEOUT_MS = 60 * 60 * 1000;

interface Call {
  readonly method: string;
  readonly query: string;
  readonly headers: Headers;
  readonly body: Body;
  readonly signal: AbortSignal;
}

/** Each route's connections, with its timeouts and certificates. Redirects are not followed. */
export class Upstreams implements AsyncDisposable {
  private readonly agents: ReadonlyMap<GatewayRoute, Agent>;

  constructor({ zuul, gateway }: Pick<IssuerSettings, 'zuul' | 'gateway'>) {
    this.agents = new Map(
      zuul.routes.map((route) => [route, agentFor(route, gateway.upstreamTimeoutSeconds)]),
    );
  }

  async call(
    { route, origin, path }: Destination<GatewayRoute>,
    { query, ...call }: Call,
  ): Promise<Dispatcher.ResponseData> {
    const agent = this.agents.get(route);
    if (!agent) throw new TypeError(`the route ${route.name} is not one of the settings`);
    const wantsEvents = call.headers.accept?.includes('text/event-stream');
    try {
      return await agent.request({
        ...call,
        origin,
        path: path + query,
        ...(wantsEvents && { bodyTimeout: EVENT_STREAM_TIMEOUT_MS }),
      });
    } catch (cause) {
      throw upstreamFailure(cause);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.agents.values().map((agent) => agent.destroy()));
  }
}

/** What the gateway itself threw while it passed a body on stays as it is. */
export function upstreamFailure(cause: unknown): Error {
  if (
    cause instanceof HttpError ||
    cause instanceof Refusal ||
    cause instanceof AuthorizationServerError
  )
    return cause;
  return [errors.HeadersTimeoutError, errors.BodyTimeoutError, errors.ConnectTimeoutError].some(
    (kind) => cause instanceof kind,
  )
    ? new HttpError(504, 'upstream_timeout', 'the upstream did not answer in time', { cause })
    : new HttpError(
        502,
        'upstream_unreachable',
        'the upstream could not be reached, or broke off',
        { cause },
      );
}

function agentFor(route: GatewayRoute, defaultSeconds: number): Agent {
  const {
    timeoutSeconds = defaultSeconds,
    connectTimeoutSeconds = Math.min(timeoutSeconds, CONNECT_TIMEOUT_SECONDS),
  } = route;
  return new Agent({
    connect: { timeout: connectTimeoutSeconds * 1000, ...tlsOf(route) },
    headersTimeout: timeoutSeconds * 1000,
    bodyTimeout: timeoutSeconds * 1000,
  });
}

function tlsOf({ name, url, tls }: GatewayRoute): { ca?: string; cert?: string; key?: string } {
  if (Object.values(tls).every((file) => !file)) return {};
  try {
    if (!url.startsWith('https:')) throw new Error('the url must be https');
    if (!tls.certificate !== !tls.key) throw new Error('certificate and key go together');
    const [ca, cert, key] = [tls.ca, tls.certificate, tls.key].map(
      (file) => file && readFileSync(file, 'utf8'),
    );
    // Node would pass over a file that holds no certificate, and then trust nobody.
    if (ca !== undefined) new X509Certificate(ca);
    createSecureContext({ ca, cert, key });
    return { ca, cert, key };
  } catch (cause) {
    throw new Error(
      `zuul.routes.${name}.tls cannot be used: ${cause instanceof Error ? cause.message : ''}`,
      { cause },
    );
  }
}
