import type { Clock, Provider, Rule } from '@assentry/domain';
import * as client from 'openid-client';
import { z } from 'zod';
import type { ProviderClients } from '../providers/provider-clients.ts';
import { Renewable } from '../providers/renewable.ts';
import { usableLifetimeMs } from '../providers/usable-lifetime.ts';
import {
  type AuthorizationServer,
  AuthorizationServerError,
  type TokenInfo,
} from './authorization-server.ts';
import { parseIntrospection } from './parse-introspection.ts';

const PAT_SCOPE = 'uma_protection';

// A ticket goes into a quoted string of the challenge.
const ticketAnswer = z.object({
  ticket: z
    .string()
    .max(8192)
    .regex(/^[\x20\x21\x23-\x5B\x5D-\x7E]+$/),
});

/** The issuer as a resource server of an outside AS (UMA 2.0 Federated Authorization). */
export class OutsideServer implements AuthorizationServer {
  private readonly configuration: Renewable<client.Configuration>;
  private readonly pat: Renewable<string>;

  constructor(
    private readonly provider: Provider,
    clients: ProviderClients,
    clock: Clock,
  ) {
    this.configuration = clients.connect(provider, 'uma2-configuration', (configure) =>
      configure(),
    );
    this.pat = new Renewable(clock, () => this.fetchPat());
  }

  introspect(token: string): Promise<TokenInfo | undefined> {
    return this.attempt('introspect a token', async () => {
      const body =
        this.provider.introspectionAuthentication === 'client'
          ? // Keycloak, which wants this form, lists permissions only when it is given the hint.
            await client.tokenIntrospection(await this.configuration.get(), token, {
              token_type_hint: 'requesting_party_token',
            })
          : await this.post('introspection_endpoint', new URLSearchParams({ token }));
      return parseIntrospection(body);
    });
  }

  ticketFor({ resource: { resourceId }, scopes }: Rule): Promise<string> {
    return this.attempt(`give a ticket for the resource ${resourceId}`, async () => {
      const request = JSON.stringify([{ resource_id: resourceId, resource_scopes: scopes }]);
      const answer = ticketAnswer.safeParse(await this.post('permission_endpoint', request)).data;
      if (!answer) throw new Error('the answer holds no usable ticket');
      return answer.ticket;
    });
  }

  private async fetchPat(): Promise<{ value: string; lifetimeMs: number }> {
    const { defaultScopes, additionalRequestParams } = this.provider;
    const { access_token: value, expires_in: seconds } = await client.clientCredentialsGrant(
      await this.configuration.get(),
      {
        ...additionalRequestParams,
        scope: defaultScopes?.trim() ? defaultScopes : PAT_SCOPE,
      },
    );
    return { value, lifetimeMs: seconds === undefined ? Infinity : usableLifetimeMs(seconds) };
  }

  /** Calls the protection API. A PAT that is refused is replaced once. */
  private async post(
    endpoint: 'introspection_endpoint' | 'permission_endpoint',
    body: string | URLSearchParams,
  ): Promise<unknown> {
    const configuration = await this.configuration.get();
    const url = configuration.serverMetadata()[endpoint];
    if (typeof url !== 'string') throw new Error(`its metadata has no ${endpoint}`);
    const headers = {
      Accept: 'application/json',
      'Content-Type':
        typeof body === 'string' ? 'application/json' : 'application/x-www-form-urlencoded',
    };

    const send = async (): Promise<{ status: number; text: string }> => {
      const pat = await this.pat.get();
      const response = await client
        .fetchProtectedResource(
          configuration,
          pat,
          new URL(url),
          'POST',
          body,
          new Headers(headers),
        )
        .catch((error: unknown) => {
          if (error instanceof client.WWWAuthenticateChallengeError) return error.response;
          throw error;
        });
      if (response.status === 401) this.pat.discard(pat);
      return { status: response.status, text: await response.text() };
    };
    const first = await send();
    const { status, text } = first.status === 401 ? await send() : first;
    if (status === 200 || status === 201) return JSON.parse(text);
    throw new Error(
      `its ${endpoint} answered ${status} ${/"error"\s*:\s*"(\w{1,64})"/.exec(text)?.[1] ?? ''}`.trim(),
    );
  }

  private async attempt<Result>(purpose: string, call: () => Promise<Result>): Promise<Result> {
    try {
      return await call();
    } catch (error) {
      throw new AuthorizationServerError(`${this.provider.issuerUri} did not ${purpose}`, {
        cause: error,
      });
    }
  }
}
