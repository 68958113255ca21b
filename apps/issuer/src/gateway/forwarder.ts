import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Destination } from '@assentry/domain';
import { Agent, errors } from 'undici';
import { HttpError } from '../http-error.ts';
import type { Grant } from './authorizer.ts';
import type { Exchange } from './gateway.ts';
import type { HeaderPolicy } from './header-policy.ts';

const CONNECT_TIMEOUT_MS = 10_000;

/** Streams a granted request to the upstream, and its answer back. Redirects are not followed. */
export class Forwarder implements AsyncDisposable {
  private readonly agent: Agent;

  constructor(
    private readonly headers: HeaderPolicy,
    { upstreamTimeoutSeconds }: { upstreamTimeoutSeconds: number },
  ) {
    const timeout = upstreamTimeoutSeconds * 1000;
    this.agent = new Agent({
      connectTimeout: Math.min(timeout, CONNECT_TIMEOUT_MS),
      headersTimeout: timeout,
      bodyTimeout: timeout,
    });
  }

  async forward(
    { request, response, query }: Exchange,
    destination: Destination,
    grant: Grant,
  ): Promise<void> {
    if (response.destroyed) return;
    const callerLeft = new AbortController();
    response.once('close', () => {
      if (!response.writableFinished) callerLeft.abort();
    });

    try {
      const answer = await this.agent.request({
        origin: destination.origin,
        path: destination.path + query,
        method: request.method ?? 'GET',
        headers: this.headers.toUpstream(request, destination, grant),
        body: hasBody(request) ? request : null,
        signal: callerLeft.signal,
      });
      response.writeHead(answer.statusCode, this.headers.toCaller(answer.headers, destination));
      await pipeline(answer.body, response);
    } catch (cause) {
      if (callerLeft.signal.aborted && !response.errored) return;
      // An answer that could not be passed on would hold its connection.
      callerLeft.abort();
      throw cause instanceof errors.HeadersTimeoutError ||
        cause instanceof errors.ConnectTimeoutError
        ? new HttpError(504, 'upstream_timeout', 'the upstream did not answer in time', { cause })
        : new HttpError(
            502,
            'upstream_unreachable',
            'the upstream could not be reached, or broke off',
            { cause },
          );
    }
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.agent.destroy();
  }
}

/** RFC 9112 §6.3. */
function hasBody({ headers }: IncomingMessage): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) > 0;
}
