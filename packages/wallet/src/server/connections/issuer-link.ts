import type { RotClient, Tokens } from '../../rot-client.ts';
import { RotClientError } from '../../rot-client-error.ts';
import type { Context } from '../context.ts';
import { Connection, type Credentials, type HeldRot } from '../storage/connection-entities.ts';
import { reconnectNeeded } from '../wallet-error.ts';

const MAX_SUPERSEDED = 20;

/** One connection's dealings with its issuer, while the vault lends it. Each change is stored at once. */
export class IssuerLink {
  constructor(
    readonly row: Connection,
    private credentials: Credentials | undefined,
    private readonly parts: Context,
  ) {}

  get held(): HeldRot | undefined {
    return this.credentials?.held;
  }

  /** The ROT goes, because the new sign-in may have ended its grant. */
  async adopt(tokens: Tokens): Promise<void> {
    const { tokens: old, superseded = [] } = this.credentials ?? {};
    const earlier = old ? [...superseded, old.refreshToken ?? old.accessToken] : [];
    await this.store({ tokens, superseded: earlier.slice(-MAX_SUPERSEDED) });
  }

  /** Calls the issuer, with a new access token if it refuses the one that we have. */
  async call<Result>(
    work: (client: RotClient, accessToken: string) => Promise<Result>,
  ): Promise<Result> {
    const client = await this.client();
    try {
      return await work(client, this.live().tokens.accessToken);
    } catch (error) {
      if (!(error instanceof RotClientError && error.oauthError === 'invalid_token')) throw error;
      return work(client, await this.refresh());
    }
  }

  /** Gives the newest access token that can be had. */
  async refresh(): Promise<string> {
    const { accessToken, refreshToken } = this.live().tokens;
    if (refreshToken === undefined) return accessToken;
    const tokens = await (await this.client()).refresh(refreshToken);
    await this.store({ ...this.live(), tokens });
    return tokens.accessToken;
  }

  async renewRot(): Promise<HeldRot> {
    const fetchedAt = this.parts.clock();
    const held = {
      rot: await this.call((client, token) => client.fetchRot(token)),
      fetchedAt,
      isSpent: false,
    };
    await this.keep(held);
    return held;
  }

  keep(held: HeldRot): Promise<void> {
    return this.store({ ...this.live(), held });
  }

  /** The newest goes last, so that a retry still has it. */
  async endGrants(): Promise<void> {
    const { tokens, superseded } = this.live();
    const client = await this.client();
    for (const token of [...superseded, tokens.refreshToken ?? tokens.accessToken])
      await client.endGrant(token);
  }

  forget(): Promise<void> {
    return this.store(undefined);
  }

  private live(): Credentials {
    if (!this.credentials) throw reconnectNeeded('the wallet holds no token');
    return this.credentials;
  }

  private client(): Promise<RotClient> {
    const source = this.parts.sources.of(this.row);
    if (!source) throw reconnectNeeded('the wallet no longer has this data source');
    return this.parts.sources.clientOf(source);
  }

  private async store(credentials: Credentials | undefined): Promise<void> {
    const { database, seals } = this.parts;
    const { id } = this.row;
    const column = credentials
      ? { sealed: await seals.seal(Connection.CREDENTIALS, id, credentials) }
      : null;
    await database.run((manager) => manager.update(Connection, { id }, { credentials: column }));
    this.credentials = credentials;
  }
}
