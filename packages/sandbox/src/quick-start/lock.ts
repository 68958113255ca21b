import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { OWNER_ONLY } from './data-folder.ts';

/** A second quick start on one folder would point the first one's configuration at its own samples. */
export function lock(file: string): Disposable {
  const holder = runningHolderOf(file);
  if (holder !== undefined) {
    throw new Error(
      `process ${holder} is using ${dirname(file)} already; stop it, or give this one another folder with --data`,
    );
  }
  writeFileSync(file, String(process.pid), { mode: OWNER_ONLY });
  return {
    [Symbol.dispose]: () => {
      rmSync(file, { force: true });
    },
  };
}

function runningHolderOf(file: string): number | undefined {
  try {
    const pid = Number.parseInt(readFileSync(file, 'utf8'));
    if (!(pid > 0) || pid === process.pid) return undefined;
    // The signal 0 is not sent: it only throws if there is no such process.
    process.kill(pid, 0);
    return pid;
  } catch {
    return undefined;
  }
}
