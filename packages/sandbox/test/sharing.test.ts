import { makeProof } from '@assentry/wallet';
import { decodeJwt, SignJWT } from 'jose';
import { parse } from 'node-html-parser';
import * as oauth from 'openid-client';
import { engines } from '../../../test/databases.ts';
import { addApi, addBuiltIn, BUILT_IN, protect } from './operations.ts';
import { refusal, RelyingParty } from './relying-party.ts';
import { eventually, inForce, ONE, READ_PROFILE, Stack, TWO } from './stack.ts';

const HOUR = 3600;
const resource = 'urn:records';

describe.each(engines)('on %s', (engine) => {
  let stack;
  let replica;
  beforeAll(async () => {
    stack = await Stack.start({ engine, settings: { 'rot.implementation-strategy': 'HMAC-JWT' } });
    replica = await stack.replica();
    await stack.arrange(
      addBuiltIn(stack.url),
      ...addApi(1, resource, ['read', 'write'], { name: 'Records', allowOfflineAccess: true }),
      ...protect('/api/records', { resource: 1, server: BUILT_IN }),
    );
    stack.tap.answer('api', '/records', () => ({ body: {} }));
  });
  afterAll(() => stack.stop());

  async function register(clientName, attributes) {
    const app = await RelyingParty.register(
      stack,
      { clientName, ...attributes },
      { grants: { 1: [] } },
    );
    await stack.catchUp(replica);
    return app;
  }
  const ask = (app, how) => app.signIn({ resource, scope: 'openid email read write' }, how);
  const read = ({ access_token }, http) => stack.read(access_token, '/api/records', http);

  async function visit(person = ONE) {
    const browser = stack.browser();
    const page = await browser.press(await browser.open(`${stack.url}/sharing`), person);
    const history = async () =>
      JSON.parse((await browser.open(`${stack.url}/sharing/history.json`)).html);
    const party = async (name) => (await history()).access.find((each) => each.name === name);
    const revoke = async (name) => {
      const { id } = await party(name);
      const csrf = parse(page.html).querySelector('[name=csrf]').getAttribute('value');
      return browser.open(`${stack.url}/sharing/revoke`, new URLSearchParams({ csrf, party: id }));
    };
    return { browser, page, history, party, revoke };
  }

  describe('on the consent page', () => {
    test('a scope that is unticked is not granted, and one that was not offered cannot be added', async () => {
      const app = await register('Picky');
      const edit = (form) => {
        form.delete('scope.1', 'write');
        form.set('scope', 'profile');
      };
      const tokens = await ask(app, { edit });
      expect(tokens.scope).toBe('read');
      expect(await (await visit()).party('Picky')).toMatchObject({
        scopes: ['openid'],
        resources: [{ name: 'Records', scopes: ['read'] }],
      });
    });

    test('unticking all that the client came for is a denial', async () => {
      expect(
        await refusal(ask(await register('Nothing'), { edit: (form) => form.delete('scope.1') })),
      ).toBe('access_denied');
    });

    test('a wallet that is not let share gets no ROT', async () => {
      await expect(
        stack.connect({ edit: (form) => form.delete('scope', 'fpx_rot') }),
      ).rejects.toThrow(/fpx_rot/);
    });

    test('the chosen duration bounds the grant and its tokens', async () => {
      const app = await register('Brief', { accessTokenTtl: 5 * HOUR });
      const edit = (form) => form.set('duration', HOUR);
      const tokens = await ask(app, { edit });
      const limit = Date.now() / 1000 + HOUR;
      expect(tokens.expires_in).toBeLessThanOrEqual(HOUR);
      for (const token of [tokens.access_token, (await app.refresh(tokens)).access_token])
        expect((await app.introspect(token)).exp).toBeLessThanOrEqual(limit + 1);
      expect(Date.parse((await (await visit()).party('Brief')).until) / 1000).toBeCloseTo(
        limit,
        -2,
      );

      const odd = await stack.authorize((await app.begin()).url, {
        edit: (form) => form.set('duration', 10 ** 9),
      });
      expect(odd.origin).toBe(stack.url);
    });

    test('giving less than before ends the tokens that had more', async () => {
      const [app, browser] = [await register('Second thoughts'), stack.browser()];
      const again = (edit) =>
        app.signIn({ resource, scope: 'read write', prompt: 'consent' }, { browser, edit });
      const [first, elsewhere] = [await again(), await ask(app)];
      await again();
      await read(first).expect(200);
      await read(await again((form) => form.delete('scope.1', 'write'))).expect(200);
      for (const tokens of [first, elsewhere]) await read(tokens).expect(401);
    });

    test('access that is not to outlast a sign-out does not, whatever the resource allows', async () => {
      const [app, browser] = [await register('Online'), stack.browser()];
      const edit = (form) => form.delete('scope', 'offline_access');
      const tokens = await app.signIn(
        { resource, scope: 'openid offline_access read' },
        { browser, edit },
      );
      await app.signIn({ resource, scope: 'openid read' }, { browser });
      await browser.press(await browser.open(oauth.buildEndSessionUrl(app.config)), 'Sign out');
      await read(tokens).expect(401);
    });
  });

  describe('at /sharing', () => {
    test('a person sees who has access, and the uses that every replica has counted', async () => {
      const tokens = await ask(await register('Counted'));
      for (const http of [stack.http, replica, replica]) await read(tokens, http).expect(200);
      await stack.read(tokens.access_token, '/api/userinfo').expect(401);

      const { browser, history, party } = await visit();
      await eventually(async () => expect((await party('Counted')).requests).toBe(3));
      expect((await history()).history.filter((entry) => entry.party === 'Counted')).toEqual([
        {
          party: 'Counted',
          wallets: [],
          resource: 'Records',
          scopes: ['read', 'write'],
          requests: 3,
          firstAt: expect.stringMatching(/Z$/),
          lastAt: expect.stringMatching(/Z$/),
        },
      ]);
      const page = await browser.open(`${stack.url}/sharing`);
      expect(parse(page.html).text).toMatch(/Counted used Records 3 times/);
      expect(page.headers.get('cache-control')).toBe('no-store');
      expect(JSON.stringify(await (await visit(TWO)).history())).not.toContain('Counted');
      expect(JSON.stringify((await stack.dump()).gateway_use)).not.toMatch(/patient|api-1/);
    });

    test('revoking an app ends its tokens everywhere, and no others', async () => {
      const [app, other] = [await register('Revoked'), await register('Kept')];
      const tokens = [
        await ask(app),
        await ask(app),
        await ask(app, { person: TWO }),
        await ask(other),
      ];
      const statuses = () =>
        Promise.all(tokens.map(async (each) => (await read(each, replica)).status));
      expect(await statuses()).toEqual([200, 200, 200, 200]);

      const { revoke, party } = await visit();
      expect((await revoke('Revoked')).html).toContain('That access has ended');
      await inForce();
      expect(await statuses()).toEqual([401, 401, 200, 200]);
      expect(await refusal(app.refresh(tokens[0]))).toBe('invalid_grant');
      expect(await party('Revoked')).toBeUndefined();
    });

    test("an outside server's client is shown once it has called, and can be revoked alone", async () => {
      const { rot } = await stack.connect();
      const tokenOf = async (clientId) => {
        const proof = await makeProof(rot, {
          clientId,
          permissions: [READ_PROFILE],
          pseudonym: rot.pseudonyms[0],
        });
        return stack.tokenFor({
          client_id: clientId,
          permissions: [{ ...READ_PROFILE, rot: proof }],
        });
      };
      const [used, unused, other] = [
        await tokenOf('<lab>'),
        await tokenOf('<lab>'),
        await tokenOf('pharmacy'),
      ];
      const status = async (token, http) => (await stack.read(token, '/api/userinfo', http)).status;
      expect([await status(used), await status(used, replica), await status(other)]).toEqual([
        200, 200, 200,
      ]);

      const { page, party, revoke } = await visit();
      expect(page.html).toContain('&lt;lab&gt;');
      expect(await party('<lab>')).toMatchObject({
        server: 'Sample UMA server',
        wallets: ['Sample Wallet'],
        resources: [{ name: 'Profile', scopes: ['read'] }],
      });
      await revoke('<lab>');
      await inForce();
      expect([
        await status(used, replica),
        await status(unused),
        await status(other, replica),
      ]).toEqual([401, 401, 200]);
      expect(await party('<lab>')).toBeUndefined();
      // The person may agree again.
      expect(await status(await tokenOf('<lab>'))).toBe(200);

      expect(await party('Sample Wallet')).toMatchObject({
        isWallet: true,
        lastUsedAt: expect.any(String),
      });
      await revoke('Sample Wallet');
      expect([await status(other), await party('pharmacy')]).toEqual([401, undefined]);
    });

    test('each scope is shown with its own end', async () => {
      const app = await register('Mixed');
      await app.signIn(
        { resource, scope: 'read write' },
        { edit: (form) => form.set('duration', HOUR) },
      );
      await app.signIn({ resource, scope: 'read' });
      const { page, party } = await visit();
      const hoursLeft = ({ scopes, until }) => [
        scopes,
        Math.round((Date.parse(until) - Date.now()) / HOUR / 1000),
      ];
      expect((await party('Mixed')).resources.map(hoursLeft)).toEqual([
        [['read'], 90 * 24],
        [['write'], 1],
      ]);
      expect(page.html).toContain('Only until');
    });

    test("a revocation holds when the wallet's clock is ahead, and the listed proof has just ended", async () => {
      const { rot, wallet, accessToken } = await stack.connect();
      const tokenOf = async (pseudonym) => {
        const claims = decodeJwt(
          await makeProof(rot, { clientId: 'early', permissions: [READ_PROFILE], pseudonym }),
        );
        const proof = await new SignJWT({ ...claims, iat })
          .setProtectedHeader({ alg: 'HS256', typ: 'rot+jwt' })
          .sign(Buffer.from(rot.secret, 'base64url'));
        return stack.tokenFor({
          client_id: 'early',
          permissions: [{ ...READ_PROFILE, rot: proof }],
        });
      };
      const iat = Math.floor(Date.now() / 1000) + 25;
      await stack.read(await tokenOf(rot.pseudonyms[0])).expect(200);
      const { browser, page, party } = await visit();
      const { id } = await party('early');
      await wallet.revoke(accessToken, { pseudonym: rot.pseudonyms[0] });
      await browser.press(page, 'Revoke access', (form) => form.set('party', id));
      await stack.read(await tokenOf(rot.pseudonyms[1])).expect(401, /revoked this client/);
    });

    test('whoever signs in next with a browser does not find the last person there', async () => {
      const { browser, history } = await visit();
      const app = await register('Shared device');
      await browser.press(await browser.open(oauth.buildEndSessionUrl(app.config)), 'Sign out');
      // The provider asks by script before it lets another person in.
      await browser.cookies.setCookie('_session=; Path=/; Max-Age=0', stack.samples.provider.url);
      await app.signIn({}, { browser, person: TWO });
      await browser.open(`${stack.url}/sharing`);
      expect((await history()).subject).toBe('patient-2');
    });

    test('nothing is shown or done without the sign-in and a form of the page', async () => {
      const tokens = await ask(await register('Guarded'));
      const { browser, page, party } = await visit();
      const { id } = await party('Guarded');
      const other = await visit(TWO);
      const csrfOf = ({ html }) => parse(html).querySelector('[name=csrf]').getAttribute('value');
      const post = async (from, path, csrf) =>
        (await from.open(`${stack.url}/sharing/${path}`, new URLSearchParams({ csrf, party: id })))
          .status;
      for (const path of ['revoke', 'erase', 'sign-out']) {
        expect(await post(stack.browser(), path, csrfOf(page))).toBe(400);
        expect(await post(browser, path, csrfOf(other.page))).toBe(403);
      }
      await post(other.browser, 'revoke', csrfOf(other.page));
      await read(tokens).expect(200);

      expect((await stack.browser().open(`${stack.url}/sharing/history.json`)).html).toContain(
        'Sign in to',
      );
      await browser.press(page, 'Sign out');
      expect((await browser.open(`${stack.url}/sharing`)).html).toContain('Sign in to');
      const stranger = stack.browser();
      expect(
        (await stranger.press(await stranger.open(`${stack.url}/sharing`), 'Cancel')).status,
      ).toBe(403);
    });

    test('erasing leaves no row of the person, even of uses that a replica had not written yet', async () => {
      const app = await register('Erased');
      const [mine, theirs] = [await ask(app, { person: TWO }), await ask(app)];
      const shared = await stack.share((await stack.connect({ person: TWO })).rot);
      const { id } = (await stack.callAdmin('get', '/person?filter=subject==patient-2')).body
        .data[0];
      const { browser } = await visit(TWO);
      for (const tokens of [mine, theirs]) await read(tokens, replica).expect(200);

      const done = await browser.press(
        await browser.open(`${stack.url}/sharing/erase`),
        'Erase everything',
      );
      expect(done.html).toContain('Everything is erased');
      await inForce();
      await read(mine, replica).expect(401);
      await stack.read(shared).expect(401);

      // The replica writes both people's uses in one batch.
      const { party } = await visit();
      await eventually(async () => expect((await party('Erased')).requests).toBe(1));
      const holding = Object.entries(await stack.dump()).filter(([, rows]) =>
        JSON.stringify(rows).includes(id),
      );
      expect(holding.map(([table]) => table)).toEqual(['revocation']);
    });

    test('an issuer that is stopped writes its last counts', async () => {
      const tokens = await ask(await register('Last'));
      const leaving = await stack.replica();
      await read(tokens, leaving).expect(200);
      await leaving.stop();
      expect((await (await visit()).party('Last')).requests).toBe(1);
    });
  });
});
