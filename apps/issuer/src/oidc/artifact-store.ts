import { createHmac } from 'node:crypto';
import {
  Batcher,
  insertRows,
  rowsById,
  type Client,
  constraintViolatedBy,
  endGrant,
  endSessions,
  lookupHash,
  OidcArtifact,
  SEALED_PREFIX,
  SealError,
} from '@assentry/domain';
import type { AdapterPayload } from 'oidc-provider';
import { type EntityManager, type FindOptionsWhere, IsNull, MoreThan, Not } from 'typeorm';
import type { Needs } from '../context.ts';
import type { People } from '../federation/people.ts';

/** An update leaves the tenure and the consumption as they are. */
const UPDATED_COLUMNS = ['payload', 'grant_hash', 'uid_hash', 'person_id', 'expires_at'];

/** Written once and never again, so they can be inserted together. */
const ACCESS_TOKENS = ['AccessToken', 'ClientCredentials'];

export const NEVER = Number.MAX_SAFE_INTEGER;
const LONG_AGO = 1;

type Parts = Needs<'database' | 'sealer' | 'secrets' | 'catalog' | 'revocations' | 'clock'> & {
  readonly people: People;
};

export function grantHashOf(grantId: string): string {
  return lookupHash('Grant', grantId);
}

/** A client's own token holds its id, scopes and times: no more than the catalog shows beside it. */
function isPlain({ kind, personId }: OidcArtifact): boolean {
  return kind === 'ClientCredentials' && personId === null;
}

/** Stores tokens, codes, grants and sessions: found by hash, sealed, and without their own value. */
export class ArtifactStore {
  private readonly inserts = new Batcher<OidcArtifact, undefined>(async (rows) => {
    await this.parts.database.run((manager) => insertRows(manager, OidcArtifact, rows));
    return () => undefined;
  });

  private readonly reads = new Batcher<string, OidcArtifact | undefined>(async (ids) => {
    const rows = await this.parts.database.run((manager) => rowsById(manager, OidcArtifact, ids));
    return (id) => rows.get(id);
  });

  constructor(private readonly parts: Parts) {}

  async save(kind: string, value: string, payload: AdapterPayload, seconds: number): Promise<void> {
    const row = await this.rowOf(kind, value, payload, seconds);
    if (ACCESS_TOKENS.includes(kind)) return this.inserts.add(row);
    await this.parts.database.run((manager) =>
      manager
        .createQueryBuilder()
        .insert()
        .into(OidcArtifact)
        .values(row)
        .orUpdate(UPDATED_COLUMNS, ['id'])
        .execute(),
    );
  }

  /** Says whether it may still replace its parent; see {@link consumeAmongRelatives}. */
  async saveSuccessor(
    kind: string,
    value: string,
    payload: AdapterPayload,
    seconds: number,
    parent: string,
  ): Promise<boolean> {
    const row = await this.rowOf(kind, value, payload, seconds);
    const id = lookupHash(kind, parent);
    return this.parts.database.transaction(async (manager) => {
      // It locks the parent. A cluster would not notice a write that changes nothing.
      const { affected } = await manager.update(
        OidcArtifact,
        { id, consumedAt: Not(LONG_AGO) },
        { expiresAt: () => 'expires_at + 1' },
      );
      if (affected === 1) await manager.insert(OidcArtifact, Object.assign(row, { uidHash: id }));
      return affected === 1;
    });
  }

  /** Says whether this call was the first to store the value. */
  async saveOnce(kind: string, value: string, seconds: number): Promise<boolean> {
    const row = await this.rowOf(kind, value, {}, seconds);
    try {
      await this.parts.database.run((manager) => manager.insert(OidcArtifact, row));
      return true;
    } catch (error) {
      if (constraintViolatedBy(error) === 'unique') return false;
      throw error;
    }
  }

  async find(kind: string, value: string): Promise<AdapterPayload | undefined> {
    const row = await this.reads.add(lookupHash(kind, value));
    // A row's kind decides whether it must be sealed, so one kind must not pass for another.
    const isLive = row?.kind === kind && row.expiresAt > this.parts.clock();
    const payload = isLive ? await this.open(row) : undefined;
    return payload && { ...payload, jti: value };
  }

  findByUid(kind: string, uid: string): Promise<AdapterPayload | undefined> {
    return this.findBy({ uidHash: lookupHash(kind, 'uid', uid) });
  }

  findByUserCode(kind: string, userCode: string): Promise<AdapterPayload | undefined> {
    return this.findBy({ kind, uidHash: this.hashOfUserCode(userCode) });
  }

  async listOf(kind: string, personId: string): Promise<{ id: string; payload: AdapterPayload }[]> {
    const { database, clock } = this.parts;
    const rows = await database.run((manager) =>
      manager.findBy(OidcArtifact, { kind, personId, expiresAt: MoreThan(clock()) }),
    );
    const opened = await Promise.all(
      rows.map(async (row) => ({ id: row.id, payload: await this.open(row) })),
    );
    return opened.flatMap(({ id, payload }) => (payload ? { id, payload } : []));
  }

  /** By the row's own id. One that does not open counts as gone. */
  readRow(id: string): Promise<AdapterPayload | undefined> {
    return this.findBy({ id }).catch((error: unknown) => {
      if (error instanceof SealError) return undefined;
      throw error;
    });
  }

  /** Says whether this call was the one to consume it, however many try at once. */
  async consume(kind: string, value: string): Promise<boolean> {
    const { affected } = await this.parts.database.run((manager) =>
      manager.update(
        OidcArtifact,
        { id: lookupHash(kind, value), consumedAt: IsNull() },
        { consumedAt: this.parts.clock() },
      ),
    );
    return affected === 1;
  }

  /**
   * A grace period can give one token several successors. Once one of them is used, the others and
   * their parent count as long spent, so that a thief and the client cannot both go on unnoticed.
   */
  consumeAmongRelatives(kind: string, value: string): Promise<boolean> {
    const id = lookupHash(kind, value);
    return this.parts.database.transaction(async (manager) => {
      const parent = (await manager.findOneBy(OidcArtifact, { id }))?.uidHash;
      // First, so that relatives take turns.
      if (parent) await manager.update(OidcArtifact, { id: parent }, { consumedAt: LONG_AGO });
      const { affected } = await manager.update(
        OidcArtifact,
        { id, consumedAt: IsNull() },
        { consumedAt: this.parts.clock() },
      );
      if (parent && affected === 1)
        await manager.update(
          OidcArtifact,
          { uidHash: parent, id: Not(id) },
          { consumedAt: LONG_AGO },
        );
      return affected === 1;
    });
  }

  /** Its clients will be told. */
  async endSession(value: string): Promise<void> {
    const { database, clock } = this.parts;
    await database.transaction((manager) =>
      endSessions(manager, { id: lookupHash('Session', value) }, clock()),
    );
  }

  /** Ties a token that has no grant to the one that it came from. Says whether that still exists. */
  joinFamily(kind: string, value: string, source: string): Promise<boolean> {
    return this.parts.database.run(async (manager) => {
      const where = { id: lookupHash(kind, source) };
      const row = await manager.findOneBy(OidcArtifact, where);
      if (!row) return false;
      await manager.update(
        OidcArtifact,
        { id: lookupHash(kind, value) },
        { grantHash: row.grantHash ?? row.id },
      );
      // A revocation may have come between the two, and missed the new token.
      return manager.existsBy(OidcArtifact, where);
    });
  }

  async destroy(kind: string, value: string): Promise<void> {
    await this.destroyRow(lookupHash(kind, value));
  }

  /** Says whether this call was the one to delete it. */
  async destroyRow(id: string): Promise<boolean> {
    const { affected } = await this.parts.database.run((manager) =>
      manager.delete(OidcArtifact, { id }),
    );
    return affected === 1;
  }

  async destroyByGrant(kind: string, grantId: string): Promise<void> {
    await this.parts.database.run((manager) =>
      manager.delete(OidcArtifact, { grantHash: grantHashOf(grantId), kind }),
    );
  }

  async destroyFamily(kind: string, value: string): Promise<void> {
    const { database, revocations } = this.parts;
    const row = await database.run((manager) =>
      manager.findOneBy(OidcArtifact, { id: lookupHash(kind, value) }),
    );
    if (!row) return;
    const end = (manager: EntityManager): Promise<void> =>
      endGrant(manager, row.grantHash ?? row.id);
    // Gateways hold on to the tokens that have a person behind them.
    await (row.personId === null
      ? database.transaction(end)
      : revocations.commit(row.personId, end));
  }

  /** Its ROTs go with it, so the gateways must hear of it. */
  async destroyGrant(grantId: string): Promise<void> {
    const id = grantHashOf(grantId);
    const grant = await this.parts.database.run((manager) =>
      manager.findOneBy(OidcArtifact, { id }),
    );
    if (grant?.personId)
      await this.parts.revocations.commit(grant.personId, (manager) => endGrant(manager, id));
  }

  private async rowOf(
    kind: string,
    value: string,
    payload: AdapterPayload,
    seconds: number,
  ): Promise<OidcArtifact> {
    const { sealer, people, clock } = this.parts;
    const { grantId, uid, userCode, session, result } = payload;
    // A sign-in under way must end with the rest of its person's access.
    const accountId = payload.accountId ?? result?.login?.accountId ?? session?.accountId;
    const row = Object.assign(new OidcArtifact(), {
      id: lookupHash(kind, value),
      kind,
      // An interaction only names the earlier grant, which its consent may replace.
      grantHash: grantId === undefined || kind === 'Interaction' ? null : grantHashOf(grantId),
      uidHash: userCode
        ? this.hashOfUserCode(userCode)
        : uid === undefined
          ? null
          : lookupHash(kind, 'uid', uid),
      personId: accountId === undefined ? null : people.idOf(accountId),
      clientTenure: this.clientOf(payload)?.tenure ?? null,
      consumedAt: null,
      expiresAt: Math.min(Math.ceil(clock() + seconds * 1000), NEVER),
    } satisfies Partial<OidcArtifact>);
    const stored = {
      ...payload,
      // A device code that was found by its user code is saved again, which takes its value.
      jti: userCode ? value : undefined,
      // An interaction copies the session's cookie, which nothing reads back.
      session: session && { ...session, cookie: undefined },
    };
    const text = JSON.stringify(stored);
    row.payload = isPlain(row) ? text : await sealer.seal(text, row.secretPlace());
    return row;
  }

  private async findBy(where: FindOptionsWhere<OidcArtifact>): Promise<AdapterPayload | undefined> {
    const { database, clock } = this.parts;
    const row = await database.run((manager) =>
      manager.findOneBy(OidcArtifact, { ...where, expiresAt: MoreThan(clock()) }),
    );
    return row ? this.open(row) : undefined;
  }

  private async open(row: OidcArtifact): Promise<AdapterPayload | undefined> {
    const { sealer, people } = this.parts;
    // A database may hold sealed ones of a kind that need not be.
    const isSealed = !isPlain(row) || row.payload.startsWith(SEALED_PREFIX);
    const text = isSealed ? await sealer.open(row.payload, row.secretPlace()) : row.payload;
    const payload = JSON.parse(text) as AdapterPayload; // From `rowOf`.

    // Nothing passes to a later client of the same id, or to the same subject at another provider.
    if (payload.clientId !== undefined && row.clientTenure !== this.clientOf(payload)?.tenure)
      return undefined;
    if (payload.accountId !== undefined && row.personId !== people.idOf(payload.accountId))
      return undefined;
    return row.consumedAt === null ? payload : { ...payload, consumed: row.consumedAt / 1000 };
  }

  private clientOf({ clientId }: AdapterPayload): Client | undefined {
    return clientId === undefined ? undefined : this.parts.catalog.current().client(clientId);
  }

  /** A user code is so short that a plain hash of it could be reversed. */
  private hashOfUserCode(userCode: string): string {
    return createHmac('sha256', this.parts.secrets.userCodes).update(userCode).digest('base64url');
  }
}
