import { VerifyError } from '@assentry/verify';
import { authenticate, requireAuthorities, requireScopes } from '@assentry/verify/express';
import express from 'express';
import * as fc from 'fast-check';
import { exportJWK } from 'jose';
import { holds } from '../../../test/properties.ts';
import { readAuthorization } from '../src/credentials.ts';
import { AUDIENCE, bearer, codeOf, FakeIssuer, makeKey, outcome } from './fake-issuer.ts';
import { send, serve, stopServers } from './servers.ts';

const ALGS = 'algs="RS256 PS256 ES256 EdDSA Ed25519"';

let issuer;
let verify;
let key;
let bound;
beforeEach(async () => {
  issuer = await FakeIssuer.start();
  verify = withDpop();
  key = await makeKey();
  bound = await issuer.jwt({ cnf: { jkt: key.kid } });
});
afterEach(stopServers);

const withDpop = (dpop, options) =>
  issuer.verifier({ dpop: { origin: AUDIENCE, ...dpop }, ...options });
const ask = (headers, url = `${AUDIENCE}/notes`, options = {}) =>
  verify.request(new Request(url, { headers }), options);
const proved = (claims, header) => issuer.dpop(bound, key, claims, header);

describe('the Authorization header', () => {
  test('is read whatever the case of the scheme and the spaces after it', async () => {
    const scheme = fc.constantFrom('Bearer', 'DPoP');
    const spelled = scheme.chain((name) =>
      fc.tuple(fc.constant(name), fc.mixedCase(fc.constant(name))),
    );
    const token = fc.stringMatching(/^[A-Za-z0-9._~+/-]+={0,2}$/);
    await holds(
      fc.property(spelled, fc.integer({ min: 1, max: 5 }), token, ([scheme, as], gap, token) => {
        expect(readAuthorization(as + ' '.repeat(gap) + token)).toEqual({ scheme, token });
      }),
    );
  });

  test('is accepted exactly when it follows the grammar, and is never echoed', async () => {
    const piece = fc.oneof(
      fc.constantFrom('Bearer ', 'DPoP ', ' ', ',', '=', '"', '\t', '\n', 'qqq'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const start = fc.constantFrom('', 'Bearer', 'Bearer ', 'dpop qqq');
    await holds(
      fc.property(start, fc.array(piece, { maxLength: 4 }), (first, pieces) => {
        const header = first + pieces.join('');
        const [, expected] = /^(?:bearer|dpop) +([a-z0-9._~+/-]+=*)$/i.exec(header) ?? [];
        let token;
        try {
          ({ token } = readAuthorization(header));
        } catch (error) {
          expect(error.challenge).toMatch(/^Bearer \w+="[^"]*"(, \w+="[^"]*")*$/);
          expect(error.message).not.toContain('qqq');
        }
        expect(token).toBe(expected);
      }),
    );
  });

  test('has a limit', async () => {
    expect(await codeOf(ask(bearer('a'.repeat(17_000))))).toBe('invalid_request');
  });
});

describe('a challenge', () => {
  test.each([
    [{}, 401, 'missing_token', /^Bearer realm="api"$/],
    [{ authorization: 'Basic YTpi' }, 401, 'unsupported_scheme', /^Bearer realm="api"$/],
    [{ authorization: 'DPoP token' }, 401, 'unsupported_scheme', /^Bearer realm="api"$/],
    [{ authorization: 'Bearer' }, 400, 'invalid_request', /^Bearer error="invalid_request", /],
    [bearer('a.b.c'), 401, 'invalid_token', /^Bearer error="invalid_token", [^,]+$/],
  ])('answers %j with %i and %s', async (headers, status, code, challenge) => {
    verify = issuer.verifier();
    const response = (await outcome(ask(headers))).toResponse();
    expect(response.status).toBe(status);
    expect(response.headers.get('www-authenticate')).toMatch(challenge);
    expect(response.headers.get('cache-control')).toBe('no-store');
    expect(await response.json()).toEqual({ code, message: expect.any(String) });
  });

  test('offers both schemes, with the error on the one that was used', async () => {
    expect((await outcome(ask({}))).challenge).toBe(`Bearer realm="api", DPoP ${ALGS}`);
    expect((await outcome(ask({ authorization: `DPoP ${bound}` }))).challenge).toBe(
      'Bearer realm="api", DPoP error="invalid_dpop_proof", ' +
        `error_description="the DPoP proof is missing", ${ALGS}`,
    );
  });

  test('names the scopes that are needed, in the scheme of the token', async () => {
    const error = await outcome(ask(await proved(), undefined, { scopes: ['notes:read', 'b'] }));
    expect(error.status).toBe(403);
    expect(error.challenge).toBe(
      'DPoP error="insufficient_scope", error_description="the token lacks a scope", ' +
        `scope="notes:read b", ${ALGS}`,
    );
  });

  test('cannot be broken out of by a message', () => {
    expect(new VerifyError('invalid_token', 'a"\r\n\\é b').challenge).toBe(
      'Bearer error="invalid_token", error_description="a b"',
    );
  });
});

describe('DPoP', () => {
  test.each([
    [{ htm: 'POST' }, {}, 'another method'],
    [{ htm: 'get' }, {}, 'another method'],
    [{ htu: undefined }, {}, 'another URL'],
    [{ ath: undefined }, {}, 'another access token'],
    [{ ath: 'other' }, {}, 'another access token'],
    [{ jti: undefined }, {}, 'needs a jti'],
    [{ jti: 'j'.repeat(257) }, {}, 'needs a jti'],
    [{ iat: undefined }, {}, 'wrong iat'],
    [{ padding: 'p'.repeat(8192) }, {}, 'too long'],
    [{}, { typ: 'JWT' }, 'wrong typ'],
    [{}, { jwk: undefined }, 'public key'],
  ])('refuses a faulty proof (%#)', async (claims, header, message) => {
    await expect(ask(await proved(claims, header))).rejects.toMatchObject({
      code: 'invalid_dpop_proof',
      status: 401,
      message: expect.stringContaining(message),
    });
  });

  test('refuses a proof with a private key, a shared key or a false signature', async () => {
    const shared = { alg: 'HS256', privateKey: new Uint8Array(32), jwk: { kty: 'oct', k: 'AA' } };
    for (const headers of [
      await proved({}, { jwk: await exportJWK(key.privateKey) }),
      await proved({}, { jwk: { ...key.jwk, p: 'AA' } }),
      await issuer.dpop(bound, shared),
      await issuer.dpop(bound, await makeKey(), {}, { jwk: key.jwk }),
    ])
      expect(await codeOf(ask(headers))).toBe('invalid_dpop_proof');
  });

  test.each([
    [-66, 'invalid_dpop_proof'],
    [-65, 'accepted'],
    [5, 'accepted'],
    [6, 'invalid_dpop_proof'],
  ])('a proof dated %i s from now is %s', async (offset, code) => {
    expect(await codeOf(ask(await proved({ iat: issuer.seconds + offset })))).toBe(code);
  });

  test.each([
    ['HTTPS://API.example:443/notes', '/notes', 'accepted'],
    [`${AUDIENCE}/notes?a#b`, '/notes?c', 'accepted'],
    [`${AUDIENCE}/%6eotes/a%2fb`, '/notes/a%2Fb', 'accepted'],
    [AUDIENCE, '/', 'accepted'],
    [`${AUDIENCE}/a/b`, '/a%2Fb', 'invalid_dpop_proof'],
    [`${AUDIENCE}/notes/`, '/notes', 'invalid_dpop_proof'],
    [`${AUDIENCE}/Notes`, '/notes', 'invalid_dpop_proof'],
    [`${AUDIENCE}:8443/notes`, '/notes', 'invalid_dpop_proof'],
    ['http://api.example/notes', '/notes', 'invalid_dpop_proof'],
    ['http://inside.example/notes', '/notes', 'invalid_dpop_proof'],
  ])('the htu %s at %s is %s', async (htu, path, code) => {
    expect(await codeOf(ask(await proved({ htu }), `http://inside.example${path}`))).toBe(code);
  });

  test('puts back the prefix that a proxy takes off', async () => {
    verify = withDpop({ pathPrefix: '/v1' });
    expect(await codeOf(ask(await proved({ htu: `${AUDIENCE}/v1/notes` })))).toBe('accepted');
    expect(await codeOf(ask(await proved()))).toBe('invalid_dpop_proof');
  });

  test('needs the scheme, the token and the key to agree', async () => {
    expect(await codeOf(verify(bound))).toBe('wrong_binding');
    expect(await codeOf(ask({ ...(await proved()), ...bearer(bound) }))).toBe('wrong_binding');
    expect(await codeOf(ask(await issuer.dpop(await issuer.jwt(), key)))).toBe('wrong_binding');
    expect(await codeOf(ask(await issuer.dpop(bound, await makeKey())))).toBe('wrong_binding');
  });

  test('can be required', async () => {
    verify = withDpop({ required: true });
    const token = await issuer.jwt();
    expect(await codeOf(ask(await proved()))).toBe('accepted');
    expect(await codeOf(verify(token))).toBe('unsupported_scheme');
    expect((await outcome(ask(bearer(token)))).challenge).toBe(`DPoP ${ALGS}`);
  });

  test('accepts a proof once, however early or late the copy comes', async () => {
    const headers = await proved({ iat: issuer.seconds + 5 });
    const codes = await Promise.all([codeOf(ask(headers)), codeOf(ask(headers))]);
    expect(codes.sort()).toEqual(['accepted', 'replayed_dpop_proof']);
    issuer.seconds += 70.9;
    expect(await codeOf(ask(headers))).toBe('replayed_dpop_proof');
  });

  test('lets two clients choose the same jti', async () => {
    const other = await makeKey('EdDSA');
    const token = await issuer.jwt({ cnf: { jkt: other.kid } });
    await ask(await proved({ jti: '1' }));
    expect(await codeOf(ask(await issuer.dpop(token, other, { jti: '1' })))).toBe('accepted');
  });

  test('refuses with a full store, where bad proofs take no room, until old ones end', async () => {
    verify = withDpop({ replayCapacity: 1 });
    expect(await codeOf(ask(await issuer.dpop(bound, await makeKey())))).toBe('wrong_binding');
    const first = await proved();
    await ask(first);
    expect(await outcome(ask(await proved()))).toMatchObject({
      code: 'replay_store_unavailable',
      status: 503,
    });
    expect(await codeOf(ask(first))).toBe('replayed_dpop_proof');
    issuer.seconds += 76;
    expect(await codeOf(ask(await proved()))).toBe('accepted');
  });

  test('sees a replay at another process through a shared store', async () => {
    const kept = new Map();
    const replayStore = { claim: async (id, seconds) => !kept.has(id) && !!kept.set(id, seconds) };
    const headers = await proved();
    verify = withDpop({ replayStore });
    await ask(headers);
    verify = withDpop({ replayStore });
    expect(await codeOf(ask(headers))).toBe('replayed_dpop_proof');
    expect([...kept]).toEqual([[expect.stringMatching(/^[\w-]{43}$/), 76]]);
  });

  test.each([
    ['fails', () => Promise.reject(new Error('down'))],
    ['is silent', () => new Promise(() => {})],
  ])('refuses with 503 when the store %s', async (_name, claim) => {
    // The keys come from memory, so that only the store can miss the short timeout.
    const documents = {
      issuer: issuer.url,
      jwks_uri: `${issuer.url}/jwks`,
      keys: issuer.keys.map(({ jwk, kid }) => ({ ...jwk, kid })),
    };
    const fetch = async () => Response.json(documents);
    verify = withDpop({ replayStore: { claim } }, { timeoutSeconds: 0.02, fetch });
    expect(await codeOf(ask(await proved()))).toBe('replay_store_unavailable');
  });
});

describe('Express', () => {
  /** Puts the middleware in front of a handler that shows `req.auth`, in a mounted router. */
  async function api(...middleware) {
    const app = express()
      .use('/notes', express.Router().use(...middleware), (req, res) => res.json(req.auth ?? {}))
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters.
      .use((error, _req, res, _next) => res.status(500).json({ failure: error.message }));
    const { url } = await serve(app);
    return (headers, path = '/notes') => send(url, path, headers);
  }

  test('sets req.auth, or answers with the challenge', async () => {
    const get = await api(authenticate(verify));
    expect((await get(bearer(await issuer.jwt()))).body.subject).toBe('person-1');
    expect((await get(await proved(), '/notes?page=2')).body.subject).toBe('person-1');
    expect(await get({}, `/notes?access_token=${await issuer.jwt()}`)).toEqual({
      status: 401,
      challenge: `Bearer realm="api", DPoP ${ALGS}`,
      body: { code: 'missing_token', message: 'the request has no access token' },
    });
  });

  test('requires all of the scopes and authorities', async () => {
    const get = await api(authenticate(verify), requireScopes('a', 'b'), requireAuthorities('X'));
    const having = async (scope, authorities) =>
      get(bearer(await issuer.jwt({ scope, authorities })));
    expect((await having('a b', ['X'])).status).toBe(200);
    expect(await having('a', ['X'])).toMatchObject({
      status: 403,
      challenge: expect.stringMatching(/^Bearer error="insufficient_scope", .*scope="a b"$/),
    });
    expect(await having('a b', ['Y'])).toMatchObject({
      status: 403,
      body: { code: 'insufficient_authority' },
    });
  });

  test('fails closed when a guard has no authenticate before it, whatever req.auth is', async () => {
    const impostor = (req, _res, next) => {
      req.auth = { scopes: ['a'], claims: {} };
      next();
    };
    expect(await (await api(impostor, requireScopes('a')))({})).toMatchObject({
      status: 500,
      body: { failure: 'requireScopes() needs authenticate(verify) before it on this route' },
    });
  });

  test('refuses a guard that asks for nothing or for no valid scope', () => {
    expect(() => requireScopes()).toThrow('at least one');
    expect(() => requireAuthorities()).toThrow('at least one');
    expect(() => requireScopes('a"b')).toThrow('without spaces, quotes');
  });

  test('refuses a repeated Authorization or DPoP header', async () => {
    const get = await api(authenticate(verify));
    const { authorization } = bearer(await issuer.jwt());
    expect((await get({ authorization: [authorization, authorization] })).status).toBe(400);
    const [one, two] = [await proved(), await proved()];
    const { body } = await get({ ...one, dpop: [one.dpop, two.dpop] });
    expect(body.message).toBe('the DPoP proof must be the only one');
  });

  test('lets neither the host nor an odd path decide what a proof is for', async () => {
    const get = await api(authenticate(verify));
    const spoofed = { host: 'other.example', 'x-forwarded-host': 'other.example' };
    for (const [htu, path] of [
      ['http://other.example/notes', '/notes'],
      ['https://other.example/notes', 'https://other.example/notes'],
      [`${AUDIENCE}/public`, '/notes/../public'],
      [`${AUDIENCE}/public`, '/notes/%2E%2e/public'],
      [`${AUDIENCE}/notes/a/b`, '/notes/a\\b'],
    ]) {
      const { body } = await get({ ...(await proved({ htu })), ...spoofed }, path);
      expect(body.message).toBe('the DPoP proof is for another URL');
    }
    expect((await get({ ...(await proved()), ...spoofed })).status).toBe(200);
  });

  test('takes one request through authenticate twice for no replay', async () => {
    const twice = await api(authenticate(verify), authenticate(verify));
    expect((await twice(await proved())).status).toBe(200);
    const other = withDpop({}, { audience: 'other' });
    const both = await api(authenticate(verify), authenticate(other));
    expect((await both(await proved())).body.code).toBe('wrong_audience');
  });

  test('takes a bearer token from getToken alone', async () => {
    const get = await api(authenticate(verify, { getToken: async (req) => req.get('x-token') }));
    const token = await issuer.jwt();
    expect((await get({ 'x-token': token })).status).toBe(200);
    expect((await get(bearer(token))).body.code).toBe('missing_token');
    expect((await get({ 'x-token': bound })).body.code).toBe('wrong_binding');
  });

  test('takes the thumbprint of the client certificate from an option', async () => {
    const get = await api(authenticate(verify, { getCertificateThumbprint: () => 'mine' }));
    const boundTo = async (print) => get(bearer(await issuer.jwt({ cnf: { 'x5t#S256': print } })));
    expect((await boundTo('mine')).status).toBe(200);
    expect((await boundTo('other')).status).toBe(401);
  });

  test('hands every refusal to onError, with the status and the challenge set', async () => {
    const onError = (error, _req, res) => res.json({ reason: error.code });
    const get = await api(authenticate(verify, { onError }), requireScopes('a'));
    expect(await get({})).toMatchObject({
      status: 401,
      challenge: expect.stringContaining('Bearer'),
      body: { reason: 'missing_token' },
    });
    expect(await get(bearer(await issuer.jwt()))).toMatchObject({
      status: 403,
      body: { reason: 'insufficient_scope' },
    });
  });

  test.each([
    ['getToken', new Error('broken')],
    ['getToken', undefined],
    ['onError', 'route'],
  ])('lets nothing through when %s throws %s', async (option, thrown) => {
    const get = await api(authenticate(verify, { [option]: () => Promise.reject(thrown) }));
    expect((await get({})).status).toBe(500);
  });
});
