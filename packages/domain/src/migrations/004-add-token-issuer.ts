import type { MigrationInterface, QueryRunner } from 'typeorm';
import {
  addColumns,
  addIndex,
  type Columns,
  createTable,
  foreignKey,
  GENERATED,
  index,
  PRIMARY,
} from './table-builder.ts';

const CASCADE = { onDelete: 'CASCADE' } as const;
const OFF: Columns[string] = ['boolean', { default: 0 }];
const ON: Columns[string] = ['boolean', { default: 1 }];
const WORD = 'varchar(32)?';
const RS256: Columns[string] = ['varchar(32)', { default: "'RS256'" }];

const identified: Columns = {
  id: ['int', GENERATED],
  version: ['int', { default: 1 }],
  date_created: 'datetime?',
  last_updated: 'datetime?',
};

/** The client registry, API resources, the life of signing keys, roles and logout. */
export class AddTokenIssuer implements MigrationInterface {
  readonly name = 'AddTokenIssuer1797811200004';

  async up(runner: QueryRunner): Promise<void> {
    await extendClients(runner);
    await extendResources(runner);

    await addColumns(runner, 'signing_key', {
      active: ON,
      signs_from: ['bigint', { default: 0 }],
      deactivated_at: 'bigint?',
      version: ['int', { default: 1 }],
      last_updated: 'datetime?',
    });
    await runner.query('UPDATE signing_key SET signs_from = ? WHERE signs_from = 0', [Date.now()]);

    await addColumns(runner, 'person', { roles: 'text?' });
    await createTable(
      runner,
      'pending_logout',
      { id: ['varchar(43)', PRIMARY] },
      {
        foreignKeys: [
          foreignKey('fk_pending_logout_session', 'id', ['oidc_artifact', 'id'], CASCADE),
        ],
      },
    );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('migrations run forward only; restore a backup to go back'));
  }
}

async function extendClients(runner: QueryRunner): Promise<void> {
  await addColumns(runner, 'registered_client', {
    self_managed: OFF,
    metadata: 'json?',
    logo_uri: 'text?',
    client_uri: 'text?',
    policy_uri: 'text?',
    tos_uri: 'text?',
    client_secret_expires_at: 'bigint?',
    token_endpoint_auth_signing_alg: WORD,
    jwks: 'json?',
    jwks_uri: 'text?',
    tls_client_auth_subject_dn: 'text?',
    tls_client_auth_san_dns: 'varchar(255)?',
    tls_client_auth_san_uri: 'varchar(255)?',
    tls_client_auth_san_email: 'varchar(255)?',
    tls_client_auth_san_ip: 'varchar(64)?',
    default_scopes: 'json?',
    cors_origins: 'json?',
    require_pkce: OFF,
    require_pushed_authorization_requests: OFF,
    require_signed_request_object: OFF,
    request_object_signing_alg: WORD,
    dpop_bound_access_tokens: OFF,
    tls_client_certificate_bound_access_tokens: OFF,
    subject_type: ['varchar(32)', { default: "'public'" }],
    sector_identifier_uri: 'text?',
    access_token_ttl: 'int?',
    id_token_ttl: 'int?',
    refresh_token_ttl: 'int?',
    grant_ttl: 'int?',
    authorization_code_ttl: 'int?',
    device_code_ttl: 'int?',
    refresh_token_rotation: ON,
    refresh_token_grace_period: ['int', { default: 0 }],
    id_token_signed_response_alg: RS256,
    id_token_encrypted_response_alg: WORD,
    id_token_encrypted_response_enc: WORD,
    userinfo_signed_response_alg: WORD,
    userinfo_encrypted_response_alg: WORD,
    userinfo_encrypted_response_enc: WORD,
    introspection_signed_response_alg: RS256,
    introspection_encrypted_response_alg: WORD,
    introspection_encrypted_response_enc: WORD,
    authorization_signed_response_alg: RS256,
    authorization_encrypted_response_alg: WORD,
    authorization_encrypted_response_enc: WORD,
    post_logout_redirect_uris: 'json?',
    backchannel_logout_uri: 'text?',
    backchannel_logout_session_required: OFF,
  });

  await createTable(
    runner,
    'client_secret',
    { ...identified, name: 'varchar(255)', secret: 'text', expires_at: 'bigint?', client: 'int' },
    {
      indices: [index('ux_client_secret_name', 'client', 'name')],
      foreignKeys: [
        foreignKey('fk_client_secret_client', 'client', ['registered_client', 'id'], CASCADE),
      ],
    },
  );
}

async function extendResources(runner: QueryRunner): Promise<void> {
  await addColumns(runner, 'resource', {
    audience: 'varchar(512)?',
    access_token_ttl: 'int?',
    allow_offline_access: OFF,
    signing_algorithm: RS256,
  });
  await addIndex(runner, 'resource', index('ux_resource_audience', 'audience'));

  await createTable(
    runner,
    'resource_scope',
    {
      ...identified,
      scope: 'varchar(255)',
      display_name: 'varchar(255)?',
      description: 'text?',
      resource: 'int',
    },
    {
      indices: [index('ux_resource_scope', 'resource', 'scope')],
      foreignKeys: [
        foreignKey('fk_resource_scope_resource', 'resource', ['resource', 'id'], CASCADE),
      ],
    },
  );

  for (const [table, columns] of [
    ['client_grant', { allowed_scopes: 'json?' }],
    ['resource_server', {}],
  ] as const) {
    await createTable(
      runner,
      table,
      { ...identified, ...columns, client: 'int', resource: 'int' },
      {
        indices: [
          index(`ux_${table}`, 'client', 'resource'),
          index(`ix_${table}_resource`, 'resource'),
        ],
        foreignKeys: [
          foreignKey(`fk_${table}_client`, 'client', ['registered_client', 'id'], CASCADE),
          foreignKey(`fk_${table}_resource`, 'resource', ['resource', 'id']),
        ],
      },
    );
  }
}
