import { Readable } from 'node:stream';
import type { Destination } from '@assentry/domain';
import type { Dispatcher } from 'undici';
import type { UpstreamTokens } from '../federation/upstream-tokens.ts';
import { HttpError } from '../http-error.ts';
import { ACCESS_ENDED } from '../rot/owners.ts';
import type { Access } from './authorizer.ts';
import type { BufferSweeper } from './buffer-sweeper.ts';
import type { Exchange, GatewayRoute } from './exchange.ts';
import type { HeaderPolicy } from './header-policy.ts';
import type { Reconsider } from './reconsider.ts';
import { Refusal } from './refusal.ts';
import type { Answer } from './relay.ts';
import { bodyOf } from './request-body.ts';
import { filterAnswer, filterableRequest } from './response-filter.ts';
import type { Upstreams } from './upstreams.ts';

interface Parts {
  readonly upstreams: Upstreams;
  readonly headers: HeaderPolicy;
  readonly sweeper: BufferSweeper;
  readonly upstreamTokens: UpstreamTokens;
}

interface Leave extends Access {
  readonly reconsider: Reconsider;
  readonly onSend: () => void;
}

/** Sends a granted request to the upstream as the person, and gives what the caller may have of the answer. */
export class Forwarder {
  constructor(private readonly parts: Parts) {}

  /** Gives nothing if the caller has left, which also cancels the request. */
  async forward(
    exchange: Exchange,
    destination: Destination<GatewayRoute>,
    access: Leave,
  ): Promise<Answer | undefined> {
    const { request, response } = exchange;
    // A request that has been destroyed no longer has it.
    const { socket } = request;
    if (response.destroyed) return undefined;
    const cancel = new AbortController();
    response.once('close', () => {
      if (!response.writableFinished) cancel.abort();
    });

    try {
      const {
        statusCode: status,
        headers,
        body,
      } = await this.call(exchange, destination, access, cancel.signal);
      const answer = { status, headers: this.parts.headers.toCaller(headers, destination), body };
      return access.fields
        ? await filterAnswer(answer, access.fields, request.method === 'HEAD')
        : answer;
    } catch (error) {
      if (cancel.signal.aborted || socket.destroyed) return undefined;
      // An answer that is not passed on would hold its connection.
      cancel.abort();
      throw error;
    }
  }

  private async call(
    exchange: Exchange,
    destination: Destination<GatewayRoute>,
    access: Leave,
    signal: AbortSignal,
  ): Promise<Dispatcher.ResponseData> {
    const { upstreams, headers: policy, upstreamTokens, sweeper } = this.parts;
    const { request, query } = exchange;
    const token = orEnded(await upstreamTokens.of(access.owner), access);
    const body = await bodyOf(exchange, destination.route, {
      sweeper,
      reconsider: access.reconsider,
    });
    const passed = policy.toUpstream(request, destination, access);
    const headers = access.fields ? filterableRequest(passed) : passed;
    const send = async (bearer: string): Promise<Dispatcher.ResponseData> => {
      const call = {
        method: request.method ?? 'GET',
        query,
        body,
        signal,
        headers: { ...headers, authorization: `Bearer ${bearer}` },
      };
      const answer = await upstreams.call(destination, call);
      if (answer.statusCode !== 401) upstreamTokens.noteAccepted(access.owner.personId);
      // It may wait, unread, while a token is refreshed; whoever reads it later sees its error.
      answer.body.on('error', () => undefined);
      return answer;
    };

    await access.reconsider();
    access.onSend();
    const first = await send(token);
    if (first.statusCode !== 401) return first;
    const replacement = orEnded(await upstreamTokens.replace(access.owner.personId, token), access);
    if (replacement === token) return first;
    first.body.destroy();
    if (!(body instanceof Readable)) return send(replacement);
    throw new HttpError(
      503,
      'upstream_token_renewed',
      "the person's upstream token was renewed; send the request again",
      {
        headers: { 'Retry-After': '0', Connection: 'close' },
      },
    );
  }
}

function orEnded(token: string | undefined, { use }: Access): string {
  if (token === undefined)
    throw new Refusal(use.source ? 'invalid_proof' : 'invalid_token', ACCESS_ENDED);
  return token;
}
