import type { Client } from '@assentry/domain';
import type { AdapterPayload } from 'oidc-provider';

/** Whether a refresh token that has been replaced may still be used. */
export function isInGrace(
  { consumed }: AdapterPayload,
  client: Client | undefined,
  now: number,
): boolean {
  const seconds = client?.refreshTokenGracePeriod ?? 0;
  // Another replica's clock may be ahead, which must not make a grace period out of none.
  return typeof consumed === 'number' && seconds > 0 && now < (consumed + seconds) * 1000;
}
