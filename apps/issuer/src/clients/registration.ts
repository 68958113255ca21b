import { generateSecret } from '@assentry/domain';
import { type KoaContextWithOIDC, Provider } from 'oidc-provider';
import type { Needs } from '../context.ts';
import type { Features } from '../oidc/features.ts';

const WRITING_ROUTES = ['registration', 'client_update'];

/** Dynamic registration (RFC 7591, 7592). It is on when there is an initial access token. */
export function registrationFeatures({
  settings,
}: Needs<'settings'>): Pick<Features, 'registration' | 'registrationManagement'> {
  const enabled = settings.registration.initialAccessTokens.length > 0;
  return {
    registration: { enabled, initialAccessToken: true, secretFactory: generateSecret },
    // With rotation, a client that missed one answer would be locked out.
    registrationManagement: { enabled, rotateRegistrationAccessToken: false },
  };
}

/** Whether the URLs at hand are a stranger's, and not the operator's. */
export function isRegistering(): boolean {
  return WRITING_ROUTES.includes(Provider.ctx?.oidc.route ?? '');
}

/** oidc-provider echoes a registration as it was sent, but RFC 7591 §3.2.1 asks for what was kept. */
export function answerWithStoredClient(
  provider: Provider,
  { catalog, clock }: Needs<'catalog' | 'clock'>,
): void {
  provider.use(
    async (
      ctx: Omit<KoaContextWithOIDC, 'oidc'> & Partial<Pick<KoaContextWithOIDC, 'oidc'>>,
      next,
    ) => {
      await next();
      if (![...WRITING_ROUTES, 'client'].includes(ctx.oidc?.route ?? '') || ctx.status >= 300)
        return;
      const sent = ctx.body as Record<string, string>; // The routes answer with metadata.
      const stored = await provider.Client.find(sent.client_id ?? '');
      const entry = catalog.current().client(sent.client_id ?? '');
      if (!stored || !entry) return;
      const secret = catalog
        .current()
        .linksOf(entry)
        .secrets.find(({ expiresAt }) => (expiresAt ?? Infinity) > clock());
      ctx.body = {
        ...stored.metadata(),
        scope: entry.scopes.join(' '),
        client_id_issued_at: entry.dateCreated
          ? Math.floor(entry.dateCreated.getTime() / 1000)
          : undefined,
        client_secret: secret?.secret,
        client_secret_expires_at: secret && Math.floor((secret.expiresAt ?? 0) / 1000),
        registration_client_uri: sent.registration_client_uri,
        registration_access_token: sent.registration_access_token,
      };
    },
  );
}
