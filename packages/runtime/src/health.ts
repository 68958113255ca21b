import type { ServerResponse } from 'node:http';
import { sendJson } from './send-json.ts';

/**
 * Answers `/healthz` (the process runs) and `/readyz` (it can do its work).
 *
 * @returns Whether the path was one of the two.
 */
export function answerHealthProbe(
  path: string,
  response: ServerResponse,
  isReady: () => boolean,
): boolean {
  if (path !== '/healthz' && path !== '/readyz') return false;
  if (path === '/healthz' || isReady()) sendJson(response, 200, { status: 'ok' });
  else sendJson(response, 503, { status: 'database unavailable' }, { 'Retry-After': '1' });
  return true;
}
