import { engines } from '../../../test/databases.ts';
import {
  add,
  AUTHORITY,
  authority,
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
import { JSON_PATCH, startAdmin } from './start-admin.ts';

describe.each(engines)('on %s', (engine) => {
  let admin;
  beforeAll(async () => {
    admin = await startAdmin(engine);
  });
  afterAll(() => admin.stop());
  beforeEach(() => admin.clear());

  const seed = (...more) => admin.batch([...oneOfEach(), ...more].map(add)).expect(200);
  const linksOf = async (location, name) =>
    (await admin.get(location).expect(200)).body.data.relationships[name].data;
  const idsOf = async (type) => (await admin.get(`/${type}`)).body.data.map(({ id }) => id);
  const unlinked = (data) => ({ ...data, relationships: undefined });

  test("the requests of FPX's tooling work: numeric ids, nulls, a bare path and any Accept", async () => {
    const fpx = (request) => request.set({ Accept: '*/*', ApiVersion: 'v1.0' });
    const nulls = { defaultPrompt: null, additionalRequestParams: {}, metaDataRaw: null };
    await fpx(
      admin.create(provider(2, { clientAuthenticationMethod: 'PRIVATE_KEY_JWT', ...nulls })),
    ).expect(201);

    const first = await fpx(
      admin.batch([
        {
          ...add(resource(4, { description: null, iconUri: null, userId: null }, 2)),
          path: 'resource',
        },
        add(path(4, {}, 2)),
        { ...add(mapping(4, {}, { resourceId: 4, pathId: 4 })), path: `/${MAPPING}/-` },
      ]),
    )
      .expect(200)
      .expect('Content-Type', JSON_PATCH);
    expect(first.body).toMatchObject(
      ['resource', PATH, MAPPING].map((type) => ({ data: { type, id: '4' } })),
    );

    await fpx(admin.batch([add(scope(6, 'read', 4)), add(scope(7, 'write', 4))])).expect(200);
    await fpx(
      admin.batch([add(authority('record-4 read')), add(authority('record-4 write'))]),
    ).expect(200);
    expect(await linksOf(`/${MAPPING}/4`, 'scopes')).toEqual([
      { type: SCOPE, id: '6' },
      { type: SCOPE, id: '7' },
    ]);
    expect(await idsOf(AUTHORITY)).toEqual(['record-4 read', 'record-4 write']);
  });

  test('relationships may point to later operations, by id or by placeholder', async () => {
    const { body } = await admin
      .batch([
        add(scope('s', 'read', 'm')),
        add(mapping('m', {}, { resourceId: 9, pathId: 'p' })),
        add(path('p', {}, 'as')),
        add(resource(9, {}, 'as')),
        add(provider('as')),
        {
          op: 'replace',
          path: `/${PATH}/p`,
          value: { type: PATH, attributes: { path: '/renamed' } },
        },
      ])
      .expect(200);
    const [s, m, p, r, as] = body.map(({ data }) => data);
    expect([s, m, p, as].every(({ id }) => /^\d+$/.test(id))).toBe(true);
    expect(s.relationships.pathMapping).toMatchObject(link(MAPPING, m.id));
    expect(m.relationships).toMatchObject({
      resource: link('resource', '9'),
      path: link(PATH, p.id),
    });
    expect(r.relationships.authServer).toMatchObject(link(PROVIDER, as.id));
    expect(body[5]).toEqual({ data: null });
    expect((await admin.get(`/${PATH}/${p.id}`)).body.data.attributes.path).toBe('/renamed');
  });

  test("a new row may get its link from its owner's list, or from a later operation", async () => {
    await seed();
    const owner = mapping('m', { method: 'PUT' });
    owner.relationships.scopes = { data: [{ type: SCOPE, id: 'a' }] };
    const { body } = await admin
      .batch([
        add(owner),
        add(unlinked(scope('a', 'x'))),
        add(unlinked(scope('b', 'y'))),
        {
          op: 'replace',
          path: `/${SCOPE}/b/relationships/pathMapping`,
          value: { type: MAPPING, id: 'm' },
        },
      ])
      .expect(200);
    expect(await linksOf(`/${MAPPING}/${body[0].data.id}`, 'scopes')).toHaveLength(2);
  });

  test('a generated id keeps clear of one that a later operation supplies', async () => {
    const next = Number((await admin.create(provider(undefined)).expect(201)).body.data.id) + 1;
    const { body } = await admin.batch([add(provider('new')), add(provider(next))]).expect(200);
    expect(body.map(({ data }) => data.id)).toEqual([String(next + 1), String(next)]);
  });

  test('add on a relation creates and links, in both directions', async () => {
    await seed();
    const { body } = await admin
      .batch([
        { op: 'add', path: `/${MAPPING}/1/scopes/-`, value: unlinked(scope(undefined, 'write')) },
        { op: 'add', path: `/${MAPPING}/1/path`, value: path(2) },
      ])
      .expect(200);
    expect(await linksOf(`/${SCOPE}/${body[0].data.id}`, 'pathMapping')).toEqual({
      type: MAPPING,
      id: '1',
    });
    expect(await linksOf(`/${MAPPING}/1`, 'path')).toEqual({ type: PATH, id: '2' });
  });

  test('remove takes an id in the path, escaped as in a JSON Pointer, or in the value', async () => {
    await seed(authority('record-1 a/b~c'), scope(2, 'write'));
    const { body } = await admin
      .batch([
        { op: 'remove', path: `/${AUTHORITY}/record-1 a~1b~0c` },
        { op: 'remove', path: `/${SCOPE}`, value: { type: SCOPE, id: 2 } },
      ])
      .expect(200);
    expect(body).toEqual([{ data: null }, { data: null }]);
    expect([await idsOf(AUTHORITY), await idsOf(SCOPE)]).toEqual([['record-1 read'], ['1']]);
  });

  test('members are linked, set and unlinked, and an owned one goes when it is unlinked', async () => {
    await seed(mapping(2, { method: 'PUT' }), scope(2, 'b', 2), scope(3, 'c', 2), scope(4, 'd', 2));
    const change = async (op, ...ids) => {
      await admin
        .batch([
          {
            op,
            path: `/${MAPPING}/1/relationships/scopes`,
            value: ids.map((id) => ({ type: SCOPE, id })),
          },
        ])
        .expect(200);
      return (await linksOf(`/${MAPPING}/1`, 'scopes')).map(({ id }) => id);
    };
    expect(await change('add', 2)).toEqual(['1', '2']);
    expect(await change('replace', 2, 3)).toEqual(['2', '3']);
    expect(await change('remove', 2, 4)).toEqual(['3']);
    expect(await idsOf(SCOPE)).toEqual(['3', '4']);
  });

  test("a mapping's path and resource must end up with one authorization server", async () => {
    await seed(provider(2), path(2, {}, 2));
    const move = (type) => ({
      op: 'replace',
      path: `/${type}/1/relationships/authServer`,
      value: { type: PROVIDER, id: 2 },
    });
    for (const operation of [add(mapping(2, {}, { pathId: 2 })), move('resource'), move(PATH)]) {
      const { body } = await admin.batch([add(provider(3)), operation]).expect(400);
      expect(body[1].errors).toMatchObject([
        {
          status: '400',
          detail: expect.stringContaining('must have the same authorization server'),
        },
      ]);
    }
    await admin.batch([move('resource'), move(PATH)]).expect(200);
  });

  test('a row may be deleted and made again under the same id and name', async () => {
    await seed(path(2));
    await admin
      .batch([
        { op: 'remove', path: `/${PATH}/2` },
        add(path(2)),
        add(mapping(2, {}, { pathId: 2 })),
      ])
      .expect(200);
    expect(await linksOf(`/${PATH}/2`, 'pathMappings')).toHaveLength(1);
  });

  test.each([
    [
      'a dangling relationship',
      add(resource(3, {}, 99)),
      '404',
      '/1/value/relationships/authServer/data',
    ],
    [
      'a duplicate',
      add(resource(3, { resourceId: 'record-2' })),
      '409',
      '/1/value/attributes/resourceId',
    ],
    ['a repeated placeholder', add(resource('r', { resourceId: 'other' })), '409', '/1/value/id'],
    ['a missing field', add(resource(3, { type: undefined })), '400', '/1/value/attributes/type'],
    ['a missing row', { op: 'remove', path: '/resource/99' }, '404', '/1/path'],
    [
      'unlinking what is required',
      { op: 'remove', path: '/resource/1/relationships/authServer' },
      '400',
      '/1/value',
    ],
    [
      'orphaning a member',
      { op: 'replace', path: '/resource/1/relationships/pathMappings', value: [] },
      '409',
      '/1/value',
    ],
  ])('%s fails the whole batch, which writes nothing', async (_name, culprit, status, pointer) => {
    await seed();
    const before = await admin.dump();
    const { body } = await admin
      .batch([add(resource('r', { resourceId: 'record-2' })), culprit, add(path(2))])
      .expect(400);
    expect(body).toEqual([
      { errors: [{ title: 'Rolled back', detail: 'rolled back, because operation 1 failed' }] },
      { errors: [expect.objectContaining({ status, source: { pointer } })] },
      { errors: [{ title: 'Not run', detail: 'not run, because operation 1 failed' }] },
    ]);
    expect(await admin.dump()).toEqual(before);
  });

  test('a later operation that an earlier one needs gets the blame for its own fault', async () => {
    const { body } = await admin
      .batch([add(resource(1)), add(provider(1, { name: '' }))])
      .expect(400);
    expect(body.map(({ errors }) => errors[0].status)).toEqual([undefined, '400']);
  });

  test.each([
    [null, 'an operation must be an object'],
    [{ op: 'move', path: '/resource' }, 'op must be add, replace or remove'],
    [{ op: 'add', path: '/widget', value: {} }, 'there is no type "widget"'],
    [{ op: 'replace', path: '/resource', value: resource(1) }, 'the path of "replace" must be'],
    [
      { op: 'add', path: '/resource/1/relationships/owner', value: {} },
      'has no relationship "owner"',
    ],
  ])('the operation %j is refused', async (operation, cause) => {
    const { body } = await admin.batch([add(provider(1)), operation]).expect(400);
    expect(body).toMatchObject([
      { errors: [{ title: 'Not run' }] },
      { errors: [{ detail: expect.stringContaining(cause) }] },
    ]);
  });

  test('a batch must be a list, within the limit', async () => {
    await admin.batch({}).expect(400);
    await admin.batch(Array(10_001).fill(0)).expect(413);
    const crowded = {
      op: 'add',
      path: `/${MAPPING}/1/relationships/scopes`,
      value: Array(8000).fill({ type: SCOPE, id: 1 }),
    };
    await admin.batch(Array(4).fill(crowded)).expect(413, /30000 identifiers/);
    await admin.batch([]).expect(200, []);
  });
});
