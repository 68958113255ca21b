import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, GENERATED, index, PRIMARY } from './table-builder.ts';

/** What the admin keeps beside the catalog. */
export class CreateAdminState implements MigrationInterface {
  readonly name = 'CreateAdminState1797811200003';

  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'id_counter', {
      table_name: ['varchar(64)', PRIMARY],
      highest: 'int',
    });

    await createTable(
      runner,
      'audit_event',
      {
        id: ['int', GENERATED],
        time: 'bigint',
        revision: 'bigint',
        token: 'varchar(255)',
        address: 'varchar(64)',
        action: 'varchar(16)',
        target_type: 'varchar(64)',
        target_id: 'varchar(512)',
        fields_before: 'json?',
        fields_after: 'json?',
        changed_secrets: 'json',
      },
      {
        indices: [
          index('ix_audit_event_time', 'time'),
          index('ix_audit_event_target', 'target_type', 'target_id'),
        ],
      },
    );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('migrations run forward only; restore a backup to go back'));
  }
}
