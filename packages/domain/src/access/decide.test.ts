import * as fc from 'fast-check';
import { holds } from '../../../../test/properties.ts';
import { decideAccess } from './decide.ts';

const SCOPES = ['read', 'Read', 'write'];
const authorities = new Map([
  ['read', 'R'],
  ['write', 'W'],
]);
const scopes = fc.oneof(fc.subarray(SCOPES), fc.constant(SCOPES));
const mostly = (usual, ...rare) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 5 }, fc.constantFrom(...rare));

const situation = fc.record({
  needed: fc.subarray(SCOPES),
  userId: mostly(null, 'ann', 'bob'),
  covered: mostly('record', 'other'),
  clientId: mostly('app', 'App', undefined),
  byServer: scopes,
  byWallet: fc.option(scopes, { nil: undefined }),
  signedFor: mostly('record', 'other'),
  roles: mostly(undefined, [], ['R'], ['R', 'W', 'Read']),
});

const isHeld = ({ roles }, scope) => roles?.includes(authorities.get(scope)) ?? true;

function decide({ needed, userId, covered, clientId, byServer, byWallet, signedFor, roles }) {
  return decideAccess(
    {
      scopes: needed,
      resource: { resourceId: 'record', userId, authorities, scopes: SCOPES, declared: new Map() },
    },
    { clientId, scopes: byServer },
    {
      subject: 'ann',
      roles: roles && new Set(roles),
      covered: new Set([covered]),
      signed: byWallet && { clientId: 'app', scopesByResource: new Map([[signedFor, byWallet]]) },
    },
  );
}

test('access is given exactly when the ROT, the roles, the server and the wallet all give every scope', async () => {
  const outcomes = { true: 0, false: 0 };
  await holds(
    fc.property(situation, (given) => {
      const { needed, byServer, byWallet } = given;
      const walletAgrees =
        !byWallet ||
        (given.clientId === 'app' &&
          given.signedFor === 'record' &&
          needed.every((scope) => byWallet.includes(scope)));
      const expected =
        needed.length > 0 &&
        given.covered === 'record' &&
        given.userId !== 'bob' &&
        needed.every((scope) => byServer.includes(scope) && isHeld(given, scope)) &&
        walletAgrees;
      expect(decide(given).allowed).toBe(expected);
      outcomes[expected]++;
    }),
    1000,
  );
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(100);
});

test('the authorities are those of the scopes that both sides granted', async () => {
  await holds(
    fc.property(situation, (given) => {
      const decision = decide(given);
      fc.pre(decision.allowed);
      const granted = given.byServer.filter(
        (scope) => isHeld(given, scope) && (given.byWallet?.includes(scope) ?? true),
      );
      expect(decision.authorities).toEqual(
        granted.flatMap((scope) => authorities.get(scope) ?? []),
      );
    }),
  );
});

test('a refusal names the missing scopes', () => {
  const given = { needed: ['read', 'write'], userId: null, covered: 'record', byServer: ['read'] };
  expect(decide(given)).toEqual({
    allowed: false,
    error: 'insufficient_scope',
    description: 'these scopes were not granted: write',
    missingScopes: ['write'],
  });
});
