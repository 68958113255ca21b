import { type Auth, type CheckOptions, type Verifier, VerifyError } from '@assentry/verify';
import { Hono, type MiddlewareHandler } from 'hono';

export function requireToken(
  verify: Verifier,
  options?: CheckOptions,
): MiddlewareHandler<{ Variables: { auth: Auth } }> {
  return async (c, next) => {
    try {
      c.set('auth', await verify.request(c.req.raw, options));
    } catch (error) {
      if (error instanceof VerifyError) return error.toResponse();
      throw error;
    }
    return next();
  };
}

export function createApp(verify: Verifier): Hono {
  const app = new Hono();
  app.get('/notes', requireToken(verify, { scopes: ['notes:read'] }), (c) =>
    c.json({ owner: c.var.auth.subject }),
  );
  app.delete(
    '/notes',
    requireToken(verify, { scopes: ['notes:read'], authorities: ['EDITOR'] }),
    (c) => c.body(null, 204),
  );
  return app;
}
