import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, foreignKey, GENERATED, index, PRIMARY } from './table-builder.ts';

type Columns = Parameters<typeof createTable>[2];

const versioned: Columns = {
  version: ['int', { default: 1 }],
  date_created: 'datetime?',
  last_updated: 'datetime?',
};
const identified: Columns = { id: ['int', GENERATED], ...versioned };

/** The operator's configuration. Existing SQL for an FPX RSA relies on these names. */
export class CreateCatalog implements MigrationInterface {
  readonly name = 'CreateCatalog1797811200001';

  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'revision', { name: ['varchar(16)', PRIMARY], value: 'bigint' });
    await runner.query('DELETE FROM revision');
    await runner.query(
      "INSERT INTO revision (name, value) VALUES ('catalog', 0), ('revocation', 0)",
    );

    await createTable(
      runner,
      'oauth_provider',
      {
        ...identified,
        name: 'varchar(255)',
        issuer_uri: 'varchar(512)',
        client_id: 'varchar(255)?',
        client_secret: 'text?',
        client_authentication_method: 'varchar(32)?',
        introspection_authentication: ['varchar(16)', { default: "'pat'" }],
        default_scopes: 'varchar(1024)?',
        default_prompt: 'varchar(64)?',
        additional_request_params: 'json?',
        meta_data_raw: 'text?',
      },
      { indices: [index('ux_oauth_provider_issuer_uri', 'issuer_uri')] },
    );

    await createTable(
      runner,
      'registered_client',
      {
        ...identified,
        client_id: 'varchar(255)',
        client_name: 'varchar(255)?',
        client_secret: 'text?',
        application_type: ['int', { default: 0 }],
        grant_types: ['varchar(512)', { default: "'authorization_code refresh_token'" }],
        scopes: 'text?',
        token_endpoint_auth_method: ['varchar(32)', { default: "'client_secret_basic'" }],
        access_token_format: ['varchar(16)', { default: "'opaque'" }],
        first_party: ['boolean', { default: 0 }],
        enabled: ['boolean', { default: 1 }],
        tenure: 'varchar(36)?',
      },
      { indices: [index('ux_registered_client_client_id', 'client_id')] },
    );

    await createTable(
      runner,
      'registered_client_redirect_uris',
      {
        id: ['int', GENERATED],
        RegisteredClient_id: 'int',
        redirect_uris: 'varchar(2048)',
      },
      {
        indices: [index('ix_redirect_uri_client', 'RegisteredClient_id')],
        foreignKeys: [
          foreignKey('fk_redirect_uri_client', 'RegisteredClient_id', ['registered_client', 'id'], {
            onDelete: 'CASCADE',
          }),
        ],
      },
    );

    await createTable(
      runner,
      'resource',
      {
        ...identified,
        resource_id: 'varchar(255)',
        type: 'varchar(1024)',
        name: 'varchar(255)?',
        description: 'varchar(2048)?',
        icon_uri: 'varchar(2048)?',
        user_id: 'varchar(255)?',
        auth_server: 'int',
      },
      {
        indices: [
          index('ux_resource_resource_id', 'resource_id'),
          index('ix_resource_auth_server', 'auth_server'),
        ],
        foreignKeys: [
          foreignKey('fk_resource_auth_server', 'auth_server', ['oauth_provider', 'id']),
        ],
      },
    );

    await createTable(
      runner,
      'protected_http_path',
      { ...identified, path: 'varchar(512)', auth_server: 'int' },
      {
        indices: [
          index('ux_protected_http_path_path', 'path'),
          index('ix_protected_http_path_auth_server', 'auth_server'),
        ],
        foreignKeys: [
          foreignKey('fk_protected_http_path_auth_server', 'auth_server', ['oauth_provider', 'id']),
        ],
      },
    );

    await createTable(
      runner,
      'protected_resource_path_mapping',
      { ...identified, method: 'varchar(16)', path_id: 'int', resource_id: 'int' },
      {
        indices: [
          index('ux_path_mapping_path_method', 'path_id', 'method'),
          index('ix_path_mapping_resource', 'resource_id'),
        ],
        foreignKeys: [
          foreignKey('fk_path_mapping_path', 'path_id', ['protected_http_path', 'id']),
          foreignKey('fk_path_mapping_resource', 'resource_id', ['resource', 'id']),
        ],
      },
    );

    await createTable(
      runner,
      'protected_resource_path_mapping_scopes',
      { ...identified, scope: 'varchar(255)', path_mapping: 'int' },
      {
        indices: [index('ux_path_mapping_scope', 'path_mapping', 'scope')],
        foreignKeys: [
          foreignKey(
            'fk_path_mapping_scope_mapping',
            'path_mapping',
            ['protected_resource_path_mapping', 'id'],
            { onDelete: 'CASCADE' },
          ),
        ],
      },
    );

    await createTable(
      runner,
      'resource_authority_mapping',
      {
        resource_id: ['varchar(255)', PRIMARY],
        scope: ['varchar(255)', PRIMARY],
        ...versioned,
        authority_string: 'varchar(255)',
      },
      {
        foreignKeys: [
          foreignKey('fk_authority_mapping_resource', 'resource_id', ['resource', 'resource_id'], {
            onUpdate: 'CASCADE',
          }),
        ],
      },
    );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('migrations run forward only; restore a backup to go back'));
  }
}
