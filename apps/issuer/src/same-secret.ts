import { hash, timingSafeEqual } from 'node:crypto';

/** Whether a value is one of the secrets. How long that takes tells nothing about any of them. */
export function isAmong(value: string, secrets: readonly string[]): boolean {
  const digest = hash('sha256', value, 'buffer');
  return (
    secrets.filter((secret) => timingSafeEqual(digest, hash('sha256', secret, 'buffer'))).length > 0
  );
}
