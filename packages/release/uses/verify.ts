import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createVerifier, VerifyError } from '@assentry/verify';
import { authenticate } from '@assentry/verify/express';
import express from 'express';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';

const app = express();
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const { publicKey, privateKey } = await generateKeyPair('ES256');
const key = { ...(await exportJWK(publicKey)), kid: '1' };
const verify = createVerifier({ issuer, audience: 'urn:api' });
app.get('/.well-known/openid-configuration', (_request, response) =>
  response.json({ issuer, jwks_uri: `${issuer}/jwks` }),
);
app.get('/jwks', (_request, response) => response.json({ keys: [key] }));
app.get('/api', authenticate(verify), (request, response) => response.send(request.auth?.subject));

const token = await new SignJWT({
  iss: issuer,
  aud: 'urn:api',
  sub: 'person',
  client_id: 'app',
  jti: '1',
})
  .setProtectedHeader({ alg: 'ES256', kid: '1', typ: 'at+jwt' })
  .setIssuedAt()
  .setExpirationTime('1m')
  .sign(privateKey);
const answer = await fetch(`${issuer}/api`, { headers: { authorization: `Bearer ${token}` } });
assert.equal(await answer.text(), 'person');
// @ts-expect-error The types are there, and a token is text.
await assert.rejects(verify(7), VerifyError);
server.close().closeAllConnections();
process.stdout.write('it works\n');
