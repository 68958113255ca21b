import { env, stdout } from 'node:process';

/** Ends a run with what this machine could not test, and a count that scripts can read. */
export default class ClosingReporter {
  onRunComplete(_contexts, results) {
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
    if (env.TEST_LEFT_OUT) stdout.write(`Left out: ${env.TEST_LEFT_OUT}\n`);
    stdout.write(
      `${results.numPassedTests} passed, ${failed} failed, ${results.numPendingTests} skipped\n`,
    );
  }
}
