import { authoritiesOf, type ProtectedResource, type ScopedResource } from '@assentry/domain';
import { type Request, type Response, Router } from 'express';
import { subjectFor } from '../clients/subjects.ts';
import type { Needs } from '../context.ts';
import type { Roles } from '../federation/roles.ts';
import { accessEndsAt } from '../federation/token-set.ts';
import { HttpError, methodNotAllowed } from '../http-error.ts';
import { authenticateWallet, invalidToken, type WalletParts } from './authenticate-wallet.ts';
import type { Rots } from './rots.ts';

type Parts = WalletParts &
  Needs<'secrets' | 'clock'> & { readonly rots: Rots; readonly roles: Roles };

/** Where a wallet fetches and revokes ROTs, and learns what they cover. */
export function rotRouter(parts: Parts): Router {
  const { endpoints, catalog, people, roles, rots, clock } = parts;

  const describe = ({ resource, scopes }: ScopedResource<ProtectedResource>): object => ({
    identifier: resource.resourceId,
    registered_as: resource.idAtServer === resource.resourceId ? undefined : resource.idAtServer,
    name: resource.name,
    description: resource.description,
    type: resource.type,
    location: endpoints.issuer + resource.path,
    as_uri: resource.authServer.issuerUri,
    scopes,
    authorities: authoritiesOf(resource, scopes),
  });

  async function issue(request: Request, response: Response): Promise<void> {
    const wallet = await authenticateWallet(request, response, parts);
    const resources = catalog.current().shareableBy(await roles.current(wallet.subject));
    const access = await people.reloadAccessOf(wallet.personId);
    const notAfter = access ? Math.min(accessEndsAt(access.tokens), wallet.grantEndsAt) : 0;
    if (notAfter <= clock())
      throw invalidToken(
        "the person's access at the federated provider has ended; they must sign in again",
      );

    const rot = await rots.issue({
      ...wallet,
      notAfter,
      resourceIds: resources.map(({ resource }) => resource.resourceId),
    });
    if (!rot) throw invalidToken('the grant was revoked');
    response.json({
      id: rot.id,
      strategy: rot.strategy,
      sub: subjectFor(wallet.client, wallet.subject, parts),
      expires_at: new Date(rot.expiresAt).toISOString(),
      ...rot.material,
      resources: resources.map(describe),
    });
  }

  async function revoke(request: Request, response: Response): Promise<void> {
    const wallet = await authenticateWallet(request, response, parts);
    const { id, pseudonym } = selectorOf(new URL(request.url, endpoints.url).searchParams);
    // As in RFC 7009 §2.2, the answer does not tell whether there was anything to revoke.
    await (pseudonym === undefined
      ? rots.revoke(wallet, id)
      : rots.revokePseudonym(wallet, pseudonym));
    response.status(204).end();
  }

  const refuseMethod =
    (...allowed: string[]) =>
    (): never => {
      throw methodNotAllowed(allowed);
    };
  const refuseAtRot = refuseMethod('GET', 'POST', 'DELETE');
  const router = Router();
  // Express would answer HEAD with the GET handler, and so issue a ROT that nobody receives.
  router
    .route(endpoints.paths.rot)
    .head(refuseAtRot)
    .get(issue)
    .post(issue)
    .delete(revoke)
    .all(refuseAtRot);
  router
    .route(endpoints.paths.resources)
    .get(async (request, response) => {
      const { subject } = await authenticateWallet(request, response, parts);
      response.json(
        catalog
          .current()
          .shareableBy(await roles.current(subject))
          .map(describe),
      );
    })
    .all(refuseMethod('GET', 'HEAD'));
  return router;
}

/** A misspelt or empty parameter must not come to mean "revoke everything". */
function selectorOf(query: URLSearchParams): { id?: string; pseudonym?: string } {
  const [first, ...others] = query;
  if (!first) return {};
  const [name, value] = first;
  if ((name === 'id' || name === 'pseudonym') && value !== '' && others.length === 0)
    return { [name]: value };
  throw new HttpError(
    400,
    'invalid_request',
    'give one id, one pseudonym, or no parameter to revoke all ROTs',
  );
}
