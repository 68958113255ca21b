/**
 * Remembers which DPoP proofs were used. All processes of an API must share one.
 *
 * @example
 * ```ts
 * const replayStore: ReplayStore = {
 *   claim: async (key, seconds) => (await redis.set(`dpop:${key}`, '', 'EX', seconds, 'NX')) === 'OK',
 * };
 * ```
 */
export interface ReplayStore {
  /**
   * In one atomic step, keeps the key for this many whole seconds and tells whether it was new.
   * Throws when it cannot know, and the request is then refused with 503.
   */
  claim(key: string, seconds: number): boolean | Promise<boolean>;
}

export class MemoryReplayStore implements ReplayStore {
  /** A verifier keeps every key equally long, so the first in the map is the first to end. */
  readonly #endsAt = new Map<string, number>();
  #sweptAt = 0;

  constructor(
    private readonly capacity: number,
    private readonly now: () => number,
  ) {}

  claim(key: string, seconds: number): boolean {
    const now = this.now();
    this.#sweep(now);
    if (this.#endsAt.has(key)) return false;
    // To forget a proof early would let it be replayed.
    if (this.#endsAt.size >= this.capacity)
      throw new Error('the store is full; raise dpop.replayCapacity');
    this.#endsAt.set(key, now + seconds * 1000);
    return true;
  }

  /** At most once a second: to find the start of a map, V8 walks over all that was deleted there. */
  #sweep(now: number): void {
    if (Math.abs(now - this.#sweptAt) < 1000) return;
    this.#sweptAt = now;
    for (const [key, endsAt] of this.#endsAt) {
      if (endsAt > now) break;
      this.#endsAt.delete(key);
    }
  }
}
