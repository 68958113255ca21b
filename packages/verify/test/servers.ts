import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';

const running = [];

/** Serves on a free loopback port until `stopServers`. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  running.push(server);
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

export function stopServers() {
  for (const server of running.splice(0)) server.close().closeAllConnections();
}

/** Unlike `fetch`, this sends any path and `Host`, and repeats a header that is given as a list. */
export async function send(url, path, headers = {}, method = 'GET') {
  const [response] = await once(request(url, { path, method, headers }).end(), 'response');
  const body = await text(response);
  return {
    status: response.statusCode,
    challenge: response.headers['www-authenticate'],
    body: response.headers['content-type']?.includes('json') ? JSON.parse(body) : body,
  };
}
