import type { Logger } from './logger.ts';
import { repeat } from './repeat.ts';

const PING_MS = 1000;
const READY_FOR_MS = 5000;

/** Keeps trying the database. Gives a test for whether it has answered in the last five seconds. */
export function watchDatabase(
  ping: () => Promise<unknown>,
  logger: Logger,
  resources: AsyncDisposableStack,
): () => boolean {
  let reachedAt = performance.now();
  resources.use(
    repeat({ purpose: 'reach the database', intervalMs: PING_MS, logger }, async () => {
      await ping();
      reachedAt = performance.now();
    }),
  );
  return () => performance.now() - reachedAt < READY_FOR_MS;
}
