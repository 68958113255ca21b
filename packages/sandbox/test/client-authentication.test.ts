import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as oauth from 'openid-client';
import { add, link, remove } from './operations.ts';
import { clientServer, keyPair, MACHINE, refusal, RelyingParty } from './relying-party.ts';
import { Stack } from './stack.ts';

const [APP, OTHER] = ['app', 'other'].map(
  (name) => new X509Certificate(readFileSync(new URL(`certificates/${name}.pem`, import.meta.url))),
);
const REFUSED = 'invalid_client';
const ACCEPTED = 'no refusal';

let stack;
beforeAll(async () => {
  stack = await Stack.start({
    settings: {
      'clients.allowPrivateHosts': ['127.0.0.1'],
      'server.trustedProxies': ['127.0.0.1'],
      mtls: {
        certificateHeader: 'X-Client-Cert',
        verifyHeader: 'X-Client-Verify',
        url: 'https://mtls.example',
      },
    },
  });
});
afterAll(() => stack.stop());

const machine = (attributes, options) =>
  RelyingParty.register(stack, { ...MACHINE, ...attributes }, options);
const outcome = async (party, options) => refusal((await party.using(options)).ownToken());

describe.each([
  ['client_secret_basic', oauth.ClientSecretBasic],
  ['client_secret_post', oauth.ClientSecretPost],
  ['client_secret_jwt', oauth.ClientSecretJwt],
])('%s', (tokenEndpointAuthMethod, Auth) => {
  const addSecret = (party, attributes) =>
    add('client-secret', undefined, attributes, { client: link('registered-client', party.id) });
  const outcomes = (party, ...secrets) =>
    Promise.all(secrets.map((secret) => outcome(party, { auth: Auth(secret) })));

  test('takes each of several secrets until it is deleted or has expired', async () => {
    const party = await machine({ tokenEndpointAuthMethod });
    const created = await stack.arrange(
      addSecret(party, { name: 'second' }),
      addSecret(party, { name: 'third' }),
    );
    const [second, third] = created.map(({ data }) => data.meta.secret);
    expect(await outcomes(party, party.secret, second, third, `${second}x`)).toEqual([
      ACCEPTED,
      ACCEPTED,
      ACCEPTED,
      REFUSED,
    ]);

    await stack.arrange(remove('client-secret', created[0].data.id));
    await party.update({ clientSecretExpiresAt: new Date().toISOString() });
    expect(await outcomes(party, party.secret, second, third)).toEqual([
      REFUSED,
      REFUSED,
      ACCEPTED,
    ]);
    await stack.arrange(remove('client-secret', created[1].data.id));
    expect(await outcomes(party, party.secret, third)).toEqual([REFUSED, REFUSED]);
  });
});

test('a secret stops working at its time, with no write', async () => {
  const party = await machine();
  const end = Date.now() + 1500;
  const attributes = { name: 'brief', secret: 'brief', expiresAt: new Date(end).toISOString() };
  await stack.arrange(
    add('client-secret', undefined, attributes, { client: link('registered-client', party.id) }),
  );
  const auth = oauth.ClientSecretBasic('brief');
  expect(await outcome(party, { auth })).toBe(ACCEPTED);
  await sleep(end - Date.now() + 10);
  expect([await outcome(party, { auth }), await outcome(party)]).toEqual([REFUSED, ACCEPTED]);
});

test('a client cannot use another method than its own', async () => {
  const party = await machine({ tokenEndpointAuthMethod: 'client_secret_jwt' });
  expect(await outcome(party, { auth: oauth.ClientSecretBasic(party.secret) })).toBe(REFUSED);
  expect(await outcome(party, { auth: oauth.None() })).toBe(REFUSED);
});

describe('private_key_jwt', () => {
  const method = { tokenEndpointAuthMethod: 'private_key_jwt' };
  const by = ({ signing }) => ({ auth: oauth.PrivateKeyJwt(signing) });

  test('takes the keys in jwks, or only the algorithm that is set', async () => {
    const [ec, ed, stranger] = await Promise.all(
      ['ES256', 'Ed25519', 'ES256'].map((name) => keyPair(name)),
    );
    const party = await machine({ ...method, jwks: { keys: [ec.jwk, ed.jwk] } });
    expect(party.secret).toBeUndefined();
    const all = () => Promise.all([ec, ed, stranger].map((key) => outcome(party, by(key))));
    expect(await all()).toEqual([ACCEPTED, ACCEPTED, REFUSED]);
    await party.update({ tokenEndpointAuthSigningAlg: 'ES256' });
    expect(await all()).toEqual([ACCEPTED, REFUSED, REFUSED]);
  });

  test('fetches jwksUri once for many requests', async () => {
    const key = await keyPair('ES256');
    const server = await clientServer(stack, () => ({ body: key.jwks }));
    const party = await machine({ ...method, jwksUri: `${server.url}/jwks` });
    expect(await outcome(party, by(key))).toBe(ACCEPTED);
    await machine();
    expect(await outcome(party, by(key))).toBe(ACCEPTED);
    expect(server.received).toHaveLength(1);
  });

  test('follows no redirect and reads no huge key set, and the log says why', async () => {
    const key = await keyPair('ES256');
    const target = await clientServer(stack, () => ({ body: key.jwks }));
    for (const answer of [
      { status: 302, headers: { location: target.url } },
      { body: { ...key.jwks, padding: 'x'.repeat(200_000) } },
    ]) {
      const { url } = await clientServer(stack, () => answer);
      expect(await outcome(await machine({ ...method, jwksUri: url }), by(key))).toBe(REFUSED);
    }
    expect(target.received).toEqual([]);
    expect(stack.log.join('\n')).toMatch(/"reason":"[^"]*unexpected jwks_uri response status code/);
  });

  test('calls no private host that is not listed, even if SQL has written it', async () => {
    const key = await keyPair('ES256');
    const server = await clientServer(stack, () => ({ body: key.jwks }));
    const party = await machine({ ...method, jwksUri: server.url });
    await stack.sql(
      `UPDATE registered_client SET jwks_uri = '${server.url.replace('127.0.0.1', 'localhost')}' WHERE id = ${party.id}`,
    );
    await machine();
    expect(await outcome(party, by(key))).toBe(REFUSED);
    expect(server.received).toEqual([]);
  });
});

describe('mutual TLS', () => {
  const through = (certificate, verdict = 'SUCCESS') => ({
    auth: oauth.TlsClientAuth(),
    headers: {
      'X-Client-Cert': encodeURIComponent(certificate.toString()),
      'X-Client-Verify': verdict,
    },
  });
  const selfSigned = {
    tokenEndpointAuthMethod: 'self_signed_tls_client_auth',
    jwks: {
      keys: [{ ...APP.publicKey.export({ format: 'jwk' }), x5c: [APP.raw.toString('base64')] }],
    },
  };

  test.each([
    { tlsClientAuthSubjectDn: 'CN=app,O=Clinique\\, Montréal,C=CA' },
    { tlsClientAuthSubjectDn: 'cn=app, o=Clinique\\2C Montr\\C3\\A9al, c=CA' },
    { tlsClientAuthSanDns: 'app.example' },
    { tlsClientAuthSanUri: 'spiffe://clinic.example/app' },
    { tlsClientAuthSanIp: '192.0.2.7' },
    { tlsClientAuthSanEmail: 'app@clinic.example' },
  ])('%j takes that certificate alone, and only if the proxy has verified it', async (name) => {
    const party = await machine({ tokenEndpointAuthMethod: 'tls_client_auth', ...name });
    const attempts = [
      through(APP),
      through(OTHER),
      through(APP, 'FAILED:self-signed'),
      { auth: oauth.TlsClientAuth() },
    ];
    expect(await Promise.all(attempts.map((each) => outcome(party, each)))).toEqual([
      ACCEPTED,
      REFUSED,
      REFUSED,
      REFUSED,
    ]);
  });

  test('a self-signed certificate counts if it is in jwks, in each form that proxies send', async () => {
    const party = await machine(selfSigned);
    const base64 = APP.raw.toString('base64');
    const sending = (value) =>
      outcome(party, { auth: oauth.TlsClientAuth(), headers: { 'X-Client-Cert': value } });
    for (const value of [base64, `:${base64}:`, APP.toString().replaceAll('\n', ' ')])
      expect(await sending(value)).toBe(ACCEPTED);
    for (const value of [OTHER.raw.toString('base64'), `${base64}, ${base64}`, '%zz', 'AAAA'])
      expect(await sending(value)).toBe(REFUSED);
  });

  test('the header counts for nothing from a peer that is not a trusted proxy', async () => {
    const { clientId } = await machine(selfSigned);
    const ask = (http) =>
      http
        .post('/discover/token')
        .set(through(APP).headers)
        .type('form')
        .send({ grant_type: 'client_credentials', client_id: clientId });
    await ask(stack.http).expect(200);
    await ask(await stack.replica({ SERVER_TRUSTEDPROXIES: '10.0.0.1' })).expect(401);
  });

  test('a bound token works only with its certificate, at userinfo and for ROTs', async () => {
    const attributes = {
      ...selfSigned,
      tlsClientCertificateBoundAccessTokens: true,
      scopes: ['openid', 'fpx_rot'],
    };
    const party = await RelyingParty.register(stack, attributes, through(APP));
    const { access_token } = await party.signIn({ scope: 'openid fpx_rot' });
    expect((await party.introspect(access_token)).cnf).toEqual({
      'x5t#S256': Buffer.from(APP.fingerprint256.replaceAll(':', ''), 'hex').toString('base64url'),
    });
    for (const path of ['/userinfo', '/discover/complete']) {
      await stack.read(access_token, path).set(through(APP).headers).expect(200);
      await stack.read(access_token, path).set(through(OTHER).headers).expect(401);
      await stack.read(access_token, path).expect(401);
    }
  });

  test('the metadata names the host that asks for certificates', async () => {
    const { config } = await machine();
    expect(config.serverMetadata().mtls_endpoint_aliases.token_endpoint).toBe(
      'https://mtls.example/discover/token',
    );
  });
});
