import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Destination, matchRequest, type RouteTable, type Rule } from '@assentry/domain';
import { bearerTokenOf } from '../bearer-token.ts';
import type { Needs } from '../context.ts';
import { HttpError, methodNotAllowed, toHttpError } from '../http-error.ts';
import { describeFailure } from '../providers/describe-failure.ts';
import type { Authorizer } from './authorizer.ts';
import type { Forwarder } from './forwarder.ts';

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** As it was sent, below the issuer's base path. */
  readonly path: string;
  /** With its "?", or empty. */
  readonly query: string;
}

export type Gateway = (exchange: Exchange) => Promise<void>;

type Parts = Needs<'catalog' | 'logger'> & {
  readonly routes: RouteTable;
  readonly authorizer: Authorizer;
  readonly forwarder: Forwarder;
};

/** Guards every path that is not the issuer's own: match, authorize, forward. */
export function createGateway({ catalog, routes, authorizer, forwarder, logger }: Parts): Gateway {
  async function handle(exchange: Exchange): Promise<void> {
    const rule = ruleFor(exchange);
    const grant = await authorizer.authorize(rule, bearerTokenOf(exchange.request));
    // The rule's path is forwarded, not the caller's spelling of it.
    await forwarder.forward(exchange, destinationOf(rule), grant);
  }

  function ruleFor({ request: { method = '' }, path }: Exchange): Rule {
    const match = matchRequest(catalog.current(), method, path);
    if (match.rule) return match.rule;
    throw match.status === 405
      ? methodNotAllowed(match.allowedMethods)
      : new HttpError(match.status, match.error, match.description);
  }

  function destinationOf({ path }: Rule): Destination {
    const destination = routes.destinationOf(path);
    if (destination) return destination;
    throw new HttpError(502, 'no_route', 'no upstream serves this path', {
      cause: new Error(`none of zuul.routes matches ${path}`),
    });
  }

  return async (exchange) => {
    try {
      await handle(exchange);
    } catch (thrown) {
      const error = toHttpError(thrown, logger);
      if (error.cause)
        logger.warn(
          { reason: describeFailure(error.cause), path: exchange.path, status: error.status },
          error.message,
        );
      error.send(exchange.response);
    }
  };
}
