import type { Client, Grantor } from '@assentry/domain';
import type { Request, Response } from 'express';
import type { Grant } from 'oidc-provider';
import type { Needs } from '../context.ts';
import type { FederatedProvider } from '../federation/federated-provider.ts';
import type { People } from '../federation/people.ts';
import { addToGrant, type Offer, scopesIn } from '../grants/entitlements.ts';
import type { LiveProvider } from '../oidc/live-provider.ts';
import { csrfTokenOf, fieldsOf } from '../pages/forms.ts';
import type { Pages } from '../pages/pages.ts';
import { type Choice, durationsFor, parseChoice } from './choices.ts';

export interface Question {
  readonly client: Client;
  readonly grantor: Grantor;
  readonly offer: Offer;
  /** A device has none. */
  readonly redirectUri: string | undefined;
  /** Of the browser that is asked. */
  readonly secret: string;
}

type Parts = Needs<'settings' | 'secrets' | 'catalog' | 'clock'> & {
  readonly provider: LiveProvider;
  readonly federated: FederatedProvider;
  readonly people: People;
  readonly pages: Pages;
};

/** Asks a person whether a client may have what it asks for, and records the answer as a grant. */
export class Consents {
  constructor(private readonly parts: Parts) {}

  async ask(
    { client, grantor, offer, redirectUri, secret }: Question,
    response: Response,
  ): Promise<void> {
    const { settings, catalog, federated, people, pages } = this.parts;
    const { scope } = settings.rot;
    pages.sendConsent(response, {
      client,
      redirectUri,
      scopes: offer.scopes,
      used: [...offer.resources.values()],
      wallet: offer.scopes.includes(scope)
        ? { scope, shared: catalog.current().shareableBy(grantor) }
        : undefined,
      organisation: settings.pages.name ?? federated.row().name,
      claims: (await people.claimsOf(grantor.subject)) ?? {},
      durations: durationsFor(client),
      csrf: csrfTokenOf(secret, this.parts),
    });
  }

  choiceIn(request: Request, { offer, client, secret }: Question): Choice | undefined {
    return parseChoice(fieldsOf(request, secret, this.parts), offer, client);
  }

  /**
   * Gives the grant's id. It adds to what this browser gave the client before, unless the person
   * now gives less, or for less time: then that ends, so that no old token has more than they chose.
   */
  async record(
    { client, grantor, offer }: Question,
    choice: Choice,
    earlierId?: string,
  ): Promise<string> {
    const provider = this.parts.provider.current();
    const end = Math.floor(this.parts.clock() / 1000) + choice.seconds;
    let grant = earlierId === undefined ? undefined : await provider.Grant.find(earlierId);
    const [held, offered] = [grant ? itemsHeldBy(grant) : new Set<string>(), itemsOf(offer)];
    if (
      grant &&
      ((grant.exp ?? 0) > end || !held.intersection(offered).isSubsetOf(itemsOf(choice)))
    ) {
      await grant.destroy();
      grant = undefined;
    }
    // What the page did not show is not prolonged.
    const exp = grant && !held.isSubsetOf(offered) ? grant.exp : end;
    grant ??= new provider.Grant({ accountId: grantor.subject, clientId: client.clientId });
    addToGrant(choice, Object.assign(grant, { exp }));
    return grant.save();
  }
}

function itemsOf({ scopes, resources }: Offer): Set<string> {
  const ofResources = [...resources].flatMap(([audience, each]) =>
    each.scopes.map((scope) => `${audience} ${scope}`),
  );
  return new Set([...scopes, ...ofResources]);
}

function itemsHeldBy(grant: Grant): Set<string> {
  const ofResources = Object.entries(grant.resources ?? {}).flatMap(([audience, held]) =>
    scopesIn(held).map((scope) => `${audience} ${scope}`),
  );
  return new Set([...scopesIn(grant.getOIDCScope()), ...ofResources]);
}
