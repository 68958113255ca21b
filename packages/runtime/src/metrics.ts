import { collectDefaultMetrics, Registry } from 'prom-client';
import { listen } from './listen.ts';

export { Counter, type Registry } from 'prom-client';

/** Gives a registry. With a port, Prometheus can read it there, at `/metrics`. */
export async function openMetrics(
  { host, port }: { readonly host: string; readonly port?: number },
  resources: AsyncDisposableStack,
): Promise<Registry> {
  const registry = new Registry();
  if (port === undefined) return registry;
  collectDefaultMetrics({ register: registry });
  const server = await listen(
    (request, response) => {
      if (request.url?.split('?')[0] !== '/metrics') response.writeHead(404).end();
      else
        registry.metrics().then(
          (text) => response.setHeader('Content-Type', registry.contentType).end(text),
          () => response.destroy(),
        );
    },
    { host, port, section: 'metrics' },
  );
  resources.use(server);
  return registry;
}
