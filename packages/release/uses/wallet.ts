import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { makeProof, type Rot } from '@assentry/wallet';
import { openWalletServer } from '@assentry/wallet/server';
import express from 'express';

const issuer = 'https://issuer.example';
const resource = {
  identifier: 'profile',
  name: null,
  description: null,
  type: 'urn:profile',
  location: issuer,
  as_uri: issuer,
  scopes: ['read'],
  authorities: [],
};
const rot: Rot = {
  id: '1',
  issuer,
  sub: 'person',
  expires_at: new Date(Date.now() + 60_000).toISOString(),
  resources: [resource],
  strategy: 'HMAC-JWT',
  secret: randomBytes(32).toString('base64url'),
  pseudonyms: ['a'],
};
const request = {
  clientId: 'app',
  permissions: [{ resource_id: 'profile', resource_scopes: ['read'] }],
};
assert.match(await makeProof(rot, { ...request, pseudonym: 'a' }), /^ey.+\..+\..+/);
// @ts-expect-error The types are there, and a pseudonym is text.
await assert.rejects(makeProof(rot, { ...request, pseudonym: 7 }), TypeError);

const source = {
  id: '1',
  idpAuthenticatorId: 'clinic',
  name: 'Clinic',
  issuerUri: issuer,
  clientId: 'wallet',
  clientSecret: 'a secret',
};
const opening = openWalletServer({
  configuration: {
    'database.url': 'sqlite:wallet.db',
    'encryption.keys': randomBytes(32).toString('base64'),
    'logging.level': 'error',
    wallet: { dataSources: [source] },
  },
});
if (Number.parseInt(process.versions.node) < 24) await assert.rejects(opening, /needs Node 24/);
else {
  const wallet = await opening;
  const server = express().use(wallet.router).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const answer = await fetch(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/login/idps`,
  );
  assert.match(await answer.text(), /Clinic/);
  server.close().closeAllConnections();
  await wallet.close();
}
process.stdout.write('it works\n');
