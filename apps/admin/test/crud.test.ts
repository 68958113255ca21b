import { engines } from '../../../test/databases.ts';
import {
  add,
  AUTHORITY,
  authority,
  client,
  link,
  MAPPING,
  mapping,
  oneOfEach,
  PATH,
  path,
  PROVIDER,
  provider,
  resource,
  SCOPE,
  scope,
} from './resources.ts';
import { JSON_API, JSON_PATCH, startAdmin } from './start-admin.ts';

describe.each(engines)('on %s', (engine) => {
  let admin;
  beforeAll(async () => {
    admin = await startAdmin(engine, { PROVIDERS_ALLOWHTTPHOSTS: 'keycloak' });
  });
  afterAll(() => admin.stop());
  beforeEach(async () => {
    await admin.clear();
    await admin.batch(oneOfEach().map(add)).expect(200);
  });

  const attributesOf = async (location) =>
    (await admin.get(location).expect(200)).body.data.attributes;

  test.each([
    [
      provider(7, { additionalRequestParams: { ui_locales: 'en', acr_Values: 'x' } }),
      { name: 'Ünï 🏥 診療所' },
    ],
    [client(7), { redirectUris: ['https://b.example/cb', 'https://a.example/cb'], enabled: false }],
    [resource(7), { description: 'Two\nlines', userId: 'ann' }],
    [path(7), { path: '/api/café' }],
    [mapping(7, { method: 'PUT' }), { method: 'DELETE' }],
    [scope(7, 'patient/*.read'), { scope: 'write' }],
    [authority('record-1 patient/*.read'), { authorityString: 'ROLE_X' }],
  ])('$type is created, read, listed, updated and deleted', async (data, change) => {
    const { type } = data;
    const id = String(data.id);
    const location = `/${type}/${encodeURIComponent(id)}`;
    const readable = { ...data.attributes };
    delete readable.clientSecret;

    const created = await admin
      .create(data)
      .expect(201)
      .expect('Content-Type', JSON_API)
      .expect('Location', admin.url + location);
    expect(created.body.data).toMatchObject({ type, id, attributes: readable });
    const read = (await admin.get(location).expect(200)).body.data;
    expect(read).toEqual({
      ...created.body.data,
      meta: { version: created.body.data.meta.version },
    });
    expect((await admin.get(`/${type}`).expect(200)).body.data).toContainEqual(read);

    await admin.update({ type, id, attributes: change }).expect(204);
    expect(await attributesOf(location)).toEqual({ ...read.attributes, ...change });

    await admin.delete(location).expect(204);
    await admin.get(location).expect(404);
    await admin.delete(location).expect(404);
  });

  test('relationships have their own type and a string id, in both directions, even for the id 0', async () => {
    await admin.create(provider(0)).expect(201);
    const { body } = await admin.create(resource('0', {}, 0)).expect(201);
    expect(body.data).toMatchObject({
      id: '0',
      relationships: { authServer: link(PROVIDER, '0') },
    });
    expect((await admin.get(`/${PROVIDER}/0`)).body.data.relationships.resources).toMatchObject({
      data: [{ type: 'resource', id: '0' }],
    });
    await admin.create(provider(0, { issuerUri: 'https://other.example' })).expect(409);
  });

  test('a missing id is generated, above those that were supplied', async () => {
    await admin.create(path(5000)).expect(201);
    const { body } = await admin.create(path(undefined)).expect(201);
    expect(Number(body.data.id)).toBeGreaterThan(5000);
  });

  test('a list comes in pages, each with a link to the next', async () => {
    await admin.batch([2, 3].map((id) => add(path(id)))).expect(200);
    const first = (await admin.get(`/${PATH}?page[limit]=2`).expect(200)).body;
    const second = (await admin.get(first.links.next.replace(/^.*\/json-api/, '')).expect(200))
      .body;
    expect([first, second].map(({ data }) => data.map(({ id }) => id))).toEqual([
      ['1', '2'],
      ['3'],
    ]);
    expect(second.links?.next).toBeUndefined();
  });

  test('a client has defaults, and a generated secret that is shown once', async () => {
    const { body } = await admin.create(client(2)).expect(201);
    expect(body.data.attributes).toMatchObject({
      grantTypes: ['authorization_code', 'refresh_token'],
      tokenEndpointAuthMethod: 'client_secret_basic',
      scopes: ['openid', 'profile', 'email'],
      applicationType: 'web',
      firstParty: false,
      enabled: true,
    });
    const secret = body.data.meta.clientSecret;
    expect(secret).toMatch(/^[\w-]{43}$/);
    const elsewhere = [(await admin.get('/registered-client')).text, await admin.dump(), admin.log];
    expect(JSON.stringify(elsewhere)).not.toContain(secret);
  });

  test('a supplied secret is never returned, logged or stored in the clear', async () => {
    const answers = [
      await admin.create(provider(2, { clientSecret: 'hunter2-a' })).expect(201),
      await admin.create(client(2, { clientSecret: 'hunter2-b' })).expect(201),
      await admin.update(client(1, { clientSecret: 'hunter2-c' })).expect(204),
      await admin.create(client(3, { clientSecret: 'hunter2-é' })).expect(400),
      await admin.get(`/${PROVIDER}`),
    ];
    expect(
      JSON.stringify([answers.map(({ text }) => text), await admin.dump(), admin.log]),
    ).not.toMatch(/hunter2|"clientSecret":/);
  });

  test('an update leaves a secret that it does not send as it is', async () => {
    const stored = () => admin.sql('SELECT client_secret, tenure FROM registered_client');
    const before = await stored();
    await admin
      .update({ type: 'registered-client', id: 1, attributes: { clientName: 'Renamed' } })
      .expect(204);
    expect(await stored()).toEqual(before);
  });

  test('a client that becomes public loses its secret, and needs a new one to go back', async () => {
    const change = (attributes) => admin.update({ type: 'registered-client', id: 1, attributes });
    await change({ tokenEndpointAuthMethod: 'none' }).expect(204);
    const { body } = await change({ tokenEndpointAuthMethod: 'client_secret_post' }).expect(400);
    expect(body.errors[0].detail).toBe('clientSecret is required');
  });

  test('a single document with the JSON Patch media type is an ordinary update', async () => {
    await admin
      .send('patch', '/resource/1', { data: resource(1, { name: 'New' }) }, JSON_PATCH)
      .expect(204);
    expect((await attributesOf('/resource/1')).name).toBe('New');
  });

  test('what others refer to cannot be deleted, and the error names one of them', async () => {
    const { body } = await admin.delete(`/${PATH}/1`).expect(409);
    expect(body.errors[0].detail).toContain(`in use by ${MAPPING} "1"`);
    await admin.delete(`/${PROVIDER}/1`).expect(409);
  });

  test('what a row owns goes with it', async () => {
    await admin.delete(`/${MAPPING}/1`).expect(204);
    await admin.get(`/${SCOPE}/1`).expect(404);
    await admin.delete('/registered-client/1').expect(204);
    expect((await admin.dump()).registered_client_redirect_uris).toEqual([]);
  });

  test('authority mappings follow a resource that is renamed, and keep it from being deleted', async () => {
    await admin.update(resource(1, { resourceId: 'new name' })).expect(204);
    await admin.get(`/${AUTHORITY}/new%20name%20read`).expect(200);
    await admin.delete(`/${MAPPING}/1`).expect(204);
    expect((await admin.delete('/resource/1').expect(409)).body.errors[0].detail).toContain(
      AUTHORITY,
    );
  });

  test('a provider may use http on loopback, or on a host that the operator lists', async () => {
    await admin.create(provider(2, { issuerUri: 'http://127.0.0.1:9' })).expect(201);
    await admin.create(provider(3, { issuerUri: 'http://keycloak:8080/realms/a' })).expect(201);
    const { body } = await admin
      .create(provider(4, { issuerUri: 'http://127.0.0.1.example' }))
      .expect(400);
    expect(body.errors[0].detail).toContain('providers.allowHttpHosts');
  });

  test('of concurrent creates with one name, exactly one succeeds', async () => {
    const answers = await Promise.all(
      Array.from({ length: 10 }, () => admin.create(client(undefined))),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, ...Array(9).fill(409)]);
  });
});
