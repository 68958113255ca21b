import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '@assentry/domain';
import { LRUCache } from 'lru-cache';

const FREE_FAILURES = 10;
export const THROTTLE_SECONDS = 60;
const TURN_MS = 20;
/** A longer queue would lock out a right token that shares the address. */
const MAX_WAIT_MS = 1000;
const MAX_ADDRESSES = 10_000;

/**
 * Slows down an address that keeps sending wrong tokens. Its tokens are still checked, so a right
 * one always works, but each waits for its turn: not even a quick answer gives a right guess away.
 */
export class Throttle {
  private readonly records = new LRUCache<string, { failures: number; nextTurn: number }>({
    max: MAX_ADDRESSES,
    ttl: THROTTLE_SECONDS * 1000,
  });

  constructor(private readonly clock: Clock) {}

  async turnOf(address: string): Promise<void> {
    const record = this.records.get(address);
    if (!record || record.failures < FREE_FAILURES) return;
    const now = this.clock();
    record.nextTurn = Math.min(Math.max(record.nextTurn, now) + TURN_MS, now + MAX_WAIT_MS);
    await sleep(record.nextTurn - now);
  }

  /** Says whether the address has now failed too often. */
  noteFailure(address: string): boolean {
    const record = this.records.get(address) ?? { failures: 0, nextTurn: 0 };
    this.records.set(address, record);
    return ++record.failures > FREE_FAILURES;
  }
}
