import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumns, createTable, foreignKey, index, PRIMARY } from './table-builder.ts';

/** The built-in authorization server, the history that people see, and the gateway's limits and filters. */
export class AddSharing implements MigrationInterface {
  readonly name = 'AddSharing1797811200005';

  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, 'registered_client', {
      claims_redirect_uris: 'json?',
      requests_per_minute: 'int?',
    });
    await addColumns(runner, 'resource_scope', { response_fields: 'json?' });
    await addColumns(runner, 'oauth_provider', { register_resources: ['boolean', { default: 0 }] });
    await addColumns(runner, 'person', {
      withdrawals: 'text?',
      known_since: ['bigint', { default: 0 }],
    });

    await createTable(runner, 'resource_registration', {
      id: ['varchar(43)', PRIMARY],
      issuer_uri: 'varchar(512)',
      resource_id: 'varchar(255)',
      remote_id: 'varchar(255)?',
      fingerprint: 'varchar(43)?',
      lease_until: ['bigint', { default: 0 }],
    });

    await createTable(
      runner,
      'gateway_use',
      {
        id: ['varchar(43)', PRIMARY],
        person_id: 'varchar(43)',
        detail: 'text',
        requests: 'bigint',
        first_at: 'bigint',
        last_at: 'bigint',
      },
      {
        indices: [
          index('ix_gateway_use_person', 'person_id'),
          index('ix_gateway_use_first_at', 'first_at'),
        ],
        foreignKeys: [
          foreignKey('fk_gateway_use_person', 'person_id', ['person', 'id'], {
            onDelete: 'CASCADE',
          }),
        ],
      },
    );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('migrations run forward only; restore a backup to go back'));
  }
}
