import { readdirSync, readFileSync } from 'node:fs';
import { getRequestListener } from '@hono/node-server';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { createApp } from '../recipes/hono.ts';
import { appModule } from '../recipes/nestjs.ts';
import { AUDIENCE, bearer, FakeIssuer, makeKey } from './fake-issuer.ts';
import { send, serve, stopServers } from './servers.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const listeners = {
  hono: (verify) => getRequestListener(createApp(verify).fetch, { overrideGlobalObjects: false }),
  async nestjs(verify) {
    const adapter = new ExpressAdapter();
    const options = { logger: false, abortOnError: false };
    await (await NestFactory.create(appModule(verify), adapter, options)).init();
    return adapter.getInstance();
  },
};

describe.each(Object.keys(listeners))('the %s recipe', (name) => {
  let issuer;
  let call;
  beforeAll(async () => {
    issuer = await FakeIssuer.start();
    const { url } = await serve(
      await listeners[name](issuer.verifier({ dpop: { origin: AUDIENCE } })),
    );
    call = (headers, method) => send(url, '/notes', headers, method);
  });
  afterAll(stopServers);

  test('is in the manual as it runs here', () => {
    const code = read(`../recipes/${name}.ts`);
    expect(read('../../../docs/verify.md')).toContain(`\`\`\`ts\n${code}\`\`\``);
  });

  test('gives the handler the caller', async () => {
    expect((await call(bearer(await issuer.jwt()))).body).toEqual({ owner: 'person-1' });
  });

  test('challenges a request without a token', async () => {
    expect(await call({})).toMatchObject({
      status: 401,
      challenge: expect.stringMatching(/^Bearer realm="api", DPoP algs=/),
      body: { code: 'missing_token' },
    });
  });

  test('requires both the scope and the authority', async () => {
    const remove = async (claims) => call(bearer(await issuer.jwt(claims)), 'DELETE');
    expect((await remove({ authorities: ['EDITOR'] })).status).toBe(204);
    expect(await remove({})).toMatchObject({
      status: 403,
      body: { code: 'insufficient_authority' },
    });
    expect((await remove({ authorities: ['EDITOR'], scope: 'other' })).challenge).toContain(
      'scope="notes:read"',
    );
  });

  test('accepts a DPoP proof once', async () => {
    const key = await makeKey();
    const headers = await issuer.dpop(await issuer.jwt({ cnf: { jkt: key.kid } }), key);
    expect((await call(headers)).status).toBe(200);
    expect((await call(headers)).body.code).toBe('replayed_dpop_proof');
  });

  test('answers 503 when the issuer fails', async () => {
    issuer.faults.jwks = (res) => res.writeHead(500).end();
    issuer.seconds += 300;
    expect((await call(bearer(await issuer.jwt()))).status).toBe(503);
  });
});

test('the manual lists every error code with its status', () => {
  const codes = (text, pattern) =>
    [...text.matchAll(pattern)].map(([, code, status]) => `${code} ${status}`);
  const inSource = codes(read('../src/verify-error.ts'), /^ {2}(\w+): \[(\d{3}),/gm);
  expect(inSource).toContain('missing_token 401');
  expect(codes(read('../../../docs/verify.md'), /^\| `(\w+)` +\| (\d{3}) /gm)).toEqual(inSource);
});

test('the built package imports nothing but jose', () => {
  const imported = readdirSync(new URL('../dist', import.meta.url))
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => [...read(`../dist/${file}`).matchAll(/(?:from|import) ['"]([^.].*)['"];/g)])
    .map(([, name]) => name);
  expect([...new Set(imported)]).toEqual(['jose']);
});
