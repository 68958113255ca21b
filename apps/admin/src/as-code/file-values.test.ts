import * as fc from 'fast-check';
import { holds } from '../../../../test/properties.ts';
import { nameFrom, valuesIn } from './entry-name.ts';
import { fromFile, toFile } from './file-values.ts';

/** What reading a YAML file does to its scalars. */
const asText = (value) =>
  JSON.parse(
    JSON.stringify(value, (_name, each) =>
      ['number', 'boolean'].includes(typeof each) ? String(each) : each,
    ),
  );

test('any JSON object comes back from a file as it was', async () => {
  await holds(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), (object) => {
      expect(JSON.stringify(fromFile(asText(toFile(object)), { type: 'object' }))).toBe(
        JSON.stringify(object),
      );
    }),
  );
});

test('any natural key comes back from its name', async () => {
  const value = fc.string({ unit: fc.constantFrom('a', ' ', '%', '20', '25'), minLength: 1 });
  await holds(
    fc.property(fc.array(value, { minLength: 1, maxLength: 3 }), (values) => {
      expect(valuesIn(nameFrom(values), values.length)).toEqual(values);
    }),
  );
});
