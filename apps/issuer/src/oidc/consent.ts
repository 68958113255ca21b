import { createHmac } from 'node:crypto';
import type { Client, Grantor } from '@assentry/domain';
import type { Request, Response } from 'express';
import type { Grant, Interaction } from 'oidc-provider';
import { z } from 'zod';
import type { Needs } from '../context.ts';
import type { FederatedProvider } from '../federation/federated-provider.ts';
import type { People } from '../federation/people.ts';
import type { Roles } from '../federation/roles.ts';
import {
  addToGrant,
  audiencesIn,
  type Entitlements,
  type Offer,
  scopesIn,
} from '../grants/entitlements.ts';
import { HttpError } from '../http-error.ts';
import type { Pages } from '../pages/pages.ts';
import { expiredSignIn } from '../pages/problems.ts';
import { isAmong } from '../same-secret.ts';
import { grantLifetimeOf } from './lifetimes.ts';
import type { LiveProvider } from './live-provider.ts';

const consentRequest = z.object({
  params: z.object({
    client_id: z.string(),
    redirect_uri: z.string().optional(),
    scope: z.string().optional(),
    resource: z.unknown().optional(),
  }),
  session: z.object({ accountId: z.string() }),
  prompt: z.object({ name: z.literal('consent') }),
});

const consentForm = z.object({ csrf: z.string(), decision: z.enum(['allow', 'deny']) });

export type ConsentParts = Needs<'settings' | 'secrets' | 'catalog'> & {
  readonly provider: LiveProvider;
  readonly entitlements: Entitlements;
  readonly federated: FederatedProvider;
  readonly people: People;
  readonly roles: Roles;
  readonly pages: Pages;
};

interface Question {
  readonly client: Client;
  /** A device has none. */
  readonly redirectUri: string | undefined;
  readonly grantor: Grantor;
  readonly offer: Offer;
  /** What the person has given before, which the answer adds to. */
  readonly earlier: Grant | undefined;
}

/** Asks the person whether a client may have what it asks for, and records the answer. */
export class Consent {
  constructor(private readonly parts: ConsentParts) {}

  async ask(interaction: Interaction, response: Response): Promise<void> {
    const { settings, catalog, federated, people, pages } = this.parts;
    const { client, redirectUri, grantor, offer, earlier } = await this.questionOf(interaction);
    pages.sendConsent(response, {
      client,
      redirectUri,
      scopes: offer.scopes,
      used: [...offer.resources.values()],
      shared: offer.scopes.includes(settings.rot.scope)
        ? catalog.current().shareableBy(grantor)
        : undefined,
      organisation: federated.row().name,
      claims: (await people.claimsOf(grantor.subject)) ?? {},
      seconds: earlier?.remainingTTL ?? grantLifetimeOf(client),
      csrf: this.csrfTokenOf(interaction),
    });
  }

  async answer(interaction: Interaction, request: Request, response: Response): Promise<void> {
    const provider = this.parts.provider.current();
    const { client, grantor, offer, earlier } = await this.questionOf(interaction);
    const form = consentForm.safeParse(request.body).data;
    if (!form || !isAmong(form.csrf, [this.csrfTokenOf(interaction)]))
      throw new HttpError(403, 'forged_form', 'the answer did not come from the consent page');
    if (form.decision === 'deny') {
      return provider.interactionFinished(request, response, {
        error: 'access_denied',
        error_description: 'the person did not consent',
      });
    }

    const grant =
      earlier ?? new provider.Grant({ accountId: grantor.subject, clientId: client.clientId });
    addToGrant(offer, grant);
    await provider.interactionFinished(request, response, {
      consent: { grantId: await grant.save() },
    });
  }

  private async questionOf(interaction: Interaction): Promise<Question> {
    const { provider, catalog, entitlements, roles } = this.parts;
    const { params, session } = consentRequest.safeParse(interaction).data ?? {};
    const client = params && catalog.current().client(params.client_id);
    if (!params || !session || !client) throw expiredSignIn();
    const grantor = await roles.lastKnown(session.accountId);
    return {
      client,
      grantor,
      redirectUri: params.redirect_uri,
      // Scopes that the issuer does not know are passed over, as OpenID Connect Core §3.1.2.1 asks.
      offer: entitlements.offer(
        client,
        scopesIn(params.scope),
        audiencesIn(params.resource),
        grantor,
      ),
      earlier:
        interaction.grantId === undefined
          ? undefined
          : await provider.current().Grant.find(interaction.grantId),
    };
  }

  private csrfTokenOf({ uid }: Interaction): string {
    return createHmac('sha256', this.parts.secrets.csrf).update(uid).digest('base64url');
  }
}
