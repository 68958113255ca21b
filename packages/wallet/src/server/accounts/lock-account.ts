import type { EntityManager } from 'typeorm';
import { Account } from '../storage/account-entities.ts';
import { sessionEnded } from './sessions.ts';

/** Makes transactions on one account take turns, so that a limit holds and a deletion misses nothing. */
export async function lockAccount(manager: EntityManager, id: string): Promise<void> {
  const { affected } = await manager.increment(Account, { id }, 'createdAt', 0);
  if (affected !== 1) throw sessionEnded();
}
