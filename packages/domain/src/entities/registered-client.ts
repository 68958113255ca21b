import { randomUUID } from 'node:crypto';
import { Column, Entity, Index } from 'typeorm';
import type { SealedPlace } from '../sealer.ts';
import { redirectUri } from '../validation/redirect-uri.ts';
import {
  boolean,
  type Check,
  listOf,
  nullable,
  oneOf,
  optional,
  printableAscii,
  Satisfies,
  scopeToken,
  singleLine,
  text,
} from '../validation/rules.ts';
import { IdentifiedRow } from './catalog-row.ts';

const DEFAULT_CLIENT_SCOPES = ['openid', 'profile', 'email'] as const;

/** The scopes of a client that SQL inserted with none: such a client is a wallet. */
export function walletScopes(rotScope: string): string[] {
  return [...DEFAULT_CLIENT_SCOPES, rotScope];
}

/** Stored by position. */
const APPLICATION_TYPES = ['web', 'native'] as const;
const GRANT_TYPES = ['authorization_code', 'refresh_token', 'client_credentials'];
const AUTH_METHODS = [
  'client_secret_basic',
  'client_secret_post',
  'client_secret_jwt',
  'none',
] as const;

const noSecretIfPublic: Check<string, RegisteredClient> = (_secret, client) =>
  client.isPublic() ? 'must be null when tokenEndpointAuthMethod is none' : undefined;

const noOwnTokensIfPublic: Check<string, RegisteredClient> = (grantType, client) =>
  grantType === 'client_credentials' && client.isPublic()
    ? 'must not be client_credentials when tokenEndpointAuthMethod is none'
    : undefined;

const spaceSeparated = {
  to: (words: string[] | null | undefined) => words?.join(' ') ?? null,
  from: (stored: string | null) => stored?.split(' ').filter(Boolean) ?? null,
};

/** An OAuth client of the issuer, such as a wallet. */
@Entity('registered_client')
@Index('ux_registered_client_client_id', ['clientId'], { unique: true })
export class RegisteredClient extends IdentifiedRow {
  @Column('varchar', { name: 'client_id', length: 255 })
  @Satisfies(text(255, printableAscii))
  clientId!: string;

  @Column('varchar', { name: 'client_name', length: 255, nullable: true })
  @Satisfies(optional(text(255, singleLine)))
  clientName: string | null = null;

  @Column('text', { name: 'client_secret', nullable: true })
  @Satisfies(nullable(text(1024, printableAscii, noSecretIfPublic), (client) => client.isPublic()))
  clientSecret: string | null = null;

  @Column('int', {
    name: 'application_type',
    default: 0,
    transformer: {
      to: (type: RegisteredClient['applicationType']) => APPLICATION_TYPES.indexOf(type),
      from: (position: number) => APPLICATION_TYPES[position] ?? position,
    },
  })
  @Satisfies(oneOf(APPLICATION_TYPES))
  applicationType: (typeof APPLICATION_TYPES)[number] = 'web';

  /** Stored in `registered_client_redirect_uris`. */
  @Satisfies(listOf(100, text(2048, redirectUri)))
  redirectUris: string[] = [];

  @Column('varchar', {
    name: 'grant_types',
    length: 512,
    default: 'authorization_code refresh_token',
    transformer: spaceSeparated,
  })
  @Satisfies(listOf(GRANT_TYPES.length, oneOf(GRANT_TYPES, noOwnTokensIfPublic)))
  grantTypes = ['authorization_code', 'refresh_token'];

  /** Null in a row that SQL inserted; see {@link walletScopes}. */
  @Column('text', { nullable: true, transformer: spaceSeparated })
  @Satisfies(listOf(100, scopeToken))
  scopes: string[] | null = [...DEFAULT_CLIENT_SCOPES];

  @Column('varchar', {
    name: 'token_endpoint_auth_method',
    length: 32,
    default: 'client_secret_basic',
  })
  @Satisfies(oneOf(AUTH_METHODS))
  tokenEndpointAuthMethod: (typeof AUTH_METHODS)[number] = 'client_secret_basic';

  @Column('varchar', { name: 'access_token_format', length: 16, default: 'opaque' })
  @Satisfies(oneOf(['opaque']))
  accessTokenFormat = 'opaque';

  /** The organisation's own app, for which nobody is asked to consent. */
  @Column('boolean', { name: 'first_party', default: false })
  @Satisfies(boolean)
  firstParty = false;

  @Column('boolean', { default: true })
  @Satisfies(boolean)
  enabled = true;

  /**
   * Names one unbroken period of being enabled. Each token and ROT carries the tenure in which it
   * was issued and ends with it, so neither enabling the client again nor a new client with the
   * same ids brings one back.
   */
  @Column('varchar', { length: 36, nullable: true })
  tenure: string | null = null;

  /** Begins or ends the tenure to agree with `enabled`. */
  settleTenure(): void {
    this.tenure = this.enabled ? (this.tenure ?? randomUUID()) : null;
  }

  isPublic(): boolean {
    return this.tokenEndpointAuthMethod === 'none';
  }

  secretPlace(): SealedPlace {
    return ['registered_client', 'client_secret', this.id];
  }
}
