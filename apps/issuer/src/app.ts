import express, { type ErrorRequestHandler, type Express } from 'express';
import { HttpError, toHttpError, unavailable } from './http-error.ts';
import { interactionRouter } from './oidc/interaction-router.ts';
import { rotRouter } from './rot/rot-router.ts';

type Parts = Parameters<typeof interactionRouter>[0] &
  Parameters<typeof rotRouter>[0] & { readonly isReady: () => boolean };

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

  // What none of oidc-provider's routes takes would otherwise get Koa's plain "Not Found".
  provider.use(async (ctx, next) => {
    await next();
    if (ctx.status !== 404 || ctx.body !== undefined) return;
    ctx.respond = false;
    new HttpError(404, 'not_found', 'nothing is served at this path with this method').send(
      ctx.res,
    );
  });

  return express()
    .disable('etag')
    .use(pages.securityHeaders(), (_request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next(isReady() ? undefined : unavailable());
    })
    .use(endpoints.basePath || '/', rotRouter(parts), interactionRouter(parts), provider.callback())
    .use(answerError);
}
