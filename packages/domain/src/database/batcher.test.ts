import { setImmediate as turn } from 'node:timers/promises';
import { Batcher } from './batcher.ts';
import { DatabaseUnavailableError } from './errors.ts';

/** Each batch runs until the test ends it. */
function held() {
  const batches = [];
  const batcher = new Batcher((items) => {
    const batch = { items, ...Promise.withResolvers() };
    batches.push(batch);
    return batch.promise;
  });
  return { batcher, batches };
}

test('items of one moment share a batch, and a later one never joins a batch that has begun', async () => {
  const { batcher, batches } = held();
  const results = [batcher.add('a'), batcher.add('b')];
  await turn();
  results.push(batcher.add('c'));
  await turn();
  expect(batches.map(({ items }) => items)).toEqual([['a', 'b'], ['c']]);
  expect(await Promise.race([...results, turn('none has ended')])).toBe('none has ended');

  for (const { resolve } of batches) resolve((item) => item.toUpperCase());
  expect(await Promise.all(results)).toEqual(['A', 'B', 'C']);
});

test('an item that cannot be stored fails alone', async () => {
  const batcher = new Batcher(async (items) => {
    if (items.includes(7)) throw new Error('seven');
    return (item) => item;
  });
  const items = Array.from({ length: 1000 }, (_, index) => index);
  const results = await Promise.all(items.map((item) => batcher.add(item).catch(() => 'failed')));
  expect(results).toEqual(items.with(7, 'failed'));
});

test('an outage fails those in line too, without another attempt', async () => {
  const { batcher, batches } = held();
  const results = Promise.allSettled(
    Array.from({ length: 1000 }, (_, index) => batcher.add(index)),
  );
  await turn();
  const begun = batches.length;
  for (const { reject } of batches) reject(new DatabaseUnavailableError());
  expect((await results).every(({ reason }) => reason instanceof DatabaseUnavailableError)).toBe(
    true,
  );
  expect(batches).toHaveLength(begun);
});
