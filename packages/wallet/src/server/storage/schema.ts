import { CreateWallet } from './001-create-wallet.ts';
import { Account, Challenge, Key, PendingRequest, Session } from './account-entities.ts';
import { Connection, Permission } from './connection-entities.ts';

export const schema = {
  entities: [Account, Challenge, Connection, Key, PendingRequest, Permission, Session],
  migrations: [CreateWallet],
  migrationsTableName: 'wallet_migration',
};
