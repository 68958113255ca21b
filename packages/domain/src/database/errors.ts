/** The database cannot be reached, or stayed locked. A later attempt may work. */
export class DatabaseUnavailableError extends Error {
  override readonly name = 'DatabaseUnavailableError';

  constructor(cause: unknown) {
    super('the database is unavailable', { cause });
  }
}

const DUPLICATE = /^(ER_DUP_ENTRY|SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY))$/;
const REFERENCE = /^(ER_(ROW_IS_REFERENCED|NO_REFERENCED_ROW)(_2)?|SQLITE_CONSTRAINT_FOREIGNKEY)$/;
const CONTENTION = /^(ER_LOCK_(DEADLOCK|WAIT_TIMEOUT)|ER_CHECKREAD|SQLITE_BUSY\w*)$/;
const OUTAGE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|PROTOCOL_CONNECTION_LOST|ER_(SERVER_SHUTDOWN|CON_COUNT_ERROR|QUERY_INTERRUPTED|UNKNOWN_COM_ERROR|ERROR_DURING_COMMIT)|SQLITE_(FULL|IOERR\w*))$/;

export function constraintViolatedBy(error: unknown): 'unique' | 'foreign key' | undefined {
  if (DUPLICATE.test(codeOf(error))) return 'unique';
  return REFERENCE.test(codeOf(error)) ? 'foreign key' : undefined;
}

/** The work lost to another transaction and changed nothing, so it can run again. */
export function isContention(error: unknown): boolean {
  return CONTENTION.test(codeOf(error));
}

export function isOutage(error: unknown): boolean {
  // mysql2 marks an error that ended its connection as fatal.
  return OUTAGE.test(codeOf(error)) || fieldOf(error, 'fatal') === true;
}

/** TypeORM copies the driver's `code` onto its own error. */
export function codeOf(error: unknown): string {
  const code = fieldOf(error, 'code');
  return typeof code === 'string' ? code : '';
}

function fieldOf(error: unknown, name: string): unknown {
  return typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
}
