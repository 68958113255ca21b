import type { Socket } from 'node:net';
import mysql from 'mysql2';

const SILENCE_MS = 10_000;

/**
 * The same behaviour whatever the server's defaults: no silent truncation, a transaction sees one
 * snapshot, and a backslash escapes, as the driver's quoting assumes. A wait for a lock ends, and
 * is tried again, before it could be taken for silence.
 */
const SESSION_SETUP = [
  "SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1, innodb_lock_wait_timeout = 5",
  'SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ',
];

/**
 * A pool that gives up on a connection which falls silent while it is in use. After a failover
 * the old ones may never be closed from the other end.
 */
export function createPool(options: mysql.PoolOptions): mysql.Pool {
  const idle = new Set<Socket>();
  const giveUp = (socket: Socket): void =>
    void socket.destroy(
      Object.assign(new Error(`the server was silent for ${SILENCE_MS / 1000} s`), {
        code: 'ETIMEDOUT',
      }),
    );

  return mysql
    .createPool(options)
    .on('connection', (connection) => {
      const socket = socketOf(connection);
      socket.on('close', () => idle.delete(socket));
      // The idle ones took the same way, and each would cost another wait.
      socket.on('timeout', () => {
        [socket, ...idle].forEach(giveUp);
      });
      for (const statement of SESSION_SETUP) {
        connection.query(statement, (error) => {
          if (error) socket.destroy(error);
        });
      }
    })
    .on('acquire', (connection) => idle.delete(socketOf(connection).setTimeout(SILENCE_MS)))
    .on('release', (connection) => idle.add(socketOf(connection).setTimeout(0)));
}

/** Lets a connection wait for as long as it takes, until it goes back to the pool. */
export function allowSilence(connection: unknown): void {
  socketOf(connection).setTimeout(0);
}

function socketOf(connection: unknown): Socket {
  return (connection as { stream: Socket }).stream; // mysql2's types leave it out.
}
