import * as oauth from 'openid-client';
import { engines } from '../../../test/databases.ts';
import { add, link, REDIRECT_URI, remove, replace } from './operations.ts';
import { clientServer, keyPair, refusal, RelyingParty } from './relying-party.ts';
import { ONE, Stack } from './stack.ts';

const INITIAL = 'an-initial-access-token';
const PATH = '/discover/register';
const MAX_CLIENTS = 3;

describe.each(engines)('on %s, dynamic registration', (engine) => {
  let stack;
  let replica;
  beforeAll(async () => {
    const registration = {
      initialAccessTokens: ['an-older-access-token', INITIAL],
      maxClients: MAX_CLIENTS,
    };
    stack = await Stack.start({
      engine,
      settings: { registration, 'clients.allowPrivateHosts': ['127.0.0.1', 'inside.example'] },
    });
    replica = await stack.replica();
  });
  afterAll(() => stack.stop());
  afterEach(async () => {
    for (const { id } of await rows()) await stack.arrange(remove('registered-client', id));
  });

  const rows = async () =>
    (await stack.callAdmin('get', '/registered-client?filter=clientId!=sample-wallet')).body.data;
  const register = (metadata, token = INITIAL) =>
    stack.http
      .post(PATH)
      .auth(token, { type: 'bearer' })
      .send({ redirect_uris: [REDIRECT_URI], ...metadata });
  const manage = (method, { client_id, registration_access_token }, http = stack.http) =>
    http[method](`${PATH}/${client_id}`).auth(registration_access_token, { type: 'bearer' });
  const update = (registration, metadata) =>
    manage('put', registration).send({
      client_id: registration.client_id,
      redirect_uris: [REDIRECT_URI],
      ...metadata,
    });

  test('needs an initial access token', async () => {
    await stack.http
      .post(PATH)
      .send({ redirect_uris: [REDIRECT_URI] })
      .expect(401);
    await register({}, `${INITIAL}x`).expect(401);
    expect(await rows()).toEqual([]);
  });

  test('makes a client that works at once, shows in the admin, and comes with a warning', async () => {
    const metadata = {
      client_name: 'Newcomer',
      redirect_uris: [REDIRECT_URI],
      contacts: ['a@app.example'],
      first_party: true,
      firstParty: true,
    };
    const config = await oauth.dynamicClientRegistration(new URL(stack.url), metadata, undefined, {
      initialAccessToken: INITIAL,
      execute: [oauth.allowInsecureRequests],
    });
    const registration = config.clientMetadata();
    expect(registration).toMatchObject({
      scope: 'openid profile email',
      client_secret_expires_at: 0,
    });
    expect(registration).not.toHaveProperty('contacts');
    expect((await manage('get', registration, replica).expect(200)).body).toEqual({
      ...registration,
      client_secret: undefined,
      client_secret_expires_at: undefined,
    });

    const party = Object.assign(new RelyingParty(), { stack, config });
    expect((await party.signIn()).claims().sub).toBe('patient-1');
    const browser = stack.browser();
    expect(
      (await browser.press(await browser.open((await party.begin()).url), ONE)).html,
    ).toContain('This app registered itself');

    const [row] = await rows();
    expect(row.attributes).toMatchObject({
      clientId: registration.client_id,
      clientName: 'Newcomer',
      selfManaged: true,
      firstParty: false,
    });
    const { body } = await stack.callAdmin(
      'get',
      `/audit-event?filter=targetType==registered-client;targetId==${row.id}`,
    );
    expect(body.data).toMatchObject([
      {
        attributes: {
          action: 'create',
          token: 'dynamic registration',
          changedSecrets: ['clientSecret'],
        },
      },
    ]);
    const stored = JSON.stringify(await stack.dump());
    for (const secret of [registration.client_secret, registration.registration_access_token])
      expect(stored).not.toContain(secret);
  });

  test("refuses what the admin would, and what is the operator's to give", async () => {
    const server = await clientServer(stack);
    const { jwk } = await keyPair('ES256');
    for (const [metadata, description] of [
      [{ scope: 'openid fpx_rot' }, /only the operator/],
      [{ client_name: 'x'.repeat(256) }, /client_name must have at most 255/],
      [{ redirect_uris: ['https://user:pass@app.example/'] }, /redirect_uris item 0/],
      [{ subject_type: 'pairwise', redirect_uris: [{}] }, /redirect_uris must only contain valid/],
      [{ jwks_uri: 'https://inside.example/jwks' }, /jwks_uri must use https on a public host/],
      [{ grant_types: ['password'] }, /grant_types/],
      [{ id_token_signed_response_alg: 'ES256' }, /id_token_signed_response_alg/],
      [{ jwks: { keys: [{ ...jwk, x: jwk.y }] } }, /jwks key 0/],
      [{ jwks_uri: server.url }, /jwks_uri must use https on a public host/],
      [{ backchannel_logout_uri: server.url }, /backchannel_logout_uri must use https/],
      [
        { subject_type: 'pairwise', sector_identifier_uri: server.url.replace('http', 'https') },
        /could not load sector_identifier_uri/,
      ],
    ]) {
      const { status, body } = await register(metadata);
      expect([status, body.error_description]).toEqual([400, expect.stringMatching(description)]);
    }
    expect([await rows(), server.received]).toEqual([[], []]);
  });

  test('lets a client change and delete itself, but not what the operator has set', async () => {
    const { body: registration } = await register({
      client_name: 'Before',
      logo_uri: 'https://app.example/logo.png',
    }).expect(201);
    const [{ id }] = await rows();
    await stack.arrange(
      replace('registered-client', id, { accessTokenTtl: 60, scopes: ['openid', 'fpx_rot'] }),
    );
    const { body } = await update(registration, {
      client_name: 'After',
      scope: 'openid fpx_rot',
    }).expect(200);
    expect(body).toMatchObject({ client_name: 'After' });
    await update(registration, {
      grant_types: ['authorization_code', 'client_credentials'],
    }).expect(400, /cannot gain/);
    expect((await rows())[0].attributes).toMatchObject({
      clientName: 'After',
      logoUri: null,
      accessTokenTtl: 60,
      scopes: ['openid', 'fpx_rot'],
    });

    const party = await Object.assign(new RelyingParty(), {
      stack,
      clientId: body.client_id,
      secret: registration.client_secret,
    }).using();
    const tokens = await party.signIn();
    expect(
      (await update(registration, { token_endpoint_auth_method: 'none' }).expect(200)).body,
    ).not.toHaveProperty('client_secret');
    expect((await update(registration).expect(200)).body.client_secret).toMatch(/^[\w-]{43}$/);
    await stack.arrange(
      add(
        'client-secret',
        undefined,
        { name: 'second' },
        { client: link('registered-client', id) },
      ),
    );
    await update(registration, { token_endpoint_auth_method: 'none' }).expect(
      400,
      /what the operator has set up/,
    );

    await manage('delete', registration).expect(204);
    expect([await rows(), await refusal(party.userinfo(tokens))]).toEqual([[], 'invalid_token']);
    await manage('get', registration).expect(401);
  });

  test('gives no hold on another client, nor on one that the operator has taken over', async () => {
    const [first, second] = [(await register()).body, (await register()).body];
    await manage('delete', { ...first, client_id: 'sample-wallet' }).expect(401);
    await stack.batch([replace('registered-client', (await rows())[1].id, { selfManaged: false })]);
    await update(second, { client_name: 'Mine' }).expect(401);
    expect((await rows()).map(({ attributes }) => attributes.clientName)).toEqual([null, null]);
  });

  test('takes no more clients than its limit, however many come at once', async () => {
    const answers = await Promise.all(
      Array.from({ length: MAX_CLIENTS + 2 }, () =>
        register({ grant_types: ['client_credentials'], redirect_uris: undefined }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 403, 403]);
  });
});
