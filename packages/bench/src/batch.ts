/** Measures how the time of a JSON Patch batch grows with its length. Usage: [--database URL] */
import { randomBytes, randomUUID } from 'node:crypto';
import { mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { freePort, ServiceProcess } from '@assentry/sandbox';

const [SMALL, LARGE] = [500, 5000];
const ROUNDS = 5;
const MAX_RATIO = 12;

/** A provider, then the five rows that protect a path, over and over, linked by placeholders. */
function batchOf(length: number): object[] {
  const run = randomUUID();
  const add = (
    type: string,
    id: string,
    attributes: object,
    links: Record<string, [string, string]> = {},
  ): object => ({
    op: 'add',
    path: `/${type}`,
    value: {
      type,
      id,
      attributes,
      relationships: Object.fromEntries(
        Object.entries(links).map(([name, [to, toId]]) => [name, { data: { type: to, id: toId } }]),
      ),
    },
  });
  const authServer: [string, string] = ['oauth-provider', 'as'];
  const groups = Array.from({ length: length / 5 }, (_, index) => {
    const id = `${run}-${index}`;
    return [
      add('resource', id, { resourceId: id, type: 'urn:bench' }, { authServer }),
      add('protected-http-path', id, { path: `/api/${id}` }, { authServer }),
      add(
        'protected-resource-path-mapping',
        id,
        { method: 'GET' },
        { resource: ['resource', id], path: ['protected-http-path', id] },
      ),
      add(
        'protected-resource-path-mapping-scopes',
        id,
        { scope: 'read' },
        { pathMapping: ['protected-resource-path-mapping', id] },
      ),
      add('resource-authority-mapping', `${id} read`, { authorityString: 'READ' }),
    ];
  });
  const provider = add(...authServer, {
    name: 'AS',
    issuerUri: `https://as.example/${run}`,
    clientId: 'rs',
    clientSecret: 'secret',
  });
  return [provider, ...groups.flat()].slice(0, length);
}

const { values } = parseArgs({ options: { database: { type: 'string' } } });
using folder = mkdtempDisposableSync(join(tmpdir(), 'assentry-bench-'));
const [port, token] = [await freePort(), randomBytes(16).toString('hex')];
const configFile = join(folder.path, 'assentry.yaml');
writeFileSync(
  configFile,
  JSON.stringify({
    admin: { port, staticToken: token },
    database: { url: values.database ?? `sqlite:${join(folder.path, 'assentry.db')}` },
    encryption: { keys: randomBytes(32).toString('base64') },
  }),
);
await using resources = new AsyncDisposableStack();
await ServiceProcess.startAll(['admin'], { configFile, log: () => undefined }, resources);

async function millisecondsFor(length: number): Promise<number> {
  const body = JSON.stringify(batchOf(length));
  const headers = {
    Authorization: token,
    'Content-Type': 'application/vnd.api+json; ext=jsonpatch',
  };
  const began = performance.now();
  const response = await fetch(`http://127.0.0.1:${port}/json-api`, {
    method: 'PATCH',
    headers,
    body,
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`the batch was refused: ${answer.slice(0, 500)}`);
  return performance.now() - began;
}

// The first batch warms the process up. The others alternate, so that drift hits both lengths alike.
await millisecondsFor(LARGE);
const rounds: [number, number][] = [];
while (rounds.length < ROUNDS)
  rounds.push([await millisecondsFor(SMALL), await millisecondsFor(LARGE)]);

const median = (side: 0 | 1): number =>
  rounds.map((round) => round[side]).sort((a, b) => a - b)[(ROUNDS - 1) / 2] ?? NaN;
const ratio = median(1) / median(0);
process.stdout.write(
  `${SMALL} operations: ${median(0).toFixed(0)} ms; ${LARGE}: ${median(1).toFixed(0)} ms; ratio ${ratio.toFixed(1)} (at most ${MAX_RATIO})\n`,
);
process.exitCode = ratio <= MAX_RATIO ? 0 : 1;
