import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { gzipSync } from 'node:zlib';
import { engines } from '../../../test/databases.ts';
import {
  add,
  authority,
  client,
  link,
  mapping,
  oneOfEach,
  PATH,
  path,
  provider,
  resource,
  scope,
} from './resources.ts';
import { JSON_API, startAdmin, TOKEN } from './start-admin.ts';

const SECOND_TOKEN = 'the-token-that-comes-next';

describe.each(engines)('on %s', (engine) => {
  let admin;
  let before;
  beforeAll(async () => {
    admin = await startAdmin(engine, { ADMIN_STATICTOKEN: `${TOKEN},${SECOND_TOKEN}` });
    await admin.batch(oneOfEach().map(add)).expect(200);
    before = await admin.dump();
  });
  afterAll(() => admin.stop());
  afterEach(async () => expect(await admin.dump()).toEqual(before));

  const list = (headers) => admin.anonymous.get('/json-api/resource').set(headers);

  test.each([TOKEN, `Bearer ${TOKEN}`, `bearer ${SECOND_TOKEN}`])(
    '%j is let in',
    async (header) => {
      await list({ Authorization: header, ApiVersion: 'v1.0' }).expect(200);
    },
  );

  test.each([
    undefined,
    '',
    'Bearer',
    `${TOKEN}x`,
    TOKEN.slice(0, -1),
    TOKEN.toUpperCase(),
    `Basic ${TOKEN}`,
  ])('%j is not', async (header) => {
    const { body } = await list(header === undefined ? {} : { Authorization: header })
      .expect(401)
      .expect('WWW-Authenticate', /^Bearer/);
    expect(body.errors[0].status).toBe('401');
  });

  test('the probes need no token', async () => {
    await admin.anonymous.get('/healthz').expect(200);
    await admin.anonymous.get('/readyz').expect(200);
  });

  test('another ApiVersion is refused', async () => {
    const { body } = await list({ Authorization: TOKEN, ApiVersion: 'v2' }).expect(400);
    expect(body.errors[0].detail).toContain('ApiVersion must be v1.0');
  });

  test.each([
    [
      'malformed JSON',
      '{"data":\n {"clientSecret": hunter2}}',
      JSON_API,
      400,
      'not valid JSON at line 2, column 19',
    ],
    ['a trailing comma', '{"data": {},}', JSON_API, 400, 'not valid JSON at line 1'],
    [
      'a member twice',
      '{"data": 1, "data": 2}',
      JSON_API,
      400,
      'column 13: this member is given twice',
    ],
    ['endless values', `[${'0,'.repeat(500_000)}0]`, JSON_API, 413, 'over 500000 values'],
    ['an empty body', '', JSON_API, 400, 'empty'],
    ['a code page', Buffer.from('{"hunter2": "é"}', 'latin1'), JSON_API, 400, 'not valid UTF-8'],
    ['endless nesting', '['.repeat(100_000), JSON_API, 400, 'nested over 32 levels'],
    ['a list for a document', '[]', JSON_API, 400, 'the body must be an object'],
    ['a document without data', '{}', JSON_API, 400, 'the resource must be an object'],
    ['plain JSON', '{}', 'application/json', 415, `must be ${JSON_API}`],
    ['an unknown media type parameter', '{}', `${JSON_API}; version=2`, 415, `must be ${JSON_API}`],
    ['a body over the limit', ' '.repeat(10 * 1024 * 1024 + 1), JSON_API, 413, 'over 10 MB'],
  ])('%s is refused with the cause', async (_name, body, type, status, cause) => {
    const answer = await admin.send('post', '/resource', body, type).expect(status);
    expect(answer.body.errors[0].detail).toContain(cause);
    expect(answer.text).not.toContain('hunter2');
  });

  test('the limit holds for a compressed body too', async () => {
    await admin
      .send('post', '/resource', gzipSync(Buffer.alloc(11 * 1024 * 1024, ' ')))
      .set('Content-Encoding', 'gzip')
      .expect(413);
  });

  test.each([
    ['*/*', 200],
    ['application/json', 200],
    ['text/html, application/*;q=0.8', 200],
    [`${JSON_API}; profile="https://a.example/x,y"`, 200],
    [`${JSON_API}; version=2, ${JSON_API};q=0.5`, 200],
    [`${JSON_API}; version=2, */*`, 406],
    [`${JSON_API}; ext="https://unknown.example"`, 406],
    [`${JSON_API};q=0`, 406],
    ['text/html', 406],
  ])('Accept: %s gives %i', async (accept, status) => {
    await admin
      .get('/resource')
      .set('Accept', accept)
      .expect(status)
      .expect('Content-Type', JSON_API);
    await admin.batch([]).set('Accept', accept).expect(200);
  });

  test('a body that says it is over the limit is refused before it is sent', async () => {
    const headers = { Authorization: TOKEN, 'Content-Type': JSON_API, 'Content-Length': 2 ** 30 };
    const request = httpRequest(`${admin.url}/resource`, { method: 'POST', headers }).on(
      'error',
      () => undefined,
    );
    request.flushHeaders();
    const [response] = await once(request, 'response');
    request.destroy();
    expect(response.statusCode).toBe(413);
  });

  test('a byte-order mark, CRLF and UTF-16 give the same answer as a clean body', async () => {
    const clean = JSON.stringify({ data: resource(2, { name: 'Ünï 🏥 診療所' }) }, null, 2);
    const utf16 = (text) => Buffer.from(text, 'utf16le');
    const answerTo = async (body) =>
      (await admin.send('post', '/resource?dryRun=true', body).expect(201)).body;
    const expected = await answerTo(clean);
    expect(expected.data.attributes.name).toBe('Ünï 🏥 診療所');
    for (const body of [
      `\uFEFF${clean}`,
      clean.replaceAll('\n', '\r\n'),
      utf16(`\uFEFF${clean}`),
      utf16(clean),
      utf16(`\uFEFF${clean}`).swap16(),
    ]) {
      expect(await answerTo(body)).toEqual(expected);
    }
  });

  test('a batch needs its media type', async () => {
    expect((await admin.send('patch', '', []).expect(415)).body.errors[0].detail).toContain(
      'ext=jsonpatch',
    );
  });

  test.each([
    ['/resourse', 404, 'did you mean "resource"?'],
    ['/constructor', 404, 'there is no type'],
    ['/resource/x', 404, 'there is no resource with the id "x"'],
    ['/resource/99999999999999999999', 404, 'there is no resource'],
    ['/resource/%E0', 400, 'percent-encoded'],
    ['/resource?page[limit]=0', 400, 'page[limit] must be'],
    ['/resource?colour=red', 400, 'colour'],
    ['', 405, 'PATCH'],
  ])('GET %s is %i', async (location, status, cause) => {
    expect((await admin.get(location).expect(status)).body.errors[0].detail).toContain(cause);
  });

  const attribute = (name) => `/data/attributes/${name}`;
  test.each([
    [
      400,
      attribute('resourceId'),
      'resourceId is required',
      resource(2, { resourceId: undefined }),
    ],
    [400, attribute('name'), 'name must be a string', resource(2, { name: 5 })],
    [400, attribute('name'), 'at most 255 characters', resource(2, { name: '🙂'.repeat(256) })],
    [400, attribute('name'), 'lone surrogate', resource(2, { name: '\ud83d' })],
    [400, attribute('resorceId'), 'did you mean "resourceId"?', resource(2, { resorceId: 'x' })],
    [400, attribute('tenure'), 'has no attribute', client(2, { tenure: 'x' })],
    [400, attribute('path'), 'must start with "/"', path(2, { path: 'api/x' })],
    [400, attribute('path'), '".." segment', path(2, { path: '/api/../x' })],
    [400, attribute('path'), "the issuer's own endpoints", path(2, { path: '/userinfo' })],
    [409, attribute('path'), 'in another spelling', path(2, { path: '/api/%31' })],
    [409, attribute('method'), 'has the same path and method', mapping(2, { method: 'get' })],
    [400, attribute('method'), 'must be one of GET', mapping(2, { method: 'TRACE' })],
    [400, attribute('scope'), 'must be one scope', scope(2, 'read write')],
    [400, attribute('clientSecret'), 'is required', provider(2, { clientSecret: undefined })],
    [
      400,
      attribute('clientAuthenticationMethod'),
      'must be one of',
      provider(2, { clientAuthenticationMethod: 'magic' }),
    ],
    [
      400,
      attribute('additionalRequestParams'),
      'must not set redirect_uri',
      provider(2, { additionalRequestParams: { redirect_uri: 'x' } }),
    ],
    [
      400,
      attribute('metaDataRaw'),
      'another issuer',
      provider(2, { metaDataRaw: '{"issuer": "https://b"}' }),
    ],
    [
      400,
      attribute('redirectUris'),
      'item 0 must be an absolute http',
      client(2, { redirectUris: ['javascript:alert(1)'] }),
    ],
    [400, attribute('grantTypes'), 'must be one of', client(2, { grantTypes: ['password'] })],
    [400, attribute('enabled'), 'true or false', client(2, { enabled: 'false' })],
    [400, '/data/id', 'from 0 to 2000000000', path(2147483647)],
    [400, '/data/id', 'from 0 to 2000000000', path(-1)],
    [400, '/data/id', 'with a space between', authority('record-1')],
    [
      400,
      '/data/relationships/authServer',
      'authServer is required',
      { ...resource(2), relationships: {} },
    ],
    [
      404,
      '/data/relationships/authServer/data',
      'there is no oauth-provider with the id "9"',
      resource(2, {}, 9),
    ],
    [
      404,
      '/data/id',
      'there is no resource with the resourceId "nothing"',
      authority('nothing read'),
    ],
    [
      409,
      '/data/relationships/authServer/data/type',
      'must be "oauth-provider"',
      { ...resource(2), relationships: { authServer: link(PATH, 1) } },
    ],
    [409, '/data/id', 'exists already', resource(1, { resourceId: 'other' })],
    [409, '/data/id', 'exists already', authority('record-1 read')],
    [
      409,
      attribute('resourceId'),
      'resource "1" has the same resourceId',
      resource(2, { resourceId: 'record-1' }),
    ],
    [
      409,
      attribute('clientId'),
      'has the same clientId',
      client(undefined, { clientId: 'client-1' }),
    ],
    [409, attribute('method'), 'has the same path and method', mapping(2)],
  ])('%i at %s: %s', async (status, pointer, cause, data) => {
    const { body } = await admin.create(data).expect(status);
    expect(body.errors).toMatchObject([
      { status: String(status), source: { pointer }, detail: expect.stringContaining(cause) },
    ]);
  });

  test('every fault of a resource is named at once', async () => {
    const { body } = await admin.create({ type: 'resource' }).expect(400);
    expect(body.errors.map(({ detail }) => detail)).toEqual([
      'resourceId is required',
      'type is required',
      'authServer is required',
    ]);
  });

  test("the body's type and id must be those of the URL", async () => {
    await admin.send('post', '/resource', { data: path(2) }).expect(409);
    await admin.send('patch', '/resource/1', { data: resource(2) }).expect(409);
  });
});
