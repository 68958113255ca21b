import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, foreignKey, index, PRIMARY } from './table-builder.ts';

/** What the issuer writes as it runs: keys, tokens, people and ROTs. */
export class CreateIssuerState implements MigrationInterface {
  readonly name = 'CreateIssuerState1797811200002';

  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'signing_key', {
      id: ['varchar(64)', PRIMARY],
      algorithm: 'varchar(16)',
      private_jwk: 'text',
      date_created: 'datetime',
    });

    await createTable(runner, 'issuer_secret', { id: ['varchar(32)', PRIMARY], secret: 'text' });

    await createTable(
      runner,
      'oidc_artifact',
      {
        id: ['varchar(43)', PRIMARY],
        kind: 'varchar(40)',
        grant_hash: 'varchar(43)?',
        uid_hash: 'varchar(43)?',
        person_id: 'varchar(43)?',
        client_tenure: 'varchar(36)?',
        payload: 'text',
        consumed_at: 'bigint?',
        expires_at: 'bigint',
      },
      {
        indices: [
          index('ix_oidc_artifact_grant_hash', 'grant_hash'),
          index('ix_oidc_artifact_uid_hash', 'uid_hash'),
          index('ix_oidc_artifact_person', 'person_id'),
          index('ix_oidc_artifact_expires_at', 'expires_at'),
        ],
      },
    );

    await createTable(
      runner,
      'person',
      {
        id: ['varchar(43)', PRIMARY],
        subject: 'varchar(255)',
        claims: 'text',
        upstream_tokens: 'text?',
        refresh_lease_until: ['bigint', { default: 0 }],
        expires_at: 'bigint',
      },
      { indices: [index('ix_person_expires_at', 'expires_at')] },
    );

    await createTable(
      runner,
      'rot',
      {
        id: ['varchar(36)', PRIMARY],
        person_id: 'varchar(43)',
        grant_hash: 'varchar(43)',
        client_tenure: 'varchar(36)',
        resources: 'json',
        issued_at: 'bigint',
        expires_at: 'bigint',
      },
      {
        indices: [
          index('ix_rot_person', 'person_id'),
          index('ix_rot_grant_hash', 'grant_hash'),
          index('ix_rot_expires_at', 'expires_at'),
        ],
        foreignKeys: [
          foreignKey('fk_rot_person', 'person_id', ['person', 'id'], { onDelete: 'CASCADE' }),
          foreignKey('fk_rot_grant', 'grant_hash', ['oidc_artifact', 'id'], {
            onDelete: 'CASCADE',
          }),
        ],
      },
    );

    await createTable(
      runner,
      'rot_handle',
      { id: ['varchar(43)', PRIMARY], rot_id: 'varchar(36)' },
      {
        indices: [index('ix_rot_handle_rot', 'rot_id')],
        foreignKeys: [
          foreignKey('fk_rot_handle_rot', 'rot_id', ['rot', 'id'], { onDelete: 'CASCADE' }),
        ],
      },
    );

    await createTable(
      runner,
      'revocation',
      { id: ['bigint', PRIMARY], person_id: 'varchar(43)', expires_at: 'bigint' },
      { indices: [index('ix_revocation_expires_at', 'expires_at')] },
    );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('migrations run forward only; restore a backup to go back'));
  }
}
