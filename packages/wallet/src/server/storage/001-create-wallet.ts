import { createTable, foreignKey, index, PRIMARY } from '@assentry/domain/storage';
import type { MigrationInterface, QueryRunner } from 'typeorm';

const CASCADE = { onDelete: 'CASCADE' } as const;
const ACCOUNT: [string, string] = ['wallet_account', 'id'];

export class CreateWallet implements MigrationInterface {
  readonly name = 'CreateWallet1797811200001';

  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'wallet_account',
      {
        id: ['varchar(36)', PRIMARY],
        identity: 'varchar(43)',
        turns: ['int', { default: 0 }],
        created_at: 'bigint',
      },
      { indices: [index('ux_wallet_account_identity', 'identity')] },
    );
    await createTable(
      runner,
      'wallet_key',
      {
        id: ['varchar(43)', PRIMARY],
        account_id: 'varchar(36)',
        document: 'text',
        created_at: 'bigint',
      },
      {
        indices: [index('ix_wallet_key_account', 'account_id')],
        foreignKeys: [foreignKey('fk_wallet_key_account', 'account_id', ACCOUNT, CASCADE)],
      },
    );
    await createTable(
      runner,
      'wallet_session',
      {
        id: ['varchar(43)', PRIMARY],
        account_id: 'varchar(36)',
        key_id: 'varchar(43)?',
        created_at: 'bigint',
        expires_at: 'bigint',
      },
      {
        indices: [
          index('ix_wallet_session_account', 'account_id'),
          index('ix_wallet_session_key', 'key_id'),
          index('ix_wallet_session_expires_at', 'expires_at'),
        ],
        foreignKeys: [
          foreignKey('fk_wallet_session_account', 'account_id', ACCOUNT, CASCADE),
          foreignKey('fk_wallet_session_key', 'key_id', ['wallet_key', 'id'], CASCADE),
        ],
      },
    );
    await createTable(
      runner,
      'wallet_challenge',
      { id: ['varchar(43)', PRIMARY], expires_at: 'bigint' },
      { indices: [index('ix_wallet_challenge_expires_at', 'expires_at')] },
    );
    await createTable(
      runner,
      'wallet_request',
      {
        id: ['varchar(36)', PRIMARY],
        account_id: 'varchar(36)?',
        state_hash: 'varchar(43)',
        stage: 'varchar(16)',
        early_asks: 'int',
        detail: 'text',
        expires_at: 'bigint',
      },
      {
        indices: [
          index('ux_wallet_request_state', 'state_hash'),
          index('ix_wallet_request_account', 'account_id'),
          index('ix_wallet_request_expires_at', 'expires_at'),
        ],
        foreignKeys: [foreignKey('fk_wallet_request_account', 'account_id', ACCOUNT, CASCADE)],
      },
    );
    await createTable(
      runner,
      'wallet_connection',
      {
        id: ['varchar(36)', PRIMARY],
        account_id: 'varchar(36)?',
        data_source_id: 'varchar(64)',
        issuer_uri: 'text',
        holder: 'varchar(43)',
        is_authenticator: 'boolean',
        details: 'text',
        nickname: 'text?',
        credentials: 'json?',
        connected_at: 'bigint',
        active_at: 'bigint',
        disabled_at: 'bigint?',
        lease_until: 'bigint',
        lease_id: 'varchar(36)?',
        retry_at: 'bigint?',
      },
      {
        indices: [
          index('ux_wallet_connection_account', 'account_id', 'data_source_id', 'holder'),
          index('ix_wallet_connection_holder', 'holder'),
          index('ix_wallet_connection_retry_at', 'retry_at'),
        ],
        foreignKeys: [foreignKey('fk_wallet_connection_account', 'account_id', ACCOUNT)],
      },
    );
    await createTable(
      runner,
      'wallet_permission',
      {
        id: ['varchar(36)', PRIMARY],
        connection_id: 'varchar(36)',
        detail: 'text',
        created_at: 'bigint',
        expires_at: 'bigint',
        disabled_at: 'bigint?',
        revoked_at: 'bigint?',
      },
      {
        indices: [
          index('ix_wallet_permission_connection', 'connection_id'),
          index('ix_wallet_permission_expires_at', 'expires_at'),
        ],
        foreignKeys: [
          foreignKey(
            'fk_wallet_permission_connection',
            'connection_id',
            ['wallet_connection', 'id'],
            CASCADE,
          ),
        ],
      },
    );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('migrations run forward only; restore a backup to go back'));
  }
}
