import express, { type ErrorRequestHandler, type Express } from 'express';
import { toHttpError, unavailable } from './http-error.ts';
import { type FederatedLogoutParts, federatedLogoutRouter } from './logout/federated-logout.ts';
import { interactionRouter } from './oidc/interaction-router.ts';
import { rotRouter } from './rot/rot-router.ts';

type Parts = Parameters<typeof interactionRouter>[0] &
  Parameters<typeof rotRouter>[0] &
  FederatedLogoutParts & { readonly isReady: () => boolean };

/** The issuer's own endpoints: everything but the gateway. */
export function createApp(parts: Parts): Express {
  const { endpoints, provider, pages, isReady, logger } = parts;

  const answerError: ErrorRequestHandler = (thrown: unknown, request, response, next) => {
    if (response.headersSent) {
      next(thrown);
      return;
    }
    const error = toHttpError(thrown, logger);
    if (request.accepts('json', 'html') !== 'html') {
      error.send(response);
      return;
    }
    const { status, code, message, headers } = error;
    response
      .status(status)
      .set(headers)
      .type('html')
      .send(pages.problem({ status, code, description: message }));
  };

  return express()
    .disable('etag')
    .use(pages.securityHeaders(), (_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next(isReady() ? undefined : unavailable());
    })
    .use(
      endpoints.basePath || '/',
      rotRouter(parts),
      interactionRouter(parts),
      federatedLogoutRouter(parts),
      provider.handle,
    )
    .use(answerError);
}
