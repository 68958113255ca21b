import { type AdminSettings, answerHealthProbe, type Logger } from '@assentry/runtime';
import express, { type Express, type RequestHandler } from 'express';
import { requireStaticToken } from './authenticate.ts';
import { ApiError } from './json-api/api-error.ts';
import { BASE_PATH, jsonApiRouter } from './json-api/router.ts';
import { answerErrors } from './json-api/send.ts';
import type { Store } from './json-api/store.ts';
import type { TypeRegistry } from './json-api/type-registry.ts';

interface Parts {
  readonly settings: AdminSettings['admin'];
  readonly types: TypeRegistry;
  readonly store: Store;
  readonly isReady: () => boolean;
  readonly logger: Logger;
}

export function createApp({ settings, types, store, isReady, logger }: Parts): Express {
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use((request, response, next) => {
      if (!answerHealthProbe(request.path, response, isReady)) next();
    })
    .use(logRequests(logger))
    .use(
      BASE_PATH,
      requireStaticToken(settings.tokens.map(({ secret }) => secret)),
      requireApiVersion(settings.apiVersion),
      jsonApiRouter(types, store),
    )
    .use(() => {
      throw new ApiError(
        404,
        `nothing is served at this path; the types are at ${BASE_PATH}/{type}`,
      );
    })
    .use(answerErrors(logger));
}

function logRequests(logger: Logger): RequestHandler {
  return ({ method, path }, response, next) => {
    response.on('finish', () => {
      logger.info({ method, path, status: response.statusCode }, 'request');
    });
    next();
  };
}

function requireApiVersion(version: string): RequestHandler {
  return (request, _response, next) => {
    if ((request.get('ApiVersion') ?? version) !== version) {
      throw new ApiError(400, `ApiVersion must be ${version}, or be left out`);
    }
    next();
  };
}
