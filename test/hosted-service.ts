import { fork } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Starts one process of `service-host.js`. It ends with this one. */
export async function startHost(rootDir) {
  const child = fork(join(rootDir, 'test/service-host.js'), { execArgv: [], env: {} });
  const [port] = await Promise.race([
    once(child, 'message'),
    once(child, 'exit').then(() =>
      Promise.reject(new Error('the built services cannot be loaded')),
    ),
  ]);
  child.unref();
  child.channel.unref();
  return port;
}

/** As `ServiceProcess.start`, in this worker's host. */
export function startHosted(name, { configFile, variables, log }) {
  const port = process.env.TEST_HOSTS.split(',')[process.env.JEST_WORKER_ID - 1];
  const headers = { service: JSON.stringify({ name, configFile, variables }) };
  const running = request({ host: '127.0.0.1', port, method: 'POST', headers, agent: false });
  running.flushHeaders();
  return new Promise((resolve, reject) => {
    running.on('error', reject).on('response', (input) => {
      const lines = createInterface({ input });
      const ended = once(lines, 'close');
      let lastLine;
      const service = { [Symbol.asyncDispose]: async () => running.end() && (await ended) };
      lines.on('line', (line) => (line === 'ready' ? resolve(service) : log((lastLine = line))));
      ended.then(() => running.end() && reject(new Error(lastLine)), reject);
    });
  });
}
