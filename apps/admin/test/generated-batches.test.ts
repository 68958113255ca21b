import * as fc from 'fast-check';
import { engines } from '../../../test/databases.ts';
import { holds } from '../../../test/properties.ts';
import {
  add,
  authority,
  client,
  mapping,
  oneOfEach,
  path,
  provider,
  resource,
  scope,
} from './resources.ts';
import { startAdmin } from './start-admin.ts';

const id = fc.constantFrom(1, 1, 2, 0, 'a', undefined);
const to = fc.constantFrom(1, 1, 1, 2, 'a');
const valid = fc.oneof(
  id.map((each) => provider(each)),
  id.map((each) => client(each)),
  fc.tuple(id, to).map(([each, server]) => resource(each, {}, server)),
  fc.tuple(id, to).map(([each, server]) => path(each, {}, server)),
  fc
    .tuple(id, to, to)
    .map(([each, resourceId, pathId]) => mapping(each, { method: 'PUT' }, { resourceId, pathId })),
  fc.tuple(id, to).map(([each, owner]) => scope(each, 'write', owner)),
  fc.constantFrom('record-1 write', 'record-2 read', 'x').map((each) => authority(each)),
);

const rubbish = fc.oneof(
  fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
  fc.constantFrom({ toString: 1 }, 'x'.repeat(3000), '\0', [], ''),
);
const field = fc.constantFrom(
  'name',
  'issuerUri',
  'clientId',
  'clientSecret',
  'clientAuthenticationMethod',
  'defaultScopes',
  'additionalRequestParams',
  'metaDataRaw',
  'clientName',
  'redirectUris',
  'grantTypes',
  'scopes',
  'applicationType',
  'enabled',
  'tokenEndpointAuthMethod',
  'resourceId',
  'userId',
  'iconUri',
  'path',
  'method',
  'scope',
  'authorityString',
);
const spoilt = fc.oneof(
  fc
    .tuple(valid, field, rubbish)
    .map(([data, name, value]) => ({ ...data, attributes: { ...data.attributes, [name]: value } })),
  fc
    .tuple(valid, fc.constantFrom('id', 'attributes', 'relationships'), rubbish)
    .map(([data, name, value]) => ({ ...data, [name]: value })),
);
const data = fc.oneof({ arbitrary: valid, weight: 2 }, spoilt);
const relation = fc.constantFrom(
  'authServer',
  'resources',
  'pathMappings',
  'scopes',
  'pathMapping',
  'path',
);

const operation = fc.oneof(
  { arbitrary: data.map(add), weight: 3 },
  data.map((value) => ({
    op: 'replace',
    path: `/${value.type}/${JSON.stringify(value.id)}`,
    value,
  })),
  valid.map((value) => ({ op: 'remove', path: `/${value.type}/${value.id}` })),
  fc
    .tuple(valid, relation, valid)
    .map(([{ type }, name, value]) => ({ op: 'add', path: `/${type}/1/${name}`, value })),
  fc
    .tuple(
      fc.constantFrom('add', 'replace', 'remove'),
      valid,
      relation,
      fc.oneof(valid, fc.array(valid, { maxLength: 2 }), rubbish),
    )
    .map(([op, { type }, name, value]) => ({
      op,
      path: `/${type}/1/relationships/${name}`,
      value,
    })),
);

test.each(engines)(
  'on %s no batch gives a 500, and one that fails changes nothing',
  async (engine) => {
    const admin = await startAdmin(engine);
    const seen = { 200: 0, 400: 0 };
    try {
      await holds(
        fc.asyncProperty(
          fc.array(operation, { minLength: 1, maxLength: 3 }),
          async (operations) => {
            await admin.clear();
            await admin.batch(oneOfEach().map(add)).expect(200);
            const before = await admin.dump();

            const { status, body } = await admin.batch(operations);
            expect([200, 400]).toContain(status);
            expect(body).toHaveLength(operations.length);
            seen[status]++;
            if (status === 200) return;
            expect(body.filter(({ errors }) => errors[0].status)).toHaveLength(1);
            expect(await admin.dump()).toEqual(before);
          },
        ),
        200,
      );
    } finally {
      await admin.stop();
    }
    expect(Math.min(seen[200], seen[400])).toBeGreaterThan(10);
  },
);
