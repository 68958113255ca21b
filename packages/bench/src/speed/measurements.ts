import { setTimeout as sleep } from 'node:timers/promises';
import { MACHINE, machineToken, mapping, read, statusOf } from '../rig/deployment.ts';
import { createDatabase, query, urlOf } from '../rig/mariadb.ts';
import type { Program } from '../rig/program.ts';
import { print, until } from '../rig/rig.ts';
import { startApacheGateway, startNginxGateway, startNodePeer } from './peers.ts';
import { gatewayLoad, median, type Ours, PEOPLE, type Stage, tokenLoad } from './stage.ts';
import { type Load, runLoad } from './wrk.ts';

const MAX_MB = 250;

const tokensOf = ({ people }: Ours): string[] => people.map(({ token }) => token);

async function gateway(stage: Stage): Promise<void> {
  const { rig, upstream, parties } = stage;
  const ours = await stage.ours();
  await using nginx = await startNginxGateway(rig, upstream.url, parties.url);
  await using apache = await startApacheGateway(rig, upstream.url, parties.url);
  await using bare = await startNodePeer(rig, 'proxy', upstream.url);
  for (const { url } of [ours.issuer, nginx, apache])
    if ((await statusOf(read(url, 'made-up'))) !== 401)
      throw new Error(`${url} does not check tokens`);
  for (const [index, { token }] of ours.people.entries())
    if (!(await (await read(ours.issuer.url, token)).text()).includes(`person-${index}.`))
      throw new Error('a token opened the wrong data');

  const peer = (server: Program): [Program, Load] => [
    server,
    gatewayLoad(server, tokensOf(ours), '"ok":true'),
  ];
  const ratio = await stage.compare('Gateway, warm', {
    Assentry: [ours.issuer, gatewayLoad(ours.issuer, tokensOf(ours))],
    'Apache mod_oauth2': peer(apache),
    'bare Node proxy': peer(bare),
    'nginx auth_request': peer(nginx),
  });
  stage.judge('times Apache', ratio('Assentry', 'Apache mod_oauth2'), 'at least', 1.2);
  stage.judge('times the bare proxy', ratio('Assentry', 'bare Node proxy'), 'at least', 0.8);
  print(`         times nginx: ${ratio('Assentry', 'nginx auth_request').toFixed(2)}`);
  stage.judge('peak MB', ours.issuer.memory().peak, 'at most', MAX_MB);
}

/** Neither the token, nor its proof, nor its person has been seen by the gateway. */
async function cold(stage: Stage): Promise<void> {
  const { deployment, issuer, people } = await stage.deploy(10, 200);
  await issuer.stop('SIGTERM');
  await issuer.start();
  await query(deployment.databaseUrl, "SET GLOBAL log_output = 'TABLE', general_log = ON");
  const asked = stage.parties.introspections;
  for (const { token } of people) {
    const statuses = await Promise.all(
      Array.from({ length: 10 }, () => statusOf(read(issuer.url, token))),
    );
    if (statuses.some((status) => status !== 200))
      throw new Error(`a new token got ${statuses.join()}`);
  }
  await query(deployment.databaseUrl, 'SET GLOBAL general_log = OFF');
  // All else is on a timer: polls of the revisions, adoption, the purge, and the batches of counts.
  const [row] = await query(
    deployment.databaseUrl,
    "SELECT COUNT(*) AS count FROM mysql.general_log WHERE argument REGEXP '(FROM|JOIN) `?(rot|rot_handle|person|oidc_artifact)`? ' AND argument NOT REGEXP 'expires_at`? (<|=)|AS knownSince FROM person WHERE id IN|general_log'",
  );
  print('\nGateway, a token not seen before, in ten requests at once');
  stage.judge(
    'calls to the AS',
    (stage.parties.introspections - asked) / people.length,
    'at most',
    1,
  );
  if (Number(row?.count) < people.length) throw new Error('the queries were not recognized');
  stage.judge('queries', Math.round((Number(row?.count) / people.length) * 10) / 10, 'at most', 2);
  await issuer.stop('SIGTERM');
}

async function introspectionLoad({ url }: Program): Promise<Load> {
  const requests = [];
  while (requests.length < PEOPLE)
    requests.push({
      authorization: MACHINE,
      form: `token=${await machineToken(`${url}/discover/token`)}`,
    });
  return { url: `${url}/discover/introspect`, requests, expected: '"active":true' };
}

async function tokens(stage: Stage): Promise<void> {
  const { issuer, people } = await stage.ours();
  await using memory = await startNodePeer(stage.rig, 'memory');
  await using typeOrm = await startNodePeer(
    stage.rig,
    'typeorm',
    `${urlOf(stage.mariaDb)}/${await createDatabase(stage.mariaDb)}`,
  );
  const wallets = people.map(({ accessToken }) => ({
    authorization: `Bearer ${accessToken}`,
    form: '',
  }));
  const ratio = await stage.compare('Tokens', {
    'Assentry: tokens': [issuer, tokenLoad(issuer)],
    'in memory: tokens': [memory, tokenLoad(memory)],
    'plain TypeORM: tokens': [typeOrm, tokenLoad(typeOrm)],
    'Assentry: introspection': [issuer, await introspectionLoad(issuer)],
    'in memory: introspection': [memory, await introspectionLoad(memory)],
    'Assentry: ROTs': [
      issuer,
      { url: `${issuer.url}/discover/complete`, requests: wallets, expected: '"pseudonyms":["' },
    ],
  });
  stage.judge(
    'tokens, times plain TypeORM',
    ratio('Assentry: tokens', 'plain TypeORM: tokens'),
    'at least',
    3,
  );
  stage.judge(
    'tokens, times in memory',
    ratio('Assentry: tokens', 'in memory: tokens'),
    'at least',
    0.5,
  );
  stage.judge(
    'introspection, times in memory',
    ratio('Assentry: introspection', 'in memory: introspection'),
    'at least',
    0.5,
  );
  stage.judge(
    'ROTs, times our tokens',
    ratio('Assentry: ROTs', 'Assentry: tokens'),
    'at least',
    0.5,
  );
  stage.judge('peak MB', issuer.memory().peak, 'at most', MAX_MB);
}

async function catalog(stage: Stage): Promise<void> {
  const [small, large] = [await stage.ours(), await stage.deploy(10_000, PEOPLE)];
  const ratio = await stage.compare('10,000 mappings and clients, against 10', {
    'gateway, 10,000': [large.issuer, gatewayLoad(large.issuer, tokensOf(large))],
    'gateway, 10': [small.issuer, gatewayLoad(small.issuer, tokensOf(small))],
    'tokens, 10,000': [large.issuer, tokenLoad(large.issuer)],
    'tokens, 10': [small.issuer, tokenLoad(small.issuer)],
  });
  stage.judge('gateway', ratio('gateway, 10,000', 'gateway, 10'), 'at least', 0.9);
  stage.judge('tokens', ratio('tokens, 10,000', 'tokens, 10'), 'at least', 0.9);
  const delays = [];
  for (let id = 20_001; id <= 20_010; id++) {
    await large.deployment.add(mapping(id, `/api/${id}`));
    delays.push(
      await until(
        'a change',
        async () =>
          (await statusOf(read(large.issuer.url, tokensOf(large)[0] ?? '', `/api/${id}`))) === 200,
      ),
    );
  }
  stage.judge(
    'ms until a change is in force, the slowest of ten',
    Math.max(...delays),
    'at most',
    1000,
  );
  stage.judge('peak MB', large.issuer.memory().peak, 'at most', MAX_MB);
  await Promise.all([large.issuer.stop('SIGTERM'), large.admin.stop('SIGTERM')]);
}

/** The stored tokens are copies of a real one, which expire evenly over half an hour. */
async function stored(stage: Stage): Promise<void> {
  async function filled(count: number): Promise<Ours> {
    const ours = await stage.deploy(10, 0);
    await machineToken(`${ours.issuer.url}/discover/token`);
    await query(
      ours.deployment.databaseUrl,
      `INSERT INTO oidc_artifact (id, kind, client_tenure, payload, expires_at)
       SELECT LEFT(TO_BASE64(UNHEX(SHA2(seq, 256))), 43), kind, client_tenure, payload, ${Date.now()} + seq * 1800000 / ${count}
       FROM seq_1_to_${count}, (SELECT * FROM oidc_artifact LIMIT 1) AS model`,
    );
    return ours;
  }
  const [large, small] = [await filled(1_100_000), await filled(110_000)];
  const ratio = await stage.compare(
    '1,000,000 stored tokens, against 100,000, with the purge running',
    {
      '1,000,000': [large.issuer, tokenLoad(large.issuer)],
      '100,000': [small.issuer, tokenLoad(small.issuer)],
    },
  );
  stage.judge('tokens', ratio('1,000,000', '100,000'), 'at least', 0.8);
  for (const { deployment } of [large, small]) {
    const [rows] = await query(
      deployment.databaseUrl,
      'SELECT COUNT(*) AS count FROM oidc_artifact',
    );
    print(`         stored at the end: ${String(rows?.count)}`);
  }
  const [oldest] = await query(
    large.deployment.databaseUrl,
    'SELECT MIN(expires_at) AS time FROM oidc_artifact',
  );
  stage.judge(
    'seconds by which the purge is behind',
    (Date.now() - Number(oldest?.time)) / 1000,
    'at most',
    30,
  );
  await Promise.all(
    [large, small].flatMap(({ issuer, admin }) => [issuer.stop('SIGTERM'), admin.stop('SIGTERM')]),
  );
}

/** The gateway gets a new token in each request, while the token endpoint issues others. */
async function memory(stage: Stage): Promise<void> {
  const ours = await stage.ours();
  const seconds = stage.plan.minutes * 60;
  const loads = [
    gatewayLoad(
      ours.issuer,
      tokensOf(ours).map((token) => `${token}@`),
    ),
    tokenLoad(ours.issuer),
  ];
  const running = Promise.all(loads.map((load) => runLoad(stage.rig, load, seconds)));
  const samples: number[] = [];
  while (!(await Promise.race([running, sleep(1000)]))) samples.push(ours.issuer.memory().now);
  const fifths = [1, 2, 3, 4, 5].map((fifth) =>
    median(samples.slice(((fifth - 1) * seconds) / 5, (fifth * seconds) / 5)),
  );
  const results = await running;
  print(
    `\nMemory over ${stage.plan.minutes} minutes of ever-new tokens, at ${results.map(({ perSecond }) => perSecond.toFixed(0)).join(' and ')} a second`,
  );
  print(`  MB in each fifth of the time: ${fifths.join(', ')}`);
  stage.judge(
    'failures',
    results.reduce((sum, { failures }) => sum + failures, 0),
    'at most',
    0,
  );
  stage.judge('peak MB', ours.issuer.memory().peak, 'at most', MAX_MB);
  stage.judge(
    'the last fifth, times the second',
    (fifths[4] ?? NaN) / (fifths[1] ?? NaN),
    'at most',
    1.05,
  );
}

export const MEASUREMENTS = { gateway, cold, tokens, catalog, stored, memory };
