import type { IncomingMessage, ServerResponse } from 'node:http';

const BODY_MS = 10_000;
const PATIENCE = Symbol('patience');

/** So that strangers cannot hold connections and memory by sending a body slowly. */
export function limitBodyTime(request: IncomingMessage, response: ServerResponse): void {
  const { headers, socket } = request;
  if (headers['transfer-encoding'] === undefined && (headers['content-length'] ?? '0') === '0')
    return;
  const timer = setTimeout(() => {
    if (request.complete) return;
    // As Node answers slow headers. The handler then finds that its caller has left.
    if (!response.headersSent)
      socket.write('HTTP/1.1 408 Request Timeout\r\nConnection: close\r\n\r\n');
    socket.destroy();
  }, BODY_MS).unref();
  const cancel = (): void => {
    clearTimeout(timer);
  };
  request.on('close', cancel).on(PATIENCE, cancel);
}

/** For a caller who has shown a right to send a large one. Node's own five minutes still hold. */
export function allowSlowBody(request: IncomingMessage): void {
  request.emit(PATIENCE);
}
