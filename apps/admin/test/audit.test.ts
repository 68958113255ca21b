import { engines } from '../../../test/databases.ts';
import { purgeEvents } from '../src/audit/purge-events.ts';
import { add, client, MAPPING, oneOfEach, path, provider, resource, SCOPE } from './resources.ts';
import { JSON_API, startAdmin, TOKEN } from './start-admin.ts';

const [DEPLOY, AUDITOR] = ['the-token-of-the-pipeline', 'the-token-of-the-auditor'];

describe.each(engines)('on %s', (engine) => {
  let admin;
  beforeAll(async () => {
    admin = await startAdmin(engine, {
      ADMIN_TOKENS_DEPLOY_TOKEN: DEPLOY,
      ADMIN_TOKENS_AUDITOR_TOKEN: AUDITOR,
      ADMIN_TOKENS_AUDITOR_READONLY: 'true',
      ADMIN_TRUSTEDPROXIES: '127.0.0.1',
    });
  });
  afterAll(() => admin.stop());
  beforeEach(async () => {
    await admin.clear();
    await admin.batch(oneOfEach().map(add)).expect(200);
  });

  const events = async (query = '') =>
    (await admin.get(`/audit-event?${new URLSearchParams(query)}`).expect(200)).body.data.map(
      ({ attributes }) => attributes,
    );
  const laterEvents = async () => (await events()).slice(oneOfEach().length);

  test('each row of a batch gets an event, with when, who and from where', async () => {
    const all = await events();
    expect(all.map(({ targetType, targetId }) => [targetType, targetId])).toEqual(
      oneOfEach().map(({ type, id }) => [type, String(id)]),
    );
    expect(new Set(all.map(({ revision }) => revision)).size).toBe(1);
    expect(all[3]).toMatchObject({
      action: 'create',
      token: expect.stringMatching(/^fingerprint:[\da-f]{10}$/),
      address: '127.0.0.1',
      before: null,
      after: { path: '/api/1', authServer: '1' },
    });
    expect(Date.now() - Date.parse(all[0].time)).toBeLessThan(60_000);
    expect(admin.log[0]).toContain(all[0].token);
  });

  test('an update has the fields that changed, and names a secret without showing it', async () => {
    const change = client(1, { clientName: 'New', clientSecret: 'hunter2' });
    await admin
      .update(change)
      .set({ Authorization: DEPLOY, 'X-Forwarded-For': '203.0.113.7' })
      .expect(204);
    expect(await laterEvents()).toEqual([
      expect.objectContaining({
        action: 'update',
        token: 'deploy',
        address: '203.0.113.7',
        before: { clientName: null },
        after: { clientName: 'New' },
        changedSecrets: ['clientSecret'],
      }),
    ]);
    const everything = JSON.stringify([(await admin.dump()).audit_event, admin.log]);
    for (const secret of ['hunter2', 'as-secret', 'sealed:', TOKEN, DEPLOY])
      expect(everything).not.toContain(secret);
  });

  test('a delete has the whole row, and what it owned', async () => {
    await admin.delete(`/${MAPPING}/1`).expect(204);
    expect(await laterEvents()).toMatchObject([
      {
        action: 'delete',
        targetType: SCOPE,
        before: { scope: 'read', pathMapping: '1' },
        after: null,
      },
      {
        action: 'delete',
        targetType: MAPPING,
        before: { method: 'GET', path: '1', resource: '1' },
      },
    ]);
  });

  test('a new resourceId shows on the authority mappings that follow it', async () => {
    await admin.update(resource(1, { resourceId: 'new' })).expect(204);
    expect((await laterEvents())[1]).toMatchObject({
      targetId: 'new read',
      before: { resourceId: 'record-1' },
      after: { resourceId: 'new' },
    });
  });

  test('a write that fails or changes nothing leaves no event', async () => {
    await admin.batch([add(path(2)), add(resource(1))]).expect(400);
    await admin.update(provider(1)).expect(204);
    expect(await laterEvents()).toEqual([]);
  });

  test('a change whose event cannot be written is not made', async () => {
    await admin.sql('ALTER TABLE audit_event RENAME TO elsewhere');
    const { status } = await admin.create(path(2));
    await admin.sql('ALTER TABLE elsewhere RENAME TO audit_event');
    expect(status).toBe(500);
    await admin.get('/protected-http-path/2').expect(404);
  });

  test('events can be filtered and sorted, but not written', async () => {
    const hourAgo = new Date(Date.now() - 3_600_000).toISOString();
    expect(
      await events({
        filter: `time>${hourAgo};targetType==resource;action==create`,
        sort: '-time',
      }),
    ).toHaveLength(1);
    expect(await events({ filter: `time<${hourAgo}` })).toEqual([]);
    const [{ id }] = (await admin.get('/audit-event')).body.data;
    await admin.delete(`/audit-event/${id}`).expect(405).expect('Allow', 'GET, HEAD');
    await admin.create({ type: 'audit-event' }).expect(405);
    for (const operation of [
      add({ type: 'audit-event' }),
      { op: 'remove', path: `/audit-event/${id}` },
    ]) {
      expect((await admin.batch([operation]).expect(400)).body[0].errors[0].status).toBe('403');
    }
  });

  test('events go after the days of retention, or with 0 never', async () => {
    const purgeAfter = async (days, retention) => {
      await purgeEvents(
        admin.database,
        retention,
        Date.now() + days * 86_400_000,
        new AbortController().signal,
      );
      return (await events()).length;
    };
    expect([
      await purgeAfter(29.9, 30),
      await purgeAfter(9999, 0),
      await purgeAfter(30.1, 30),
    ]).toEqual([7, 7, 0]);
  });

  test('a read-only token reads and explains, but cannot even try a write', async () => {
    const asAuditor = (request) => request.set('Authorization', AUDITOR);
    await asAuditor(admin.get('/audit-event')).expect(200);
    await asAuditor(admin.get('/export')).expect(200);
    await asAuditor(admin.send('post', '/explain', { method: 'GET', path: '/api/1' })).expect(200);
    for (const write of [
      () => admin.create(path(2)),
      () => admin.update(path(1)),
      () => admin.delete('/registered-client/1?dryRun=true'),
      () => admin.send('post', `/${MAPPING}/1/scopes`, {}),
      () => admin.send('patch', `/${MAPPING}/1/relationships/scopes`, { data: [] }),
      () => admin.batch([]),
      () => admin.atomic([]),
      () => admin.send('post', '/apply?dryRun=true', {}),
    ]) {
      await asAuditor(write()).expect(403, /auditor is read-only/);
    }
  });

  test('wrong tokens are throttled by address, and a right one still gets in', async () => {
    const attempt = (token, address = '203.0.113.9') =>
      admin.anonymous
        .get('/json-api/resource')
        .set({ Authorization: token, 'X-Forwarded-For': address });
    for (let count = 0; count < 10; count++) await attempt('wrong').expect(401);
    await attempt('wrong').expect(429).expect('Retry-After', '60').expect('Content-Type', JSON_API);
    await attempt(TOKEN).expect(200);
    await attempt('wrong').expect(429);
    await attempt('wrong', '203.0.113.10').expect(401);
  });
});
