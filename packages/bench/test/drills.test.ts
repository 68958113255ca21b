import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const main = fileURLToPath(new URL('../dist/drill.js', import.meta.url));

/** Those with several replicas take too long. */
(process.env.TEST_DRILLS ? test : test.skip).each([
  ['no acknowledged write is lost in a crash', 'crashes'],
  ['a failing party gets nobody access, and harms no other route', 'parties'],

  ['oversized and slow requests are refused', 'callers'],
])(
  '%s',
  async (_behaviour, drill) => {
    const report = await new Promise((resolve) => {
      execFile(process.execPath, [main, drill], (_error, stdout, stderr) =>
        resolve(stdout + stderr),
      );
    });
    expect(report).toMatch(/ {2}holds .*\nEvery check holds\.\n$/s);
  },
  240_000,
);
