import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createRequire } from 'node:module';
import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose';
import { engines } from '../../../test/databases.ts';
import { add, addApi, addBuiltIn, link, remove, replace } from './operations.ts';
import { MACHINE, RelyingParty } from './relying-party.ts';
import { eventually, Stack } from './stack.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
const [OLD_KEY, NEW_KEY] = [1, 2].map(() => randomBytes(32).toString('base64'));

describe.each(engines)('on %s', (engine) => {
  let stack;
  let party;
  beforeAll(async () => {
    stack = await Stack.start({
      engine,
      settings: { 'encryption.keys': [OLD_KEY, NEW_KEY], 'roles.claim': 'name' },
    });
    await stack.arrange(
      addBuiltIn(stack.url),
      ...addApi(1, 'urn:records', ['read']),
      replace('resource-authority-mapping', 'sample-profile read', { authorityString: 'Patient' }),
    );
    party = await RelyingParty.register(
      stack,
      { ...MACHINE, accessTokenFormat: 'jwt' },
      { grants: { 1: [] } },
    );
  });
  afterAll(() => stack.stop());

  const token = async () => (await party.ownToken({ resource: 'urn:records' })).access_token;
  const signer = async () => decodeProtectedHeader(await token()).kid;
  const published = async (http = stack.http) =>
    (await http.get('/jwks')).body.keys.map(({ kid }) => kid);
  const generate = async (attributes) =>
    (await stack.batch([add('signing-key', undefined, attributes)])).body[0].data;
  const statuses = async () =>
    Object.fromEntries(
      (await stack.callAdmin('get', '/signing-key')).body.data.map(({ id, attributes }) => [
        id,
        attributes.status,
      ]),
    );

  test('a new key is on every replica before it signs, and the old one stays for its tokens', async () => {
    const replica = await stack.replica();
    const [old, early] = [await signer(), await token()];
    const { id, attributes } = await generate({ algorithm: 'RS256' });
    expect([attributes.status, await published(replica)]).toEqual(['waiting', [old, id]]);
    await stack.catchUp();
    expect(await signer()).toBe(old);

    await stack.arrange(replace('signing-key', id, { signsFrom: '2000-01-01' }));
    expect([await signer(), await statuses()]).toEqual([id, { [old]: 'retired', [id]: 'signing' }]);
    const { body: jwks } = await replica.get('/jwks');
    for (const each of [early, await token()]) await jwtVerify(each, createLocalJWKSet(jwks));
    expect(JSON.stringify(jwks)).not.toContain('"d"');

    await stack.batch([remove('signing-key', old)]);
    expect(await published(replica)).toEqual([id]);
  });

  test('deactivating a key hands over at once, also in what the issuer signs for providers', async () => {
    const old = await signer();
    const { id } = await generate();
    await stack.arrange(replace('signing-key', old, { active: false }));
    expect([await signer(), await published()]).toEqual([id, [id, old]]);

    await stack.http.get('/api/userinfo').expect(401);
    const assertion = new URLSearchParams(
      stack.tap.requests('umaServer', '/token').at(-1).body,
    ).get('client_assertion');
    expect(decodeProtectedHeader(assertion).kid).toBe(id);
  });

  test('keys rotate on schedule, once for all replicas, and spent ones go', async () => {
    const current = await signer();
    await stack.sql(
      `UPDATE signing_key SET signs_from = ${Date.now() - 89.5 * DAY_MS} WHERE id = '${current}'`,
    );
    await stack.sql(
      `UPDATE signing_key SET deactivated_at = ${Date.now() - 2 * DAY_MS} WHERE id <> '${current}'`,
    );
    await Promise.all([stack.replica(), stack.replica()]);
    const keys = await statuses();
    expect(Object.values(keys).sort()).toEqual(['signing', 'waiting']);
    expect([(await published()).sort(), await signer()]).toEqual([
      Object.keys(keys).sort(),
      current,
    ]);
  });

  test('reseal moves all data to the new encryption key, beside running services', async () => {
    const reseal = (keys) =>
      new Promise((resolve) => {
        const main = createRequire(import.meta.url).resolve('@assentry/admin/dist/main.js');
        const env = { ...stack.options.variables, ENCRYPTION_KEYS: keys.join() };
        execFile(
          process.execPath,
          [main, 'reseal', '--config', stack.options.configFile],
          { env },
          (error, stdout, stderr) => resolve([error?.code ?? 0, stdout + stderr]),
        );
      });
    const keyIds = async () =>
      new Set(
        JSON.stringify(await stack.dump())
          .matchAll(/sealed:([^"]+)/g)
          .map(([, jwe]) => decodeProtectedHeader(jwe).kid),
      );
    const [{ data }] = await stack.arrange(
      add(
        'client-secret',
        undefined,
        { name: 'second' },
        { client: link('registered-client', party.id) },
      ),
    );
    const { rot, accessToken } = await stack.connect();
    const shared = await stack.share(rot);
    await stack.read(shared).expect(200);
    // The issuer counts that use a little later, and still under the old key.
    await eventually(async () =>
      expect(await stack.sql('SELECT id FROM gateway_use WHERE requests > 0')).toHaveLength(1),
    );
    const before = await keyIds();

    await stack.sql(`UPDATE person SET refresh_lease_until = ${Date.now() + DAY_MS}`);
    expect(await reseal([NEW_KEY, OLD_KEY])).toEqual([
      1,
      expect.stringContaining('still under an old key'),
    ]);
    await stack.sql('UPDATE person SET refresh_lease_until = 0');
    expect(await reseal([NEW_KEY, OLD_KEY])).toEqual([
      0,
      expect.stringContaining('moved to the first key: 1.'),
    ]);
    const after = await keyIds();
    expect([after.size, after.isDisjointFrom(before)]).toEqual([1, true]);

    const replica = await stack.replica({ ENCRYPTION_KEYS: NEW_KEY });
    await stack.read(shared, undefined, replica).expect(200);
    await stack.read(accessToken, '/userinfo', replica).expect(200);
    await replica
      .post('/discover/token')
      .auth(party.clientId, data.meta.secret)
      .type('form')
      .send({ grant_type: 'client_credentials' })
      .expect(200);
    expect(await reseal([OLD_KEY])).toEqual([1, expect.stringContaining('not in encryption.keys')]);
  });
});
