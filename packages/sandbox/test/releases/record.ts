import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeProof } from '@assentry/wallet';
import { parse } from 'yaml';
import { productOf } from '../../../../test/databases.ts';
import { addApi, addBuiltIn, BUILT_IN, protect } from '../operations.ts';
import { RelyingParty, UMA } from '../relying-party.ts';
import { Stack } from '../stack.ts';

/** Backs up a running deployment as docs/operations.md says, and notes what its users hold. */
export async function record(engine, folder) {
  const product = productOf(engine);
  mkdirSync(folder, { recursive: true });
  await using stack = await Stack.start({
    engine,
    settings: { 'rot.implementation-strategy': 'HMAC-JWT' },
  });
  const resource = `${stack.url}/api/records`;
  await stack.arrange(
    addBuiltIn(stack.url),
    ...addApi(1, resource, ['read'], { allowOfflineAccess: true }),
    ...protect('/api/records', { resource: 1, server: BUILT_IN }),
  );
  const grantTypes = ['authorization_code', 'refresh_token', 'client_credentials', UMA];
  const app = await RelyingParty.register(
    stack,
    { clientId: 'app', grantTypes },
    { grants: { 1: [] } },
  );
  const tokens = await app.signIn({ resource, scope: 'read' });
  const { rot, accessToken } = await stack.connect();
  stack.tap.answer('api', '/records', () => ({ body: {} }));
  await stack.read(tokens.access_token, '/api/records').expect(200);

  const settings = parse(readFileSync(stack.options.configFile, 'utf8'));
  const kept = [
    'server.url',
    'encryption.keys',
    'fpx.oidc.provider.federated.federated_issuer',
    'rot.implementation-strategy',
  ];
  const permissions = [{ resource_id: 'api-1', resource_scopes: ['read'] }];
  const held = {
    settings: Object.fromEntries(kept.map((key) => [key, settings[key]])),
    clientSecret: app.secret,
    accessToken: tokens.access_token,
    refreshToken: tokens.refresh_token,
    walletToken: accessToken,
    proof: await makeProof(rot, { clientId: 'app', permissions, pseudonym: rot.pseudonyms[0] }),
    upstreamToken: stack.tap.requests('api', '/records')[0].headers.authorization,
    jwks: (await stack.http.get('/jwks')).body,
    at: Date.now(),
  };
  writeFileSync(join(folder, `${product}.json`), `${JSON.stringify(held, null, 2)}\n`, {
    flag: 'wx',
  });
  if (engine === 'sqlite') return await stack.sql(`VACUUM INTO '${join(folder, 'sqlite.db')}'`);
  const { port, pathname } = new URL(stack.databaseUrl);
  const server = ['--no-defaults', '--host=127.0.0.1', `--port=${port}`, '--user=root'];
  writeFileSync(
    join(folder, `${product}.sql`),
    execFileSync(product === 'mariadb' ? 'mariadb-dump' : 'mysqldump', [
      ...server,
      '--single-transaction',
      '--no-tablespaces',
      '--skip-comments',
      pathname.slice(1),
    ]),
  );
}
