import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';

export interface Address {
  readonly host: string;
  readonly port: number;
  /** The configuration section that holds `host` and `port`, for errors. */
  readonly section: string;
  /** Whether the listener answers `Expect: 100-continue` itself. */
  readonly handlesExpect?: boolean;
}

const DRAIN_MS = 10_000;

/** Serves until disposed. Requests under way then have ten seconds to finish. */
export async function listen(
  listener: RequestListener,
  address: Address,
): Promise<AsyncDisposable> {
  const server = createServer(listener);
  if (address.handlesExpect) server.on('checkContinue', listener);
  // Longer than the 60 s for which load balancers keep an idle connection.
  server.keepAliveTimeout = 65_000;
  try {
    await once(server.listen(address.port, address.host), 'listening');
  } catch (error) {
    // `once` rejects with what the server emitted, which is a system error.
    throw new Error(explain(error as NodeJS.ErrnoException, address), { cause: error });
  }
  return {
    async [Symbol.asyncDispose]() {
      const sweep = setInterval(() => {
        server.closeIdleConnections();
      }, 50);
      const deadline = setTimeout(() => {
        server.closeAllConnections();
      }, DRAIN_MS);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}

function explain({ code }: NodeJS.ErrnoException, { host, port, section }: Address): string {
  if (code === 'EADDRINUSE') {
    return `port ${port} on ${host} is already in use; stop what uses it, or change ${section}.port`;
  }
  return `cannot listen on ${host}:${port} (${code}); check ${section}.host and ${section}.port`;
}
