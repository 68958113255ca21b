/** A client sends the person to sign out (OpenID Connect RP-Initiated Logout). */
import type { Provider } from 'oidc-provider';
import type { Needs } from '../context.ts';
import type { Features } from '../oidc/features.ts';
import { formTokenOf } from '../oidc/form-token.ts';
import type { Pages } from '../pages/pages.ts';
import { describeFailure } from '../providers/describe-failure.ts';

const REMEMBERED_MS = 30 * 24 * 60 * 60 * 1000;

type Parts = Needs<'endpoints' | 'catalog' | 'logger'> & { readonly pages: Pages };

export function clientLogout({ endpoints, catalog, pages }: Parts): Features['rpInitiatedLogout'] {
  return {
    enabled: true,
    logoutSource(ctx) {
      ctx.body = pages.logout({
        action: `${endpoints.issuer}${endpoints.paths.endSession}/confirm`,
        xsrf: formTokenOf(ctx),
        client: catalog.current().client(ctx.oidc.client?.clientId ?? ''),
      });
    },
    postLogoutSuccessSource(ctx) {
      ctx.type = 'html';
      ctx.body = pages.notice(
        'You are signed out here',
        'You may still be signed in where you typed your password. On a shared device, close the browser.',
      );
    },
  };
}

export function followLogouts(provider: Provider, { endpoints, logger }: Parts): void {
  // The session at the federated provider goes on, and would let the browser's next user in.
  provider.on('end_session.success', (ctx) => {
    const options = { signed: false, sameSite: 'lax', maxAge: REMEMBERED_MS } as const;
    ctx.cookies.set(endpoints.cookieName('signed_out', 'host'), '1', options);
  });
  provider.on('backchannel.error', (_ctx, error, { clientId }) => {
    logger.warn({ clientId, reason: describeFailure(error) }, 'a client was not told of a logout');
  });
}
