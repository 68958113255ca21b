import { LRUCache } from 'lru-cache';
import { HttpError } from '../http-error.ts';

const MAX_KEYS = 50_000;

/** A token bucket for each key, in this process. */
export class RateLimiter {
  private readonly buckets = new LRUCache<string, { taken: number; at: number }>({
    maxSize: MAX_KEYS,
    sizeCalculation: () => 1,
  });

  constructor(private readonly complaint: string) {}

  /** Throws a 429 unless there is room. A key that has rested may use `burstSeconds` worth at once. */
  admit(key: string, perSecond: number, burstSeconds: number): void {
    const now = performance.now();
    const { taken: before = 0, at = now } = this.buckets.get(key) ?? {};
    const taken = Math.max(before - ((now - at) / 1000) * perSecond, 0) + 1;
    const excess = taken - Math.max(Math.round(perSecond * burstSeconds), 1);
    if (excess > 0) {
      const headers = { 'Retry-After': String(Math.ceil(excess / perSecond)) };
      throw new HttpError(429, 'too_many_requests', this.complaint, { headers });
    }
    this.buckets.set(key, { taken, at: now });
  }
}
