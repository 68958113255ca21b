import {
  type Client,
  constraintViolatedBy,
  lookupHash,
  OidcArtifact,
  type SealedPlace,
} from '@assentry/domain';
import type { AdapterPayload } from 'oidc-provider';
import { type FindOptionsWhere, IsNull } from 'typeorm';
import type { Needs } from '../context.ts';
import type { People } from '../federation/people.ts';
import { scopesAllowedTo } from './client-metadata.ts';

/** An update leaves the tenure and the consumption as they are. */
const UPDATED_COLUMNS = ['payload', 'uid_hash', 'person_id', 'expires_at'];

type Parts = Needs<'database' | 'sealer' | 'catalog' | 'revocations' | 'clock'> & {
  readonly people: People;
};

export function grantHashOf(grantId: string): string {
  return lookupHash('Grant', grantId);
}

/** Stores tokens, codes, grants and sessions: found by hash, sealed, and without their own value. */
export class ArtifactStore {
  constructor(private readonly parts: Parts) {}

  async save(kind: string, value: string, payload: AdapterPayload, seconds: number): Promise<void> {
    const row = await this.rowOf(kind, value, payload, seconds);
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

  /** Says whether this call was the first to store the value. */
  async saveOnce(
    kind: string,
    value: string,
    payload: AdapterPayload,
    seconds: number,
  ): Promise<boolean> {
    const row = await this.rowOf(kind, value, payload, seconds);
    try {
      await this.parts.database.run((manager) => manager.insert(OidcArtifact, row));
      return true;
    } catch (error) {
      if (constraintViolatedBy(error) === 'unique') return false;
      throw error;
    }
  }

  async find(kind: string, value: string): Promise<AdapterPayload | undefined> {
    const payload = await this.findBy({ id: lookupHash(kind, value) });
    return payload && { ...payload, jti: value };
  }

  findByUid(kind: string, uid: string): Promise<AdapterPayload | undefined> {
    return this.findBy({ uidHash: lookupHash(kind, 'uid', uid) });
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

  async destroy(kind: string, value: string): Promise<void> {
    await this.parts.database.run((manager) =>
      manager.delete(OidcArtifact, { id: lookupHash(kind, value) }),
    );
  }

  async destroyByGrant(kind: string, grantId: string): Promise<void> {
    await this.parts.database.run((manager) =>
      manager.delete(OidcArtifact, { grantHash: grantHashOf(grantId), kind }),
    );
  }

  /** Its tokens go with it, and by their foreign key its ROTs, so the gateways must hear of it. */
  async destroyGrant(grantId: string): Promise<void> {
    const id = grantHashOf(grantId);
    const grant = await this.parts.database.run((manager) =>
      manager.findOneBy(OidcArtifact, { id }),
    );
    if (!grant?.personId) return;
    await this.parts.revocations.commit(grant.personId, async (manager) => {
      await manager.delete(OidcArtifact, { id });
      await manager.delete(OidcArtifact, { grantHash: id });
    });
  }

  private async rowOf(
    kind: string,
    value: string,
    payload: AdapterPayload,
    seconds: number,
  ): Promise<OidcArtifact> {
    const { sealer, people, clock } = this.parts;
    const id = lookupHash(kind, value);
    const { grantId, uid, accountId, session } = payload;
    // An interaction copies the session's cookie, which nothing reads back.
    const stored = {
      ...payload,
      jti: undefined,
      session: session && { ...session, cookie: undefined },
    };
    return Object.assign(new OidcArtifact(), {
      id,
      kind,
      grantHash: grantId === undefined ? null : grantHashOf(grantId),
      uidHash: uid === undefined ? null : lookupHash(kind, 'uid', uid),
      personId: accountId === undefined ? null : people.idOf(accountId),
      clientTenure: this.clientOf(payload)?.tenure ?? null,
      payload: await sealer.seal(JSON.stringify(stored), placeOf(id)),
      consumedAt: null,
      expiresAt: Math.min(Math.ceil(clock() + seconds * 1000), Number.MAX_SAFE_INTEGER),
    } satisfies Record<keyof OidcArtifact, unknown>);
  }

  private async findBy(where: FindOptionsWhere<OidcArtifact>): Promise<AdapterPayload | undefined> {
    const { database, sealer, people, clock } = this.parts;
    const row = await database.run((manager) => manager.findOneBy(OidcArtifact, where));
    if (!row || row.expiresAt <= clock()) return undefined;
    const payload = JSON.parse(await sealer.open(row.payload, placeOf(row.id))) as AdapterPayload; // From `rowOf`.

    // Nothing passes to a later client of the same id, or to the same subject at another provider.
    const client = this.clientOf(payload);
    if (payload.clientId !== undefined && row.clientTenure !== client?.tenure) return undefined;
    if (payload.accountId !== undefined && row.personId !== people.idOf(payload.accountId))
      return undefined;
    return {
      ...payload,
      // A scope that the operator has since taken from the client is gone from its tokens too.
      ...(client &&
        payload.scope !== undefined && { scope: scopesAllowedTo(client, payload.scope).join(' ') }),
      ...(row.consumedAt !== null && { consumed: Math.floor(row.consumedAt / 1000) }),
    };
  }

  private clientOf({ clientId }: AdapterPayload): Client | undefined {
    return clientId === undefined ? undefined : this.parts.catalog.current().client(clientId);
  }
}

function placeOf(id: string): SealedPlace {
  return ['oidc_artifact', 'payload', id];
}
