import { inspect } from 'node:util';
import { createVerifier, VerifyError } from '@assentry/verify';
import { base64url, exportJWK } from 'jose';
import { AUDIENCE, codeOf, CREDENTIALS, FakeIssuer, makeKey, outcome } from './fake-issuer.ts';
import { stopServers } from './servers.ts';

let issuer;
let verify;
beforeEach(async () => {
  issuer = await FakeIssuer.start();
  verify = issuer.verifier({ introspection: CREDENTIALS });
});
afterEach(stopServers);

describe.each(['jwt', 'opaque'])('a token (%s)', (format) => {
  test('tells who is calling and what they may do', async () => {
    const act = { sub: 'agent' };
    const token = await issuer[format]({ scope: 'a b', authorities: ['EDITOR'], act });
    expect(await verify(token)).toEqual({
      subject: 'person-1',
      clientId: 'app',
      scopes: ['a', 'b'],
      authorities: ['EDITOR'],
      expiresAt: new Date((issuer.seconds + 3600) * 1000),
      claims: expect.objectContaining({ act }),
    });
  });

  test('has no subject when the client acts for itself', async () => {
    const token = await issuer[format]({ sub: 'app', scope: undefined });
    expect(await verify(token)).toMatchObject({ subject: undefined, scopes: [], authorities: [] });
  });

  test.each([
    ['accepted', { aud: ['other', AUDIENCE] }],
    ['wrong_audience', { aud: `${AUDIENCE}/other` }],
    ['wrong_audience', { aud: [] }],
    ['wrong_audience', { aud: undefined }],
    ['wrong_issuer', { iss: 'https://other.example' }],
    ['wrong_issuer', { iss: undefined }],
    ['invalid_token', { nbf: 1_900_000_000 }],
    ['wrong_binding', { cnf: { jkt: 'key' } }],
    ['wrong_binding', { cnf: { kid: 'key' } }],
    ['wrong_binding', { cnf: { jkt: null } }],
    ['wrong_binding', { cnf: 'key' }],
  ])('gives %s with %o', async (code, claims) => {
    expect(await codeOf(verify(await issuer[format](claims)))).toBe(code);
  });

  test.each([
    { exp: undefined },
    { exp: 1e300 },
    { client_id: undefined },
    { sub: 7 },
    { scope: ['a'] },
    { authorities: 'EDITOR' },
  ])('is refused with the malformed claim %o', async (claims) => {
    const code = format === 'jwt' ? 'invalid_token' : 'issuer_unavailable';
    expect(await codeOf(verify(await issuer[format](claims)))).toBe(code);
  });

  test('expires after the clock tolerance', async () => {
    const token = await issuer[format]({ exp: issuer.seconds });
    issuer.seconds += 4;
    expect(await codeOf(verify(token))).toBe('accepted');
    issuer.seconds += 1;
    expect(await codeOf(verify(token))).toBe('expired_token');
  });

  test('that is bound to a certificate needs that certificate', async () => {
    const token = await issuer[format]({ cnf: { 'x5t#S256': 'mine' } });
    expect(await codeOf(verify(token))).toBe('wrong_binding');
    expect(await codeOf(verify(token, { certificateThumbprint: 'other' }))).toBe('wrong_binding');
    expect(await codeOf(verify(token, { certificateThumbprint: 'mine' }))).toBe('accepted');
  });

  test('must have every scope and authority that is asked for', async () => {
    const token = await issuer[format]({ scope: 'a b', authorities: ['X'] });
    const ask = (options) => codeOf(verify(token, options));
    expect(await ask({ scopes: ['b', 'a'], authorities: ['X'] })).toBe('accepted');
    expect(await ask({ scopes: ['a', 'X'] })).toBe('insufficient_scope');
    expect(await ask({ authorities: ['X', 'a'] })).toBe('insufficient_authority');
  });
});

describe('a JWT', () => {
  test.each(['RS256', 'PS256', 'ES256', 'EdDSA', 'Ed25519'])('may use %s', async (alg) => {
    issuer.keys = [await makeKey(alg)];
    expect(await codeOf(verify(await issuer.jwt()))).toBe('accepted');
  });

  test('may use the other name of EdDSA, also where algorithms are narrowed', async () => {
    const ecdsa = await issuer.jwt();
    issuer.keys.unshift(await makeKey('EdDSA'));
    const narrow = issuer.verifier({ algorithms: ['EdDSA'] });
    expect(await codeOf(narrow(await issuer.jwt({}, { alg: 'Ed25519' })))).toBe('accepted');
    expect(await codeOf(narrow(ecdsa))).toBe('wrong_algorithm');
  });

  test('of another type or algorithm is refused without a call to the issuer', async () => {
    const [, payload] = (await issuer.jwt()).split('.');
    const unsigned = `${base64url.encode('{"alg":"none","typ":"at+jwt"}')}.${payload}.`;
    const hmac = { ...issuer.keys[0], alg: 'HS256', privateKey: new Uint8Array(32) };
    expect(await codeOf(verify(unsigned))).toBe('wrong_algorithm');
    expect(await codeOf(verify(await issuer.jwt({}, {}, hmac)))).toBe('wrong_algorithm');
    expect(await codeOf(verify(await issuer.jwt({}, { typ: 'JWT' })))).toBe('wrong_type');
    expect(await codeOf(verify(await issuer.jwt({}, { typ: undefined })))).toBe('wrong_type');
    expect(await codeOf(verify(await issuer.jwt({}, { kid: undefined })))).toBe('invalid_token');
    expect(issuer.calls).toEqual({ metadata: 0, jwks: 0, introspect: 0 });
  });

  test('may spell its type in full', async () => {
    const token = await issuer.jwt({}, { typ: 'application/at+JWT' });
    expect(await codeOf(verify(token))).toBe('accepted');
  });

  test('that brings its own key is refused, and is not introspected', async () => {
    const forger = await makeKey();
    const header = { kid: issuer.keys[0].kid, jwk: forger.jwk, jku: `${issuer.url}/forged` };
    const token = issuer.opaque({}, await issuer.jwt({}, header, forger));
    expect(await codeOf(verify(token))).toBe('invalid_token');
    expect(issuer.calls).toEqual({ metadata: 1, jwks: 1, introspect: 0 });
  });

  test.each(['sub', 'iat', 'jti'])('must have %s', async (claim) => {
    expect(await codeOf(verify(await issuer.jwt({ [claim]: undefined })))).toBe('invalid_token');
  });
});

test.each([
  ['nothing', undefined, 'missing_token'],
  ['an empty string', '', 'missing_token'],
  ['a list', ['token'], 'invalid_token'],
  ['a whole header', 'Bearer token', 'invalid_token'],
  ['three parts of nothing', 'a.b.c', 'invalid_token'],
  ['five parts', 'a.b.c.d.e', 'invalid_token'],
  ['too long a token', 'a'.repeat(16_385), 'invalid_token'],
])('%s is refused without a call to the issuer', async (_name, token, code) => {
  expect(await codeOf(verify(token))).toBe(code);
  expect(issuer.calls.metadata).toBe(0);
});

describe('signing keys', () => {
  test('are fetched once for many calls', async () => {
    const token = await issuer.jwt();
    await Promise.all([verify(token), verify(token), verify(token)]);
    await verify(token);
    expect(issuer.calls).toEqual({ metadata: 1, jwks: 1, introspect: 0 });
  });

  test('are fetched again for an unknown kid, once in a cooldown', async () => {
    verify = issuer.verifier({ jwks: { cooldownSeconds: 10 } });
    await verify(await issuer.jwt());
    issuer.keys.unshift(await makeKey());
    const [rotated, madeUp] = [await issuer.jwt(), await issuer.jwt({}, { kid: 'made-up' })];
    issuer.seconds += 9;
    expect(await codeOf(verify(rotated))).toBe('unknown_key');
    issuer.seconds += 1;
    const codes = await Promise.all([madeUp, rotated, madeUp].map((jwt) => codeOf(verify(jwt))));
    expect(codes).toEqual(['unknown_key', 'accepted', 'unknown_key']);
    expect(await codeOf(verify(madeUp))).toBe('unknown_key');
    expect(issuer.calls.jwks).toBe(2);
  });

  test('stop working within the cache age once they are deleted', async () => {
    const token = await issuer.jwt();
    await verify(token);
    issuer.keys = [];
    issuer.seconds += 299;
    expect(await codeOf(verify(token))).toBe('accepted');
    issuer.seconds += 1;
    expect(await codeOf(verify(token))).toBe('unknown_key');
  });

  test('are not kept longer when the clock is set back', async () => {
    const token = await issuer.jwt();
    await verify(token);
    issuer.keys = [];
    issuer.seconds -= 1000;
    expect(await codeOf(verify(token))).toBe('unknown_key');
  });

  test('serve through an outage for their cache age, and the cooldown still holds', async () => {
    const [token, unknown] = [await issuer.jwt(), await issuer.jwt({}, { kid: 'new' })];
    await verify(token);
    issuer.faults.jwks = (res) => res.writeHead(500).end();
    issuer.seconds += 10;
    expect(await codeOf(verify(unknown))).toBe('issuer_unavailable');
    expect(await codeOf(verify(unknown))).toBe('issuer_unavailable');
    expect(await codeOf(verify(token))).toBe('accepted');
    expect(issuer.calls.jwks).toBe(2);
    issuer.seconds += 290;
    expect(await codeOf(verify(token))).toBe('issuer_unavailable');
  });

  test("that cannot be used are the issuer's fault", async () => {
    const [key] = issuer.keys;
    const token = await issuer.jwt();
    for (const keys of [
      [key, key],
      [{ ...key, jwk: { ...key.jwk, x: 'AA' } }],
      [{ ...key, jwk: await exportJWK(key.privateKey) }],
    ]) {
      issuer.keys = keys;
      expect(await codeOf(issuer.verifier()(token))).toBe('issuer_unavailable');
    }
  });
});

describe('introspection', () => {
  test('is not tried without credentials', async () => {
    expect(await codeOf(issuer.verifier()(issuer.opaque()))).toBe('invalid_token');
    expect(issuer.calls.introspect).toBe(0);
  });

  test.each([
    ['inactive_token', { active: false }],
    ['wrong_type', { token_type: undefined }],
    ['wrong_type', { token_type: 'refresh_token' }],
    ['issuer_unavailable', { active: 'true' }],
    ['issuer_unavailable', { token_type: 'DPoP' }],
  ])('gives %s for %o', async (code, answer) => {
    expect(await codeOf(verify(issuer.opaque(answer)))).toBe(code);
  });

  test('is shared by concurrent calls, and by default not cached', async () => {
    const token = issuer.opaque();
    const [first, second] = await Promise.all([verify(token), verify(token)]);
    expect(issuer.calls.introspect).toBe(1);
    expect(first.claims).not.toBe(second.claims);
    issuer.answers.clear();
    expect(await codeOf(verify(token))).toBe('inactive_token');
  });

  test('is cached when asked, but not past the expiry and not for an inactive token', async () => {
    verify = issuer.verifier({ introspection: { ...CREDENTIALS, cacheSeconds: 30 } });
    const [token, brief] = [issuer.opaque(), issuer.opaque({ exp: issuer.seconds + 1 })];
    (await verify(token)).claims.scope = 'changed';
    await verify(brief);
    issuer.answers.clear();
    issuer.seconds += 29;
    expect((await verify(token)).scopes).toEqual(['notes:read']);
    expect(await codeOf(verify(brief))).toBe('expired_token');
    issuer.seconds += 1;
    expect(await codeOf(verify(token))).toBe('inactive_token');
    expect(await codeOf(verify(issuer.opaque({}, token)))).toBe('accepted');
  });

  test('of JWTs, when asked, makes a revocation or a lost right hold at once', async () => {
    const always = issuer.verifier({ introspection: { ...CREDENTIALS, always: true } });
    const token = await issuer.jwt({ scope: 'a b', authorities: ['X', 'Y'] });
    issuer.opaque({ scope: 'b c', authorities: ['Y', 'Z'] }, token);
    expect(await always(token)).toMatchObject({ scopes: ['b'], authorities: ['Y'] });
    issuer.answers.clear();
    expect(await codeOf(always(token))).toBe('inactive_token');
    expect(await codeOf(verify(token))).toBe('accepted');
  });
});

describe.each(['metadata', 'jwks', 'introspect'])('an issuer whose %s endpoint', (endpoint) => {
  const makeToken = () => (endpoint === 'jwks' ? issuer.jwt() : issuer.opaque());

  test.each([
    ['fails', (res) => res.writeHead(500).end('{}'), /status 500/],
    ['refuses', (res) => res.writeHead(401).end('{}'), /status 401/],
    ['redirects', (res) => res.writeHead(307, { location: '/moved' }).end(), /status 307/],
    ['hangs up', (res) => res.destroy(), /could not be reached/],
    ['echoes the request', (res, token) => res.end(`<${token}>`), /no JSON object/],
    ['sends null', (res) => res.end('null'), /no JSON object/],
    ['sends an empty object', (res) => res.end('{}'), /another issuer|no list|did not say/],
    ['sends too much', (res) => res.write(' '.repeat(300_000)), /more than 262144 bytes/],
  ])('%s gives 503, until it recovers', async (_name, fault, message) => {
    const token = await makeToken();
    issuer.faults[endpoint] = fault;
    const error = await outcome(verify(token));
    expect(error).toBeInstanceOf(VerifyError);
    expect(error).toMatchObject({ code: 'issuer_unavailable', status: 503, challenge: undefined });
    expect(error.message).toMatch(message);
    expect(inspect(error, { depth: null })).not.toContain(token.slice(0, 8));
    expect(issuer.calls['/moved']).toBeUndefined();
    issuer.faults = {};
    expect(await codeOf(verify(token))).toBe('accepted');
  });

  test.each([
    ['is silent', () => {}],
    ['stalls in its answer', (res) => res.write('{')],
  ])('%s gives 503', async (_name, fault) => {
    issuer.faults[endpoint] = fault;
    verify = issuer.verifier({ introspection: CREDENTIALS, timeoutSeconds: 0.05 });
    await expect(verify(await makeToken())).rejects.toMatchObject({
      status: 503,
      message: expect.stringContaining('did not answer in 0.05 s'),
    });
  });
});

describe('discovery', () => {
  test('refuses metadata of another issuer, even by a slash', async () => {
    issuer.metadata = { issuer: `${issuer.url}/` };
    await expect(verify(await issuer.jwt())).rejects.toThrow('names another issuer');
  });

  test('finds an issuer whose name ends in a slash', async () => {
    const iss = `${issuer.url}/`;
    issuer.metadata = { issuer: iss };
    const token = await issuer.jwt({ iss });
    expect(await codeOf(issuer.verifier({ issuer: iss })(token))).toBe('accepted');
  });

  test('does not keep metadata that lacks an endpoint', async () => {
    issuer.metadata = { introspection_endpoint: undefined };
    await expect(verify(issuer.opaque())).rejects.toThrow('no URL in introspection_endpoint');
    issuer.metadata = {};
    expect(await codeOf(verify(issuer.opaque()))).toBe('accepted');
  });

  test.each([
    ['http://id.example/introspect', false, 'issuer_unavailable'],
    ['http://127.0.0.1/introspect', false, 'issuer_unavailable'],
    ['file:///introspect', true, 'issuer_unavailable'],
    ['http://id.example/introspect', true, 'inactive_token'],
    ['https://id.example/introspect', false, 'inactive_token'],
  ])('of the endpoint %s, with allowHttp %s, gives %s', async (url, allowHttp, code) => {
    const metadata = {
      issuer: 'https://id.example',
      jwks_uri: 'https://id.example/jwks',
      introspection_endpoint: url,
    };
    // Nothing leaves the process: this stands in for the network.
    const fetch = async (asked) => Response.json(asked === url ? { active: false } : metadata);
    const options = { issuer: metadata.issuer, introspection: CREDENTIALS, allowHttp, fetch };
    expect(await codeOf(issuer.verifier(options)('token'))).toBe(code);
  });
});

test('an error holds no token, claim or secret, and a 503 tells the caller no reason', async () => {
  const expired = await issuer.jwt({ exp: 1 });
  expect(inspect(await outcome(verify(expired)), { depth: null })).not.toMatch(/person-1|eyJ/);

  issuer.faults.introspect = (res) => res.writeHead(401).end(CREDENTIALS.clientSecret);
  const error = await outcome(verify('token'));
  expect(error.message).toContain('check clientId and clientSecret');
  expect(inspect(error, { depth: null })).not.toContain(CREDENTIALS.clientSecret);
  expect(await error.toResponse().json()).toEqual({
    code: 'issuer_unavailable',
    message: 'the token cannot be checked now',
  });
});

test.each([
  [{ issuer: undefined }, 'issuer must be'],
  [{ issuer: 'https://id.example?a' }, 'issuer must be'],
  [{ issuer: 'https://name:word@id.example' }, 'issuer must be'],
  [{ issuer: 'http://id.example' }, 'issuer must use https'],
  [{ issuer: 'http://127.0.0.1.example' }, 'issuer must use https'],
  [{ allowHttp: 'false' }, 'allowHttp must be'],
  [{ audience: undefined }, 'audience must be'],
  [{ algorithms: ['HS256'] }, 'algorithms must'],
  [{ algorithms: [] }, 'algorithms must'],
  [{ timeoutSeconds: 0 }, 'timeoutSeconds must be'],
  [{ clockToleranceSeconds: NaN }, 'clockToleranceSeconds must be'],
  [{ jwks: { cacheSeconds: -1 } }, 'jwks.cacheSeconds must be'],
  [{ introspection: { clientId: 'api' } }, 'introspection.clientSecret must be'],
  [{ introspection: { ...CREDENTIALS, cacheSeconds: 301 } }, 'introspection.cacheSeconds must be'],
  [{ dpop: {} }, 'dpop.origin must be'],
  [{ dpop: { origin: `${AUDIENCE}/v1` } }, 'dpop.origin must be'],
  [{ dpop: { origin: AUDIENCE, pathPrefix: 'v1/' } }, 'dpop.pathPrefix must'],
])('the option %j is refused at the start', (option, message) => {
  const options = { issuer: 'https://id.example', audience: AUDIENCE, ...option };
  expect(() => createVerifier(options)).toThrow(message);
});

test.each([{ scope: ['a'] }, { scopes: 'a' }, { scopes: ['a b'] }, { authorities: [undefined] }])(
  'the mistaken requirement %j lets nothing through',
  async (requirement) => {
    const token = await issuer.jwt({ scope: 'a b' });
    await expect(verify(token, requirement)).rejects.toMatchObject({ name: 'TypeError' });
  },
);
