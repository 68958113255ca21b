import { LRUCache } from 'lru-cache';
import type { RevocationFeed } from './revocation-feed.ts';

const TTL_MS = 5 * 60 * 1000;
const MAX_BYTES = 16 * 1024 * 1024;

/** Remembers what was read about people, until the revocation feed names them. */
export class RevocableCache<Value extends { readonly personId: string }> {
  private readonly values: LRUCache<string, Value>;
  private readonly loading = new Map<string, Promise<Value | undefined>>();

  /** `bytesOf` estimates the memory that a value takes. */
  constructor(feed: Pick<RevocationFeed, 'subscribe'>, bytesOf: (value: Value) => number) {
    this.values = new LRUCache({ ttl: TTL_MS, maxSize: MAX_BYTES, sizeCalculation: bytesOf });
    feed.subscribe((isAffected) => {
      // A read under way may have seen the database before the revocation.
      this.loading.clear();
      for (const [key, { personId }] of [...this.values])
        if (isAffected(personId)) this.values.delete(key);
    });
  }

  /** Concurrent callers share one load. */
  async get(key: string, load: () => Promise<Value | undefined>): Promise<Value | undefined> {
    const known = this.values.get(key) ?? this.loading.get(key);
    if (known) return known;

    const loading = load();
    this.loading.set(key, loading);
    try {
      const value = await loading;
      if (this.loading.get(key) === loading) this.values.set(key, value);
      return value;
    } finally {
      if (this.loading.get(key) === loading) this.loading.delete(key);
    }
  }

  delete(key: string): void {
    this.values.delete(key);
    this.loading.delete(key);
  }
}
