import * as fc from 'fast-check';

/** Checks a property with a fixed seed, so that a failure comes back on every run. Await it. */
export function holds(property, numRuns = 300) {
  return fc.assert(property, { seed: Number(process.env.TEST_SEED ?? 20261221), numRuns });
}
