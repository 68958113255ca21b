import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createConnection } from 'mysql2/promise';
import { emptyDatabase, engines, hasMysql, productOf } from '../../../../test/databases.ts';
import { IssuerSecret } from '../entities/issuer-secret.ts';
import { constraintViolatedBy } from './errors.ts';
import { migrateDatabase, openDatabase } from './open-database.ts';
import { raiseRevision } from './revisions.ts';
import { schema } from './schema.ts';

describe.each(engines)('on %s', (engine) => {
  let url;
  let database;
  beforeAll(async () => {
    url = await emptyDatabase(engine);
    database = await openDatabase(url);
  });
  afterAll(() => database[Symbol.asyncDispose]());

  const insert = (manager, id) => manager.insert(IssuerSecret, { id, secret: id });
  const exists = (id) => database.run((manager) => manager.existsBy(IssuerSecret, { id }));

  test('the migrations make exactly the schema that the entities describe', async () => {
    const { pending, tables, described } = await database.run(async ({ dataSource }) => {
      const runner = dataSource.createQueryRunner();
      const names = await runner.query(
        engine === 'sqlite' ? "SELECT name FROM sqlite_master WHERE type = 'table'" : 'SHOW TABLES',
      );
      await runner.release();
      return {
        pending: (await dataSource.driver.createSchemaBuilder().log()).upQueries.map(
          ({ query }) => query,
        ),
        tables: names
          .flatMap(Object.values)
          .filter((name) => !/^(sqlite_|schema_migration)/.test(name)),
        described: dataSource.entityMetadatas.map(({ tableName }) => tableName),
      };
    });
    expect(pending).toEqual([]);
    expect([...tables].sort()).toEqual([...described].sort());
  });

  test('processes that start at once on an empty database migrate it once', async () => {
    const fresh = await emptyDatabase(engine);
    const applied = await Promise.all([1, 2, 3].map(() => migrateDatabase(fresh)));
    expect(applied.sort()).toEqual([0, 0, schema.migrations.length]);
  });

  test('migrations that were cut short before they were recorded run again', async () => {
    const fresh = await emptyDatabase(engine);
    await using first = await openDatabase(fresh);
    await first.run((manager) => manager.query('DELETE FROM schema_migration'));
    expect(await migrateDatabase(fresh)).toBe(schema.migrations.length);
  });

  test('a database of a newer release is refused', async () => {
    const fresh = await emptyDatabase(engine);
    await using first = await openDatabase(fresh);
    await first.run((manager) =>
      manager.query(
        "INSERT INTO schema_migration (timestamp, name) VALUES (9999999999999, 'Later')",
      ),
    );
    await expect(openDatabase(fresh)).rejects.toThrow('a newer release has migrated it');
  });

  test('text that differs in case or a trailing space is never confused', async () => {
    const ids = ['client:a', 'client:A', 'client:a ', 'client:á', 'client:🙂', 'client:🙃'];
    for (const id of ids) await database.run((manager) => insert(manager, id));
    for (const id of ids) {
      expect(await database.run((manager) => manager.findBy(IssuerSecret, { id }))).toMatchObject([
        { secret: id },
      ]);
    }
    const duplicate = await database
      .run((manager) => insert(manager, 'client:a'))
      .catch((error) => error);
    expect(constraintViolatedBy(duplicate)).toBe('unique');
  });

  test("a rollback undoes its own transaction's writes and no other's", async () => {
    const failing = database.transaction(async (manager) => {
      await insert(manager, 'rolled back');
      await sleep(30);
      throw new Error('on purpose');
    });
    const others = [
      database.transaction((manager) => insert(manager, 'kept')),
      database.run((manager) => insert(manager, 'kept too')),
    ];
    await expect(failing).rejects.toThrow('on purpose');
    await Promise.all(others);
    expect([await exists('rolled back'), await exists('kept'), await exists('kept too')]).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('transactions of two connections that raise a revision take turns', async () => {
    await using second = await openDatabase(url);
    const order = [];
    const raise = (connection) =>
      connection.transaction(async (manager) => {
        const value = await raiseRevision(manager, 'revocation');
        await sleep(3);
        order.push(value);
      });
    await Promise.all(
      Array.from({ length: 10 }, (_, index) => raise(index % 2 ? database : second)),
    );
    expect(order).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });
});

if (hasMysql)
  describe('a user with a password, and rights to one database', () => {
    async function newUser() {
      const url = new URL(await emptyDatabase('mysql'));
      const name = url.pathname.slice(1);
      const root = await createConnection(url.href);
      await root.query(`CREATE USER ${name}@'127.0.0.1' IDENTIFIED BY 'hunter2'`);
      await root.query(`GRANT ALL ON ${name}.* TO ${name}@'127.0.0.1'`);
      await root.end();
      return Object.assign(url, { username: name, password: 'hunter2' }).href;
    }

    test("gets in with the parameters of the Compose file's URL", async () => {
      const compose = readFileSync(
        new URL('../../../../docker/compose.yaml', import.meta.url),
        'utf8',
      );
      const [, parameters] = /DATABASE_URL: .*\/assentry(.*)/.exec(compose);
      expect(await migrateDatabase((await newUser()) + parameters)).toBe(schema.migrations.length);
    });

    test('is refused where TLS is asked for and the server has no trusted certificate', async () => {
      const url = (await newUser()).replace('127.0.0.1', 'localhost');
      await expect(openDatabase(`${url}?ssl=true`)).rejects.toThrow(
        /self-signed certificate|does not support secure/,
      );
    });

    if (productOf('mysql') === 'mysql')
      test('is told what to add where MySQL wants the password encrypted', async () => {
        await expect(openDatabase(await newUser())).rejects.toThrow(
          /add \?ssl=true, or .* \?allowPublicKeyRetrieval=true$/,
        );
      });
  });

test.each([
  'postgres://a:hunter2@b/c',
  'mysql://a:hunter2@b',
  'mysql://a:hunter2#x@b/c',
  'mysql://a:hunter2%@b/c',
  'mysql://a:hunter2@b/c?x=1',
  'mysql://a:hunter2@127.0.0.1/c?ssl=true',
  'mysql://a:hunter2@localhost,[::1]/c?ssl=true',
  'mysql://a:hunter2@b/c?allowPublicKeyRetrieval=yes',
])('the URL %s is refused without being quoted', async (url) => {
  const { message } = await openDatabase(url).catch((error) => error);
  expect(message).toMatch(/^database\.url /);
  expect(message).not.toContain('hunter2');
});
