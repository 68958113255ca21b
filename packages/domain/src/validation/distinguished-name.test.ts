import * as fc from 'fast-check';
import { holds } from '../../../../test/properties.ts';
import { canonicalName } from './distinguished-name.ts';

const value = fc.string({
  unit: fc.constantFrom('a', 'A', 'é', ',', '+', '=', '\\', ' ', 'O'),
  minLength: 1,
  maxLength: 3,
});
const name = fc.array(fc.tuple(fc.constantFrom('CN', 'O'), value), { minLength: 1, maxLength: 2 });
const escaped = (parts) =>
  parts.map(([type, text]) => `${type}=${text.replaceAll(/[,+\\ ]/g, '\\$&')}`).join(',');
const inHex = (parts) =>
  parts
    .map(
      ([type, text]) =>
        `${type.toLowerCase()} = ${Buffer.from(text).toString('hex').replaceAll(/../g, '\\$&')}`,
    )
    .join(' , ');

test('two spellings are equal exactly when they spell one name', async () => {
  await holds(
    fc.property(name, name, (one, other) => {
      expect(canonicalName(escaped(one))).toEqual(expect.stringContaining('='));
      expect(canonicalName(escaped(one))).toBe(canonicalName(inHex(one)));
      expect(canonicalName(escaped(one)) === canonicalName(inHex(other))).toBe(
        JSON.stringify(one) === JSON.stringify(other),
      );
    }),
  );
});

test('the members of one part have no order, but the parts have', () => {
  expect(canonicalName('CN=a+O=b')).toBe(canonicalName('O=b + CN=a'));
  expect(canonicalName('CN=a,O=b')).not.toBe(canonicalName('O=b,CN=a'));
});

test.each(['', 'app', 'CN=a,', 'CN=a,b', 'CN=a\\'])('%j is no name', (text) => {
  expect(canonicalName(text)).toBeUndefined();
});
