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
import { ATOMIC, JSON_PATCH, startAdmin } from './start-admin.ts';

describe.each(engines)('on %s', (engine) => {
  let admin;
  beforeAll(async () => {
    admin = await startAdmin(engine);
  });
  afterAll(() => admin.stop());
  beforeEach(async () => {
    await admin.clear();
    await admin.batch(oneOfEach().map(add)).expect(200);
  });

  const unlinked = (data) => ({ ...data, relationships: undefined });
  const linkage = async (location, name) =>
    [(await admin.get(`${location}/relationships/${name}`).expect(200)).body.data]
      .flat()
      .map(({ id }) => id);
  const tagOf = async (location) => (await admin.get(location).expect(200)).headers.etag;
  const rename = (name) => ({ type: 'resource', id: 1, attributes: { name } });

  describe('relationship routes', () => {
    test('create a member, or the one that is linked to', async () => {
      const { body } = await admin
        .send('post', `/${MAPPING}/1/scopes?include=pathMapping`, {
          data: unlinked(scope(2, 'write')),
        })
        .expect(201)
        .expect('Location', `${admin.url}/${SCOPE}/2`);
      expect(body.included).toMatchObject([{ type: MAPPING, id: '1' }]);
      await admin.send('post', `/${MAPPING}/1/path`, { data: path(2) }).expect(201);
      expect([
        await linkage(`/${MAPPING}/1`, 'scopes'),
        await linkage(`/${MAPPING}/1`, 'path'),
      ]).toEqual([['1', '2'], ['2']]);
      await admin.send('post', `/${MAPPING}/1/scopes`, { data: scope(3, 'x', 2) }).expect(409);
      await admin
        .send('post', `/${MAPPING}/9/scopes`, { data: unlinked(scope(3, 'x')) })
        .expect(404);
    });

    test('link, set and unlink from either side', async () => {
      await admin.batch([mapping(2, { method: 'PUT' }), scope(2, 'write', 2)].map(add)).expect(200);
      const scopes = (method, ...ids) =>
        admin
          .send(method, `/${MAPPING}/1/relationships/scopes`, {
            data: ids.map((id) => ({ type: SCOPE, id })),
          })
          .expect(204);
      await scopes('post', 2);
      expect(await linkage(`/${SCOPE}/2`, 'pathMapping')).toEqual(['1']);
      await admin
        .send('patch', `/${SCOPE}/1/relationships/pathMapping`, link(MAPPING, 2))
        .expect(204);
      expect(await linkage(`/${MAPPING}/2`, 'scopes')).toEqual(['1']);
      await scopes('patch', 1);
      await admin.get(`/${SCOPE}/2`).expect(404);
      await scopes('delete', 1);
      expect(await linkage(`/${MAPPING}/1`, 'scopes')).toEqual([]);
    });

    test('refuse to add to a to-one, to empty it, or to change what is derived', async () => {
      await admin.create(resource(2)).expect(201);
      await admin
        .send('post', '/resource/1/relationships/authServer', link(PROVIDER, 1))
        .expect(405);
      await admin.send('patch', '/resource/1/relationships/authServer', { data: null }).expect(400);
      await admin
        .send('patch', `/${AUTHORITY}/record-1%20read/relationships/resource`, link('resource', 2))
        .expect(403);
      await admin
        .send('post', '/resource/2/authorityMappings', { data: authority('record-1 write') })
        .expect(403);
      await admin
        .send('post', '/resource/2/authorityMappings', { data: authority('record-2 write') })
        .expect(201);
    });

    test('take back a resource just as it was read, without a new version', async () => {
      for (const { type, id } of oneOfEach()) {
        const { body, headers } = await admin.get(`/${type}/${encodeURIComponent(id)}`);
        await admin.update(body.data).expect(204).expect('ETag', headers.etag);
      }
    });
  });

  describe('Atomic Operations', () => {
    test('add, update and remove, by id and by lid', async () => {
      const local = (type, lid) => ({ type, lid });
      const { body } = await admin
        .atomic([
          { op: 'add', data: { ...path(undefined), lid: '1' } },
          {
            op: 'add',
            href: `/${MAPPING}`,
            data: {
              type: MAPPING,
              lid: 'm',
              attributes: { method: 'put' },
              relationships: { resource: link('resource', 1), path: { data: local(PATH, '1') } },
            },
          },
          { op: 'update', data: { ...local(PATH, '1'), attributes: { path: '/renamed' } } },
          {
            op: 'add',
            ref: { ...local(MAPPING, 'm'), relationship: 'scopes' },
            data: [{ type: SCOPE, id: '1' }],
          },
          { op: 'remove', ref: { type: MAPPING, id: '1' } },
          { op: 'remove', href: `${admin.url}/${AUTHORITY}/record-1%20read` },
        ])
        .expect(200)
        .expect('Content-Type', ATOMIC);
      const [{ data: newPath }, { data: newMapping }, ...others] = body['atomic:results'];
      expect(others).toEqual([{}, {}, {}, {}]);
      expect(newPath.attributes.path).toBe('/renamed');
      expect(newMapping).toMatchObject({
        attributes: { method: 'PUT' },
        relationships: { path: link(PATH, newPath.id), scopes: { data: [{ id: '1' }] } },
      });
      expect((await admin.get(`/${PATH}/1`)).body.data.attributes.path).toBe('/api/1');
      expect((await admin.get(`/${AUTHORITY}`)).body.data).toEqual([]);
    });

    test('answer 204 when nothing is created, and need their media type', async () => {
      await admin
        .atomic([{ op: 'update', ref: { type: 'resource', id: 1 }, data: rename('x') }])
        .expect(204);
      await admin.send('post', '/operations', { 'atomic:operations': [] }).expect(415);
      await admin.send('post', '/operations', {}, ATOMIC).expect(400);
    });

    test.each([
      [
        404,
        '/1/data/relationships/authServer/data',
        {
          op: 'add',
          data: {
            ...resource(2),
            relationships: { authServer: { data: { type: PROVIDER, lid: '1' } } },
          },
        },
      ],
      [409, '/1/data/lid', { op: 'add', data: { ...client(3), lid: 'c' } }],
      [409, '/1', { op: 'remove', ref: { type: PROVIDER, id: 1 } }],
      [
        400,
        '/1/ref/relationshp',
        { op: 'remove', ref: { type: MAPPING, id: 1, relationshp: 'scopes' }, data: [] },
      ],
      [
        400,
        '/1/data',
        { op: 'remove', ref: { type: MAPPING, id: 1 }, data: [{ type: SCOPE, id: 1 }] },
      ],
      [400, '/1/op', { op: 'replace', data: rename('x') }],
      [400, '/1', { op: 'remove', data: rename('x') }],
      [400, '/1/href', { op: 'remove', href: `/${MAPPING}/1/scopes` }],
      [403, '/1', { op: 'remove', ref: { type: 'audit-event', id: 1 } }],
    ])('fail whole, with %i at %s', async (status, pointer, operation) => {
      const before = await admin.dump();
      const { body } = await admin
        .atomic([{ op: 'add', data: { ...client(2), lid: 'c' } }, operation])
        .expect(status);
      expect(body.errors).toMatchObject([{ source: { pointer: `/atomic:operations${pointer}` } }]);
      expect(await admin.dump()).toEqual(before);
    });
  });

  describe('versions', () => {
    test('of operators who read the same one, exactly one writes', async () => {
      const tag = await tagOf('/resource/1');
      const answers = await Promise.all(
        ['a', 'b', 'c', 'd'].map((name) => admin.update(rename(name)).set('If-Match', tag)),
      );
      expect(answers.map(({ status }) => status).sort()).toEqual([204, 412, 412, 412]);
      expect(answers.find(({ status }) => status === 204).headers.etag).toBe(
        await tagOf('/resource/1'),
      );
    });

    test('If-Match takes a list or a star, guards a delete, and is never ignored', async () => {
      await admin
        .update(rename('a'))
        .set('If-Match', `"0", ${await tagOf('/resource/1')}`)
        .expect(204);
      await admin.update(rename('b')).set('If-Match', '*').expect(204);
      await admin.update(rename('c')).set('If-Match', '3').expect(400);
      await admin.delete('/registered-client/1').set('If-Match', '"0"').expect(412);
      await admin
        .delete('/registered-client/1')
        .set('If-Match', await tagOf('/registered-client/1'))
        .expect(204);
      await admin.batch([]).set('If-Match', '"1"').expect(400);
    });

    test("a change to a mapping's scopes is a change to the mapping", async () => {
      const tag = await tagOf(`/${MAPPING}/1/relationships/scopes`);
      await admin
        .send('post', `/${MAPPING}/1/scopes`, { data: unlinked(scope(2, 'write')) })
        .set('If-Match', tag)
        .expect(201);
      await admin
        .send('patch', `/${MAPPING}/1/relationships/scopes`, { data: [] })
        .set('If-Match', tag)
        .expect(412);
    });

    test('in a batch, meta.version is held against the row as the batch found it', async () => {
      const { version } = (await admin.get('/resource/1')).body.data.meta;
      const change = (name) => ({
        op: 'replace',
        path: '/resource/1',
        value: { ...rename(name), meta: { version } },
      });
      await admin.batch([change('a'), change('b')]).expect(200);
      expect(await tagOf('/resource/1')).toBe(`"${version + 1}"`);
      expect((await admin.batch([change('c')]).expect(400)).body[0].errors[0].status).toBe('412');
      const [ref, meta] = [{ type: SCOPE, id: 1 }, { version: 0 }];
      await admin.atomic([{ op: 'remove', ref, meta }]).expect(412);
      await admin.atomic([{ op: 'remove', ref, data: { ...ref, meta } }]).expect(412);
      await admin
        .batch([{ op: 'remove', path: `/${SCOPE}`, value: { ...ref, meta } }])
        .expect(400, /"412"/);
      await admin
        .batch([{ op: 'remove', path: `/${SCOPE}/1`, mtea: meta }])
        .expect(400, /did you mean/);
    });

    test('a row that is made again shares none with the one before', async () => {
      const tag = await tagOf(`/${AUTHORITY}/record-1%20read`);
      await admin
        .batch([
          { op: 'remove', path: `/${AUTHORITY}/record-1 read` },
          add(authority('record-1 read', 'NEW')),
        ])
        .expect(200);
      await admin.update(authority('record-1 read', 'STALE')).set('If-Match', tag).expect(412);
    });
  });

  test.each([
    ['post', '/resource', { data: resource(undefined) }],
    ['post', '/resource', { data: resource(undefined, { resourceId: 'record-1' }) }],
    ['post', `/${MAPPING}/1/scopes`, { data: unlinked(scope(undefined, 'write')) }],
    ['patch', '/resource/1', { data: rename('x') }],
    ['delete', `/${MAPPING}/1`, ''],
    ['delete', `/${MAPPING}/1/relationships/scopes`, { data: [{ type: SCOPE, id: 1 }] }],
    ['patch', '', [add(provider('p')), add(path('x', {}, 'p'))], JSON_PATCH],
    [
      'post',
      '/operations',
      { 'atomic:operations': [{ op: 'add', data: path(undefined) }] },
      ATOMIC,
    ],
  ])(
    'a dry run of %s %s gives the same answer, and stores nothing',
    async (method, location, body, type = undefined) => {
      const before = await admin.dump();
      const essence = ({ status, text, headers }) => [status, text, headers.etag, headers.location];
      const dry = await admin.send(method, `${location}?dryRun=true`, body, type);
      expect(await admin.dump()).toEqual(before);
      expect(essence(await admin.send(method, `${location}?dryRun=false`, body, type))).toEqual(
        essence(dry),
      );
    },
  );

  test('a mistyped dry run is refused rather than run', async () => {
    for (const query of ['dryrun=true', 'dryRun=yes'])
      await admin.delete(`/registered-client/1?${query}`).expect(400);
    await admin.get('/registered-client/1').expect(200);
  });

  test('the id of a deleted row is not given out again', async () => {
    const { id } = (await admin.create(client(undefined))).body.data;
    await admin.delete(`/registered-client/${id}`).expect(204);
    expect((await admin.create(client(undefined))).body.data.id).toBe(String(Number(id) + 1));
  });
});
