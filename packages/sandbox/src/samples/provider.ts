import type { RequestListener } from 'node:http';
import express from 'express';
import { type Configuration, Provider } from 'oidc-provider';
import { z } from 'zod';
import { PATIENTS } from './patients.ts';
import { type Credentials, sampleConfiguration } from './sample-oidc.ts';

const HOUR = 3600;

const SIGN_IN_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sample Clinic</title>
<main>
  <h1>Sign in to Sample Clinic</h1>
  <p>This is a sample with made-up people, and asks for no password.</p>
  <form method="post">
    ${[...PATIENTS].map(([subject, { claims }]) => `<button name="subject" value="${subject}">${claims.name}</button>`).join('\n')}
    <button name="subject" value="">Cancel</button>
  </form>
</main>`;

export interface ProviderOptions {
  readonly client: Credentials;
  readonly redirectUri: string;
  readonly overrides?: Configuration;
}

/** SAMPLE: an organisation's OpenID provider, where anyone may sign in as a made-up patient. */
export async function createSampleProvider(
  url: string,
  { client, redirectUri, overrides }: ProviderOptions,
): Promise<RequestListener> {
  const provider = new Provider(url, {
    ...(await sampleConfiguration()),
    clients: [
      {
        client_id: client.clientId,
        client_secret: client.clientSecret,
        redirect_uris: [redirectUri],
        grant_types: ['authorization_code', 'refresh_token'],
      },
    ],
    claims: { openid: ['sub'], profile: ['name', 'birthdate'], email: ['email'] },
    findAccount(_ctx, sub) {
      const patient = PATIENTS.get(sub);
      return patient && { accountId: sub, claims: () => ({ sub, ...patient.claims }) };
    },
    features: { devInteractions: { enabled: false } },
    routes: { userinfo: '/userinfo' },
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    expiresWithSession: () => false,
    ...overrides,
    ttl: {
      AccessToken: HOUR,
      IdToken: HOUR,
      Interaction: HOUR,
      Session: HOUR,
      Grant: 24 * HOUR,
      RefreshToken: 24 * HOUR,
      ...overrides?.ttl,
    },
  });

  return express()
    .get('/interaction/:uid', async (request, response) => {
      const { prompt, session, params } = await provider.interactionDetails(request, response);
      if (prompt.name === 'login') return void response.send(SIGN_IN_PAGE);
      // The issuer is the organisation's own client, so the provider asks for no consent.
      const grant = new provider.Grant({
        accountId: session?.accountId,
        clientId: client.clientId,
      });
      grant.addOIDCScope(String(params.scope));
      await provider.interactionFinished(request, response, {
        consent: { grantId: await grant.save() },
      });
    })
    .post('/interaction/:uid', express.urlencoded(), (request, response) => {
      const subject = z.object({ subject: z.string() }).safeParse(request.body).data?.subject ?? '';
      const result = PATIENTS.has(subject)
        ? { login: { accountId: subject } }
        : { error: 'access_denied' };
      return provider.interactionFinished(request, response, result);
    })
    .use(provider.callback());
}
