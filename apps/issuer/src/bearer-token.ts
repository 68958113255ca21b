import type { IncomingMessage } from 'node:http';

/** RFC 6750 §2.1. A token in a URL or a form is not taken, as it would end up in logs. */
export function bearerTokenOf({ headers }: IncomingMessage): string | undefined {
  return /^Bearer +([\x21-\x7E]+)$/i.exec(headers.authorization ?? '')?.[1];
}
