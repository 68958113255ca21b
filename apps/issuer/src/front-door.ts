import type { RequestListener } from 'node:http';
import { answerHealthProbe } from '@assentry/runtime';
import type { Endpoints } from './endpoints.ts';
import type { Gateway } from './gateway/gateway.ts';
import { HttpError } from './http-error.ts';
import { RESOURCE_METADATA_PATH } from './uma/resource-metadata.ts';

const MAX_TARGET_LENGTH = 8192;
const METADATA_PATH = '/.well-known/oauth-authorization-server';

interface Parts {
  readonly endpoints: Endpoints;
  readonly isReady: () => boolean;
  readonly app: RequestListener;
  readonly gateway: Gateway;
}

/** Sends each request to the issuer's own endpoints or to the gateway, which needs no framework. */
export function createFrontDoor({ endpoints, isReady, app, gateway }: Parts): RequestListener {
  const { basePath } = endpoints;
  return (request, response) => {
    // RFC 8414 §3.1 puts an issuer's path after the well-known part, and not before it.
    if (request.url === METADATA_PATH + basePath) request.url = basePath + METADATA_PATH;
    // So does RFC 9728 §3.1 with a resource's.
    else if (request.url?.startsWith(RESOURCE_METADATA_PATH)) request.url = basePath + request.url;
    const target = request.url ?? '';
    const queryStart = target.includes('?') ? target.indexOf('?') : target.length;
    const fullPath = target.slice(0, queryStart);
    const isBelowBase = fullPath.startsWith(`${basePath}/`);
    const path = isBelowBase ? fullPath.slice(basePath.length) : fullPath;
    if (answerHealthProbe(path, response, isReady)) return;

    if (target.length > MAX_TARGET_LENGTH) {
      new HttpError(414, 'invalid_request', `the URL is over ${MAX_TARGET_LENGTH} characters`).send(
        response,
      );
    } else if (!target.startsWith('/') || target.includes('#')) {
      new HttpError(400, 'invalid_request', 'the request target must be a path and a query').send(
        response,
      );
    } else if (!isBelowBase) {
      new HttpError(404, 'not_found', `everything is served below ${basePath}/`).send(response);
    } else if (endpoints.ownPaths.has(path)) {
      if (request.headers.expect !== undefined) response.writeContinue();
      app(request, response);
    } else {
      void gateway.handle({ request, response, path, query: target.slice(queryStart) });
    }
  };
}
