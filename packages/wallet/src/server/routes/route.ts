import type { Request, Response } from 'express';
import type { Accounts } from '../accounts/accounts.ts';
import type { Keys } from '../accounts/keys.ts';
import type { Sessions } from '../accounts/sessions.ts';
import type { Connections } from '../connections/connections.ts';
import type { Permissions } from '../connections/permissions.ts';
import type { Context } from '../context.ts';
import type { PendingRequests } from '../pending-requests.ts';
import type { Session } from '../storage/account-entities.ts';

export type Parts = Context & {
  readonly requests: PendingRequests;
  readonly sessions: Sessions;
  readonly keys: Keys;
  readonly accounts: Accounts;
  readonly connections: Connections;
  readonly permissions: Permissions;
};

export interface Call {
  readonly request: Request;
  readonly response: Response;
  /** The path's `:id`. */
  readonly id: string;
}

export interface AccountCall extends Call {
  readonly session: Session;
  readonly accountId: string;
}

/** By path and method. A handler gives the JSON answer, or nothing if it has sent its own. */
export type Routes<Given extends Call> = Record<
  string,
  Partial<
    Record<
      'GET' | 'POST' | 'DELETE',
      (call: Given) => Promise<object | undefined> | object | undefined
    >
  >
>;
