import { randomBytes } from 'node:crypto';
import { lookupHash } from '@assentry/domain';
import { parseCookie } from 'cookie';
import type { Request, Response } from 'express';
import { decodeJwt } from 'jose';
import type { Interaction, InteractionResults } from 'oidc-provider';
import { AuthorizationResponseError } from 'openid-client';
import { subjectFor } from '../clients/subjects.ts';
import type { Needs } from '../context.ts';
import { FEDERATED_SESSION } from '../logout/federated-logout.ts';
import type { ArtifactStore } from '../oidc/artifact-store.ts';
import { LIFETIMES } from '../oidc/lifetimes.ts';
import type { LiveProvider } from '../oidc/live-provider.ts';
import { expiredSignIn } from '../pages/problems.ts';
import { describeFailure } from '../providers/describe-failure.ts';
import {
  type FederatedProvider,
  NoFederatedProviderError,
  type SignInChecks,
} from './federated-provider.ts';
import type { People } from './people.ts';

const KIND = 'FederatedSignIn';
const WISHES = ['prompt', 'max_age', 'login_hint'];

/** Refusals that are about the person. Any other is about our own registration at the provider. */
const REFUSALS = new Set([
  'access_denied',
  'login_required',
  'consent_required',
  'interaction_required',
  'account_selection_required',
  'temporarily_unavailable',
]);

interface PendingSignIn {
  readonly interactionId: string;
  readonly browser: string;
  readonly checks: Omit<SignInChecks, 'state'>;
}

export type SignInParts = Needs<'endpoints' | 'catalog' | 'secrets' | 'logger'> & {
  readonly provider: LiveProvider;
  readonly artifacts: ArtifactStore;
  readonly federated: FederatedProvider;
  readonly people: People;
};

/** The browser's trip to the federated provider and back. */
export class SignIn {
  private readonly cookieName: string;
  private readonly signedOutCookie: string;

  constructor(private readonly parts: SignInParts) {
    this.cookieName = parts.endpoints.cookieName('browser', 'host');
    this.signedOutCookie = parts.endpoints.cookieName('signed_out', 'host');
  }

  async begin(interaction: Interaction, request: Request, response: Response): Promise<void> {
    const { artifacts, federated, endpoints } = this.parts;
    const wishes = this.wishesOf(interaction, request);
    const begun = wishes
      ? await federated.beginSignIn(wishes).catch((error: unknown) => ({
          failure: this.failure(error, 'temporarily_unavailable'),
        }))
      : { failure: { error: 'login_required', error_description: 'the person has signed out' } };
    if ('failure' in begun)
      return this.parts.provider.current().interactionFinished(request, response, begun.failure);

    const { state, ...checks } = begun.checks;
    const browser = this.browserOf(request) ?? randomBytes(32).toString('base64url');
    const pending: PendingSignIn = {
      interactionId: interaction.uid,
      browser: lookupHash('browser', browser),
      checks,
    };
    await artifacts.save(KIND, state, { ...pending }, LIFETIMES.Interaction);
    response.cookie(this.cookieName, browser, {
      httpOnly: true,
      sameSite: 'lax',
      secure: endpoints.isSecure,
    });
    response.redirect(303, begun.url.href);
  }

  async callback(request: Request, response: Response): Promise<void> {
    const answer = new URL(request.url, this.parts.endpoints.url).searchParams;
    const state = answer.get('state') ?? '';
    const pending = await this.claim(state, request);
    const interaction = await this.parts.provider.current().Interaction.find(pending.interactionId);
    if (!interaction) throw expiredSignIn();

    interaction.result = await this.finish(interaction, answer, { ...pending.checks, state });
    await this.endOtherPersonsSession(interaction, request, response);
    await interaction.persist();
    if (interaction.result.login && this.hasSignedOut(request))
      response.clearCookie(this.signedOutCookie, { secure: this.parts.endpoints.isSecure });
    response.redirect(303, interaction.returnTo);
  }

  /** After a sign-out here, the provider's session must not let the browser in again unasked. */
  private wishesOf({ params }: Interaction, request: Request): Record<string, string> | undefined {
    const wishes = Object.fromEntries(
      Object.entries(params).filter(
        (entry): entry is [string, string] =>
          WISHES.includes(entry[0]) && typeof entry[1] === 'string',
      ),
    );
    if (!this.hasSignedOut(request)) return wishes;
    if (wishes.prompt === 'none') return undefined;
    return {
      ...wishes,
      prompt: [...new Set(['login', ...(wishes.prompt?.split(' ') ?? [])])].join(' '),
    };
  }

  private hasSignedOut(request: Request): boolean {
    return parseCookie(request.headers.cookie ?? '')[this.signedOutCookie] !== undefined;
  }

  /** An answer works once, and only in the browser that asked (RFC 9700 §4.7). */
  private async claim(state: string, request: Request): Promise<PendingSignIn> {
    const { artifacts } = this.parts;
    const pending = (await artifacts.find(KIND, state)) as PendingSignIn | undefined; // As `begin` saved it.
    const isSameBrowser = pending?.browser === lookupHash('browser', this.browserOf(request) ?? '');
    if (!isSameBrowser || !(await artifacts.consume(KIND, state))) throw expiredSignIn();
    return pending;
  }

  private async finish(
    { params }: Interaction,
    answer: URLSearchParams,
    checks: SignInChecks,
  ): Promise<InteractionResults> {
    const signedIn = await this.parts.federated
      .finishSignIn(answer, checks)
      .catch((error: unknown) => ({
        failure: this.failure(error, 'server_error'),
      }));
    if ('failure' in signedIn) return signedIn.failure;
    // OpenID Connect Core §3.1.2.2. oidc-provider has verified the hint, but compares it only
    // with a session from before the sign-in.
    const hint = params.id_token_hint;
    const client = this.parts.catalog.current().client(String(params.client_id));
    if (
      typeof hint === 'string' &&
      decodeJwt(hint).sub !== (client && subjectFor(client, signedIn.subject, this.parts))
    ) {
      return {
        error: 'login_required',
        error_description: 'another person signed in than id_token_hint names',
      };
    }
    await this.parts.people.recordSignIn(signedIn);
    if (signedIn.sessionId !== undefined)
      await this.parts.artifacts.save(
        FEDERATED_SESSION,
        signedIn.sessionId,
        { accountId: signedIn.subject },
        LIFETIMES.Grant,
      );
    return { login: { accountId: signedIn.subject, ts: signedIn.authTime, remember: false } };
  }

  /** On a shared device, whoever signs in next must inherit no consent. */
  private async endOtherPersonsSession(
    interaction: Interaction,
    request: Request,
    response: Response,
  ): Promise<void> {
    const provider = this.parts.provider.current();
    const subject = interaction.result?.login?.accountId;
    if (subject === undefined) return;
    const session = await provider.Session.get(provider.createContext(request, response));
    if (session.accountId === undefined || session.accountId === subject) return;
    // Its clients are told, but its person has not asked to end what they gave them.
    for (const participation of Object.values(session.authorizations ?? {}))
      participation.persistsLogout = true;
    await session.persist();
    await this.parts.artifacts.endSession(session.jti);
    interaction.session = undefined;
  }

  private failure(error: unknown, code: string): InteractionResults {
    if (error instanceof AuthorizationResponseError && REFUSALS.has(error.error)) {
      return {
        error: error.error,
        error_description: 'the sign-in was not completed at the federated provider',
      };
    }
    this.parts.logger.error(
      { reason: describeFailure(error) },
      'a sign-in at the federated provider failed',
    );
    return error instanceof NoFederatedProviderError
      ? { error: 'server_error', error_description: error.message }
      : {
          error: code,
          error_description:
            "the sign-in at the federated provider failed; the issuer's log has the cause",
        };
  }

  private browserOf(request: Request): string | undefined {
    return /^[\w-]{43}$/.exec(
      parseCookie(request.headers.cookie ?? '')[this.cookieName] ?? '',
    )?.[0];
  }
}
