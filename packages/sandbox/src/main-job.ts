import { setTimeout as sleep } from 'node:timers/promises';
import { makeProof, RotClient } from '@assentry/wallet';
import { z } from 'zod';
import { configure } from './configure.ts';
import type { Samples } from './samples/start-samples.ts';
import { ScriptedBrowser } from './scripted-browser.ts';
import type { AdminAccess } from './write-rows.ts';

const PATH = '/api/userinfo';
const PERMISSION = { resource_id: 'sample-profile', resource_scopes: ['read'] };
const PATIENT = { subject: 'patient-1', name: 'Sample Patient One' };

/** An admin change is in force within this time. */
export const IN_FORCE_MS = 1000;

const gatewayAnswer = z.object({
  id: z.string().optional(),
  status: z.number(),
  body: z.record(z.string(), z.unknown()),
  ticket: z.string().optional(),
});

export interface MainJob {
  readonly issuerUrl: string;
  readonly admin: AdminAccess;
  readonly samples: Samples;
  readonly report: (line: string) => void;
}

/** Plays the operator, the wallet and the person, and throws if a step does not go as it must. */
export async function runMainJob({ issuerUrl, admin, samples, report }: MainJob): Promise<void> {
  const count = await configure(admin, samples);
  await sleep(IN_FORCE_MS);
  report(
    `1. The operator registers providers, a wallet, resources and paths: one batch of ${count} operations`,
  );

  const wallet = await RotClient.connect({ issuer: issuerUrl, ...samples.wallet });
  const { url, pending } = await wallet.beginAuthorization({ scope: 'profile email' });
  const browser = new ScriptedBrowser(({ href }) => href.startsWith(samples.wallet.redirectUri));
  const consentPage = await browser.press(await browser.open(url), PATIENT.name);
  const callback = await browser.press(consentPage, 'Allow');
  const { accessToken } = await wallet.finishAuthorization(callback.url, pending);
  report(`2. ${PATIENT.name} signs in at the clinic's own provider and allows the wallet`);

  const rot = await wallet.fetchRot(accessToken);
  report(
    `3. The wallet gets a ROT (${rot.strategy}) that covers ${rot.resources.map(({ identifier }) => identifier).join(', ')}`,
  );

  const reads = `${samples.serviceProvider.url}/reads`;
  const first = await expectAnswer(post(reads, { path: PATH }), 401);
  report(
    `4. A service provider calls ${PATH} and is refused: 401 ${String(first.body.error)}, with a UMA ticket`,
  );

  const pseudonym = rot.strategy === 'HMAC-JWT' ? rot.pseudonyms[0] : undefined;
  const proof = await makeProof(rot, {
    clientId: samples.serviceProvider.clientId,
    permissions: [PERMISSION],
    pseudonym,
  });
  const approval = await post(`${samples.umaServer.url}/approvals`, {
    ticket: first.ticket,
    proof,
  });
  if (!approval.ok)
    throw new Error(`the UMA server answered the wallet's approval with ${approval.status}`);
  report(
    '5. The patient agrees: the wallet hands the UMA server a proof, and the ticket becomes a token',
  );

  const granted = await expectAnswer(fetch(`${reads}/${first.id}`), 200);
  if (granted.body.sub !== PATIENT.subject)
    throw new Error("the gateway gave another person's data");
  report(`6. The gateway lets that token through: 200 ${JSON.stringify(granted.body)}`);

  await wallet.revoke(accessToken, { id: rot.id });
  const { body } = await expectAnswer(fetch(`${reads}/${first.id}`), 401);
  report(
    `7. The patient revokes, and the same token is refused: 401 ${String(body.error)} (${String(body.error_description)})`,
  );
}

function post(url: string, body: object): Promise<Response> {
  return fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
}

/** The service provider passes on what the gateway told it. */
async function expectAnswer(
  call: Promise<Response>,
  status: number,
): Promise<z.output<typeof gatewayAnswer>> {
  const response = await call;
  const answer = gatewayAnswer.safeParse(await response.json().catch(() => undefined)).data;
  if (!answer)
    throw new Error(
      `the service provider answered ${response.status} without reaching the gateway`,
    );
  if (answer.status === status) return answer;
  throw new Error(
    `the gateway answered ${answer.status}, not ${status}: ${JSON.stringify(answer.body)}`,
  );
}
