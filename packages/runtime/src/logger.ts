import { type DestinationStream, type Logger, pino } from 'pino';

export type { Logger };

const MAX_CAUSES = 5;

/** One JSON object per line. Pass an error as `err`. */
export function createLogger(name: string, level: string, destination?: DestinationStream): Logger {
  return pino(
    {
      name,
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: (error: unknown) => describeError(error, MAX_CAUSES) },
    },
    destination,
  );
}

/**
 * Libraries hang SQL parameters, token responses and headers on their errors, so an error is
 * logged by a list of safe fields and never whole.
 */
function describeError(error: unknown, causes: number): object | undefined {
  if (typeof error !== 'object' || error === null || !('stack' in error) || causes === 0) {
    return undefined;
  }
  const fields: Partial<Record<string, unknown>> = error;
  // A JSON syntax error quotes its input.
  if (fields.name === 'SyntaxError') return { type: fields.name };
  return {
    type: fields.name,
    message: fields.message,
    code: fields.code,
    status: fields.status,
    oauthError: typeof fields.error === 'string' ? fields.error.slice(0, 100) : undefined,
    stack: causes === MAX_CAUSES ? fields.stack : undefined,
    cause: describeError(fields.cause, causes - 1),
  };
}
