import type { Socket } from 'node:net';
import mysql from 'mysql2';
import { codeOf } from './errors.ts';

const SILENCE_MS = 10_000;

/**
 * The same behaviour whatever the server's defaults: no silent truncation, a transaction sees one
 * snapshot, and a backslash escapes, as the driver's quoting assumes. A wait for a lock ends, and
 * is tried again, before it could be taken for silence. A node of a Galera cluster first applies
 * what the others have committed.
 */
const SESSION_SETUP = [
  "SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1, innodb_lock_wait_timeout = 5",
  'SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ',
  'SET SESSION wsrep_sync_wait = 15',
];

export interface Host {
  readonly host: string;
  readonly port: number;
}

/** Connects to one of the hosts at a time, and gives up on a connection which falls silent while it is in use. */
export class Pools {
  /** How often it has moved on. */
  turn = 0;
  private readonly idle = new Set<Socket>();
  private readonly turns = new WeakMap<Socket, number>();
  private address: Host | undefined;

  constructor(readonly hosts: readonly [Host, ...Host[]]) {}

  readonly create = (options: mysql.PoolOptions): mysql.Pool => {
    const pool = mysql.createPool({ ...options, ...this.current() });
    // mysql2 reads this for each new connection. Its types leave it out.
    this.address = (pool.config as { connectionConfig: Host }).connectionConfig;
    return pool
      .on('connection', (connection) => {
        this.prepare(connection);
      })
      .on('acquire', (connection) => this.idle.delete(socketOf(connection).setTimeout(SILENCE_MS)))
      .on('release', (connection) => {
        const socket = socketOf(connection).setTimeout(0);
        if (this.turns.get(socket) === this.turn) this.idle.add(socket);
        else giveUp(socket, 'its host has been left');
      });
  };

  /** After an outage in work that began at `turn`. Of several that fail together, one moves on. */
  leave(turn: number): void {
    if (turn !== this.turn || this.hosts.length === 1) return;
    this.turn++;
    Object.assign(this.address ?? {}, this.current());
    for (const socket of this.idle) giveUp(socket, 'its host has been left');
  }

  private current(): Host {
    return this.hosts[this.turn % this.hosts.length] ?? this.hosts[0];
  }

  private prepare(connection: mysql.PoolConnection): void {
    const socket = socketOf(connection);
    this.turns.set(socket, this.turn);
    socket.on('close', () => this.idle.delete(socket));
    // After a failover the old ones may never be closed from the other end. The idle ones took the
    // same way, and each would cost another wait.
    socket.on('timeout', () => {
      for (const each of [socket, ...this.idle])
        giveUp(each, `the server was silent for ${SILENCE_MS / 1000} s`);
    });
    for (const statement of SESSION_SETUP) {
      connection.query(statement, (error) => {
        // MySQL has no Galera variables.
        if (error && codeOf(error) !== 'ER_UNKNOWN_SYSTEM_VARIABLE') socket.destroy(error);
      });
    }
  }
}

/** Lets a connection wait for as long as it takes, until it goes back to the pool. */
export function allowSilence(connection: unknown): void {
  socketOf(connection).setTimeout(0);
}

function giveUp(socket: Socket, reason: string): void {
  socket.destroy(Object.assign(new Error(reason), { code: 'ETIMEDOUT' }));
}

function socketOf(connection: unknown): Socket {
  return (connection as { stream: Socket }).stream; // mysql2's types leave it out.
}
