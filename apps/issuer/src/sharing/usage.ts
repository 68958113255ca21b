import { createHmac } from 'node:crypto';
import { addUses, GatewayUse } from '@assentry/domain';
import type { Needs } from '../context.ts';
import type { ProofSource } from '../rot/owners.ts';

/** So at most this much is lost in a crash, and other replicas' counts are at most this old. */
export const FLUSH_MS = 5000;
export const HISTORY_MS = 90 * 24 * 60 * 60 * 1000;

const DAY_MS = 24 * 60 * 60 * 1000;
const ROWS_PER_STATEMENT = 200;
const MAX_ROWS_READ = 50_000;

/** Who used what, and by whose leave. */
export interface Use {
  /** The issuer of the authorization server. */
  readonly server: string;
  readonly clientId: string;
  readonly resourceId: string;
  readonly scopes: readonly string[];
  /** Where the leave came from a wallet. */
  readonly source?: ProofSource | undefined;
}

export type CountedUse = Use & Readonly<Pick<GatewayUse, 'requests' | 'firstAt' | 'lastAt'>>;

type Tally = Pick<GatewayUse, 'personId' | 'requests' | 'firstAt' | 'lastAt'> & {
  readonly use: Use;
};

/** Counts uses in memory and writes them in batches, so that a request costs no query. */
export class Usage implements AsyncDisposable {
  private pending = new Map<string, Tally>();
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parts: Needs<'database' | 'sealer' | 'secrets' | 'clock' | 'logger'>,
  ) {}

  /** With 0 requests it only notes that there is access. */
  count(personId: string, use: Use, requests = 1): void {
    const now = this.parts.clock();
    const { server, clientId, resourceId, scopes, source } = use;
    const key = JSON.stringify([
      personId,
      Math.floor(now / DAY_MS),
      server,
      clientId,
      resourceId,
      scopes,
      source?.handle,
      source?.madeAt,
    ]);
    this.add(key, { personId, use, requests, firstAt: now, lastAt: now });
  }

  forget(personId: string): void {
    for (const [key, tally] of this.pending)
      if (tally.personId === personId) this.pending.delete(key);
  }

  /** Writes all that has been counted. What cannot be written waits for the next time. */
  flush(): Promise<void> {
    const written = this.writing.then(() => this.write());
    this.writing = written.catch(() => undefined);
    return written;
  }

  /** Newest first. */
  async of(personId: string): Promise<{ uses: CountedUse[]; isComplete: boolean }> {
    const { database, sealer } = this.parts;
    await this.flush();
    const rows = await database.run((manager) =>
      manager.find(GatewayUse, {
        where: { personId },
        order: { lastAt: 'DESC' },
        take: MAX_ROWS_READ,
      }),
    );
    const uses: CountedUse[] = [];
    for (const { id, detail, requests, firstAt, lastAt } of rows) {
      const use = JSON.parse(await sealer.open(detail, GatewayUse.placeOf(id))) as Use; // From `rowOf`.
      uses.push({ ...use, requests, firstAt, lastAt });
    }
    return { uses, isComplete: rows.length < MAX_ROWS_READ };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.flush().catch((error: unknown) => {
      this.parts.logger.error({ err: error }, 'the last counts of use are lost');
    });
  }

  private add(key: string, tally: Tally): void {
    const held = this.pending.get(key);
    if (!held) {
      this.pending.set(key, tally);
      return;
    }
    held.requests += tally.requests;
    held.firstAt = Math.min(held.firstAt, tally.firstAt);
    held.lastAt = Math.max(held.lastAt, tally.lastAt);
  }

  private async write(): Promise<void> {
    const tallies = [...this.pending];
    this.pending = new Map();
    for (let start = 0; start < tallies.length; start += ROWS_PER_STATEMENT) {
      try {
        const rows = await Promise.all(
          tallies.slice(start, start + ROWS_PER_STATEMENT).map((entry) => this.rowOf(...entry)),
        );
        await this.parts.database.run((manager) => addUses(manager, rows));
      } catch (error) {
        for (const entry of tallies.slice(start)) this.add(...entry);
        throw error;
      }
    }
  }

  private async rowOf(key: string, { use, ...counts }: Tally): Promise<GatewayUse> {
    const { secrets, sealer } = this.parts;
    const id = createHmac('sha256', secrets.usage).update(key).digest('base64url');
    const detail = await sealer.seal(JSON.stringify(use), GatewayUse.placeOf(id));
    return Object.assign(new GatewayUse(), counts, { id, detail });
  }
}
