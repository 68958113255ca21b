import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Request, Response } from 'express';
import type { Interaction, Provider } from 'oidc-provider';
import { z } from 'zod';
import type { Needs } from '../context.ts';
import type { FederatedProvider } from '../federation/federated-provider.ts';
import type { People } from '../federation/people.ts';
import { HttpError } from '../http-error.ts';
import type { Pages } from '../pages/pages.ts';
import { expiredSignIn } from '../pages/problems.ts';
import { scopesAllowedTo } from './client-metadata.ts';
import { DAY, LIFETIMES } from './lifetimes.ts';

const consentRequest = z.object({
  params: z.object({
    client_id: z.string(),
    redirect_uri: z.string(),
    scope: z.string().default(''),
  }),
  session: z.object({ accountId: z.string() }),
  prompt: z.object({ name: z.literal('consent') }),
});

const consentForm = z.object({
  csrf: z.string().regex(/^[\w-]{43}$/),
  decision: z.enum(['allow', 'deny']),
});

export type ConsentParts = Needs<'settings' | 'keys' | 'catalog'> & {
  readonly provider: Provider;
  readonly federated: FederatedProvider;
  readonly people: People;
  readonly pages: Pages;
};

interface Question {
  readonly clientId: string;
  readonly clientName: string;
  readonly redirectUri: string;
  readonly subject: string;
  readonly scopes: string[];
}

/** Asks the person whether a client may have what it asks for, and records the answer. */
export class Consent {
  constructor(private readonly parts: ConsentParts) {}

  async ask(interaction: Interaction, response: Response): Promise<void> {
    const { settings, catalog, federated, people, pages } = this.parts;
    const { clientName, redirectUri, subject, scopes } = this.questionOf(interaction);
    response.type('html').send(
      pages.consent({
        clientName,
        redirectUri,
        scopes,
        organisation: federated.row().name,
        claims: (await people.claimsOf(subject)) ?? {},
        resources: scopes.includes(settings.rot.scope)
          ? catalog.current().resourcesOf(subject)
          : undefined,
        days: LIFETIMES.Grant / DAY,
        csrf: this.csrfTokenOf(interaction),
      }),
    );
  }

  async answer(interaction: Interaction, request: Request, response: Response): Promise<void> {
    const { provider } = this.parts;
    const { clientId, subject, scopes } = this.questionOf(interaction);
    const form = consentForm.safeParse(request.body).data;
    if (
      !form ||
      !timingSafeEqual(Buffer.from(form.csrf), Buffer.from(this.csrfTokenOf(interaction)))
    ) {
      throw new HttpError(403, 'forged_form', 'the answer did not come from the consent page');
    }
    if (form.decision === 'deny') {
      return provider.interactionFinished(request, response, {
        error: 'access_denied',
        error_description: 'the person did not consent',
      });
    }

    const existing =
      interaction.grantId === undefined
        ? undefined
        : await provider.Grant.find(interaction.grantId);
    const grant = existing ?? new provider.Grant({ accountId: subject, clientId });
    grant.addOIDCScope(scopes.join(' '));
    await provider.interactionFinished(request, response, {
      consent: { grantId: await grant.save() },
    });
  }

  private questionOf(interaction: Interaction): Question {
    const { params, session } = consentRequest.safeParse(interaction).data ?? {};
    const client = params && this.parts.catalog.current().client(params.client_id);
    if (!params || !session || !client) throw expiredSignIn();
    return {
      clientId: client.clientId,
      clientName: client.clientName?.trim() ? client.clientName : client.clientId,
      redirectUri: params.redirect_uri,
      subject: session.accountId,
      // Scopes that the issuer does not know are passed over, as OpenID Connect Core §3.1.2.1 asks.
      scopes: scopesAllowedTo(client, params.scope),
    };
  }

  private csrfTokenOf({ uid }: Interaction): string {
    return createHmac('sha256', this.parts.keys.csrf).update(uid).digest('base64url');
  }
}
