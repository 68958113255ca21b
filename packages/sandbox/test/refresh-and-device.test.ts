import { setTimeout as sleep } from 'node:timers/promises';
import * as oauth from 'openid-client';
import { engines } from '../../../test/databases.ts';
import { addApi, addBuiltIn } from './operations.ts';
import { DEVICE, refusal, RelyingParty } from './relying-party.ts';
import { ONE, Stack } from './stack.ts';

describe.each(engines)('on %s, below a path', (engine) => {
  let stack;
  beforeAll(async () => {
    stack = await Stack.start({
      engine,
      basePath: '/rsa',
      settings: { 'server.trustedProxies': ['127.0.0.1'] },
    });
    await stack.arrange(addBuiltIn(stack.url), ...addApi(1, 'urn:records', ['read']));
  });
  afterAll(() => stack.stop());

  const register = (attributes, options) => RelyingParty.register(stack, attributes, options);

  test('the metadata is where RFC 8414 puts it', async () => {
    const config = await oauth.discovery(new URL(stack.url), 'any', {}, undefined, {
      algorithm: 'oauth2',
      execute: [oauth.allowInsecureRequests],
    });
    expect(config.serverMetadata().token_endpoint).toBe(`${stack.url}/discover/token`);
  });

  describe('a refresh token', () => {
    test('is replaced at each use, and bringing an old one ends the grant', async () => {
      const party = await register();
      const first = await party.signIn();
      const third = await party.refresh(await party.refresh(first));
      expect(await party.isActive(third)).toBe(true);
      expect(await refusal(party.refresh(first))).toBe('invalid_grant');
      expect([await party.isActive(third), await refusal(party.refresh(third))]).toEqual([
        false,
        'invalid_grant',
      ]);
    });

    test('stays the same where rotation is off', async () => {
      const party = await register({ refreshTokenRotation: false });
      const tokens = await party.signIn();
      await party.refresh(tokens);
      expect((await party.refresh(tokens)).refresh_token).toBe(tokens.refresh_token);
    });

    test('may be used again, also at once, within the grace period but not after it', async () => {
      const party = await register({ refreshTokenGracePeriod: 60 });
      const first = await party.signIn();
      const answers = [
        ...(await Promise.all([1, 2, 3].map(() => party.refresh(first)))),
        await party.refresh(first),
      ];
      for (const tokens of answers) expect(await party.isActive(tokens)).toBe(true);
      await party.update({ refreshTokenGracePeriod: 1 });
      await sleep(1000);
      expect(await refusal(party.refresh(first))).toBe('invalid_grant');
      expect(await party.isActive(answers[0])).toBe(false);
    });

    test('leaves one chain at most when relatives are used at once', async () => {
      const party = await register({ refreshTokenGracePeriod: 60 });
      const twice = async (tokens) =>
        refusal(party.refresh(tokens).then((next) => party.refresh(next)));
      for (let round = 0; round < 4; round++) {
        const parent = await party.signIn();
        const [first, second] = [await party.refresh(parent), await party.refresh(parent)];
        expect(await Promise.all([first, round % 2 ? second : parent].map(twice))).toContain(
          'invalid_grant',
        );
      }
    });

    test.each(['parent', 'sibling'])(
      'ends the grace of its %s when it is used, so a thief cannot keep a chain',
      async (relative) => {
        const party = await register({ refreshTokenGracePeriod: 60 });
        const parent = await party.signIn();
        const [sibling, kept] = [await party.refresh(parent), await party.refresh(parent)];
        const next = await party.refresh(kept);
        expect(await refusal(party.refresh({ parent, sibling }[relative]))).toBe('invalid_grant');
        expect(await party.isActive(next)).toBe(false);
      },
    );
  });

  describe('the device flow', () => {
    const device = (attributes) =>
      register(
        {
          tokenEndpointAuthMethod: 'none',
          grantTypes: [DEVICE, 'refresh_token'],
          redirectUris: [],
          ...attributes,
        },
        { grants: { 1: [] } },
      );
    const begin = (party, parameters) =>
      oauth.initiateDeviceAuthorization(party.config, { scope: 'openid email', ...parameters });
    const ask = (party, { device_code }) =>
      oauth.genericGrantRequest(party.config, DEVICE, { device_code });
    const enter = async ({ verification_uri_complete }, browser) =>
      browser.press(await browser.open(verification_uri_complete), 'Continue');

    async function toConsent(request, browser) {
      const page = await browser.press(await enter(request, browser), 'It is mine');
      return page.html.includes('Sign in to Sample Clinic') ? browser.press(page, ONE) : page;
    }

    test('gives the device its tokens once, after the person has consented', async () => {
      const [party, browser] = [await device(), stack.browser()];
      const request = await begin(party, { audience: 'urn:records', scope: 'openid read' });
      const consent = await toConsent(request, browser);
      expect(await refusal(ask(party, request))).toBe('authorization_pending');
      expect((await browser.press(consent, 'Allow')).html).toContain('Your device is connected');
      const stored = JSON.stringify(await stack.dump());
      for (const secret of [request.device_code, request.user_code.replace('-', '')])
        expect(stored).not.toContain(secret);

      const tokens = await oauth.pollDeviceAuthorizationGrant(party.config, {
        ...request,
        interval: 0.01,
      });
      expect(await party.introspect(tokens.access_token)).toMatchObject({
        sub: 'patient-1',
        aud: 'urn:records',
        scope: 'read',
      });
      expect((await enter(request, browser)).html).toContain('has been used already');
      expect(await refusal(ask(party, request))).toBe('invalid_grant');
    });

    test('asks about each device, and each can be revoked alone', async () => {
      const [party, browser] = [await device(), stack.browser()];
      const tokens = [];
      for (const request of [await begin(party), await begin(party)]) {
        await browser.press(await toConsent(request, browser), 'Allow');
        tokens.push(await ask(party, request));
      }
      await oauth.tokenRevocation(party.config, tokens[0].refresh_token);
      expect([await party.isActive(tokens[0]), await party.isActive(tokens[1])]).toEqual([
        false,
        true,
      ]);
    });

    test("keeps a device's grant apart from the browser's, which alone ends with a sign-out", async () => {
      const [party, browser] = [
        await register({ grantTypes: [DEVICE, 'authorization_code'] }),
        stack.browser(),
      ];
      const tokens = [await party.signIn({}, { browser })];
      const request = await begin(party);
      await browser.press(await toConsent(request, browser), 'Allow');
      tokens.push(await ask(party, request), await party.signIn({}, { browser }));
      await browser.press(await browser.open(oauth.buildEndSessionUrl(party.config)), 'Sign out');
      expect(await Promise.all(tokens.map((each) => party.isActive(each)))).toEqual([
        false,
        true,
        false,
      ]);
    });

    test('tells the device when the person cancels or denies, or its code has expired', async () => {
      const [party, browser] = [await device(), stack.browser()];
      const late = await begin(await device({ deviceCodeTtl: 1, clientId: 'late' }));
      const [cancelled, denied] = [await begin(party), await begin(party)];
      await browser.press(await enter(cancelled, browser), 'Cancel');
      expect((await browser.press(await toConsent(denied, browser), 'Deny')).html).toContain(
        'nothing was shared',
      );
      for (const request of [cancelled, denied])
        expect(await refusal(ask(party, request))).toBe('access_denied');

      await sleep(1000);
      expect((await enter(late, browser)).html).toContain('has expired');
      await stack.http
        .post('/discover/token')
        .type('form')
        .send({ grant_type: DEVICE, client_id: 'late', device_code: late.device_code })
        .expect(400, /expired_token/);
    });

    test('stops an address that guesses, and no other', async () => {
      const page = await stack.http.get('/device');
      const form = { xsrf: /name="xsrf" value="(.+?)"/.exec(page.text)[1], user_code: 'BBBB-BBBB' };
      const Cookie = page.headers['set-cookie'].map((cookie) => cookie.split(';')[0]).join('; ');
      const guess = (address) =>
        stack.http
          .post(address.includes('3') ? '/device/' : '/device')
          .set({ Cookie, 'X-Forwarded-For': address })
          .type('form')
          .send(form);
      const answers = await Promise.all(
        Array.from({ length: 15 }, (_, index) => guess(`192.0.2.${index}, 198.51.100.1`)),
      );
      expect(answers.filter(({ status }) => status === 429)).toHaveLength(5);
      expect((await guess('198.51.100.2')).status).not.toBe(429);
    });
  });
});
