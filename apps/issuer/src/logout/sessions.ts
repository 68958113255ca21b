import type { Catalog } from '@assentry/domain';
import type { AdapterPayload, ClientAuthorizationState, Provider } from 'oidc-provider';
import { entryOf } from '../clients/client-directory.ts';
import type { Needs } from '../context.ts';
import { type Entitlements, scopesIn } from '../grants/entitlements.ts';
import { allowOffline } from '../grants/resource-indicators.ts';

/** A client's part in a browser's session. */
type Participation = ClientAuthorizationState & { tenure?: string };

type Parts = Needs<'settings' | 'catalog'> & { readonly entitlements: Entitlements };

/**
 * Notes for each authorization whether its grant ends with the session. Those that are meant to
 * work while the person is away do not (OpenID Connect Back-Channel Logout §2.7).
 */
export function trackParticipation(
  provider: Provider,
  { settings, catalog, entitlements }: Parts,
): void {
  provider.on('authorization.success', ({ oidc }) => {
    const { session, grant, deviceCode } = oidc;
    if (!session || !grant) return;
    const client = entryOf(catalog, oidc.client);
    const participation: Participation = session.authorizationFor(client.clientId);
    participation.tenure = client.tenure;
    participation.persistsLogout =
      deviceCode !== undefined ||
      scopesIn(grant.getOIDCScope()).some((scope) =>
        ['offline_access', settings.rot.scope].includes(scope),
      ) ||
      allowOffline(client, Object.keys(grant.resources ?? {}), entitlements);
  });
}

/** A later client of the same id has no part in a session, and must not hear of its end. */
export function withCurrentClients(session: AdapterPayload, catalog: Catalog): AdapterPayload {
  const entries = Object.entries<Participation>(session.authorizations ?? {});
  const current = entries.filter(
    ([, { tenure }]) => tenure === undefined || catalog.clientInTenure(tenure),
  );
  return session.authorizations
    ? { ...session, authorizations: Object.fromEntries(current) }
    : session;
}
