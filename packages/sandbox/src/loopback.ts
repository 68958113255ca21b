import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';

export interface LoopbackServer extends AsyncDisposable {
  readonly url: string;
}

/** Serves on 127.0.0.1: on the preferred port if that is free, else on another. */
export async function serve(
  create: (url: string) => RequestListener | Promise<RequestListener>,
  preferredPort?: number,
): Promise<LoopbackServer> {
  const { server, port } = await bind(preferredPort);
  const url = `http://127.0.0.1:${port}`;
  server.on('request', await create(url));
  return {
    url,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** A port for a process that is about to start. */
export async function freePort(preferred?: number): Promise<number> {
  const { server, port } = await bind(preferred);
  await once(server.close(), 'close');
  return port;
}

async function bind(
  preferred: number | undefined,
  attempts = 50,
): Promise<{ server: Server; port: number }> {
  // Below the range from which systems give ports to outgoing connections, so it stays free.
  const port = preferred ?? randomInt(20_000, 32_000);
  const server = createServer();
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return { server, port };
  } catch (error) {
    if (attempts === 0) throw error;
    return bind(undefined, attempts - 1);
  }
}
