import {
  type Clock,
  type Database,
  raiseRevision,
  readRevisions,
  Revocation,
} from '@assentry/domain';
import { type EntityManager, MoreThan } from 'typeorm';
import { Confirmation } from './confirmation.ts';

/** Far longer than anything is cached, so a replica cannot miss an entry that still matters. */
const RETENTION_MS = 60 * 60 * 1000;

type Listener = (personIds: ReadonlySet<string>) => void;

/** Tells every replica whose cached ROTs and upstream tokens are out of date. */
export class RevocationFeed {
  private readonly confirmation = new Confirmation();
  private readonly listeners: Listener[] = [];

  private constructor(
    private position: number,
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  static async join(database: Database, clock: Clock): Promise<RevocationFeed> {
    return new RevocationFeed((await database.run(readRevisions)).revocation, database, clock);
  }

  subscribe(listener: Listener): void {
    this.listeners.push(listener);
  }

  isConfirmed(): boolean {
    return this.confirmation.holds;
  }

  /**
   * Commits a change to a person's access together with its announcement. It is in force on this
   * replica at once, and on the others at their next poll.
   */
  async commit<Result>(
    personId: string,
    change: (manager: EntityManager) => Promise<Result>,
  ): Promise<Result> {
    const result = await this.database.transaction(async (manager) => {
      // Numbered under a lock, entries commit in order, and a reader needs only the last number.
      const id = await raiseRevision(manager, 'revocation');
      await manager.insert(Revocation, { id, personId, expiresAt: this.clock() + RETENTION_MS });
      return change(manager);
    });
    this.notify([personId]);
    return result;
  }

  catchUp(): Promise<void> {
    return this.confirmation.renew(async () => {
      const entries = await this.database.run((manager) =>
        manager.find(Revocation, { where: { id: MoreThan(this.position) }, order: { id: 'ASC' } }),
      );
      if (entries.length > 0) this.notify(entries.map(({ personId }) => personId));
      this.position = entries.at(-1)?.id ?? this.position;
    });
  }

  private notify(personIds: readonly string[]): void {
    const people = new Set(personIds);
    for (const listener of this.listeners) listener(people);
  }
}
