import type { Database } from '@assentry/domain/storage';
import type { Logger } from '@assentry/runtime';
import type { DataSources } from './data-sources.ts';
import type { WalletSettings } from './settings.ts';
import type { Seals } from './storage/seals.ts';

/** What every part is given. */
export interface Context {
  readonly settings: WalletSettings;
  readonly logger: Logger;
  readonly clock: () => number;
  readonly database: Database;
  readonly seals: Seals;
  readonly sources: DataSources;
}
