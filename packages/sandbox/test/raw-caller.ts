import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Calls the gateway with a target exactly as it is written, which most clients do not. */
export function rawCaller(url, token) {
  const { hostname, port } = new URL(url);
  const open = (path, { method = 'GET', headers } = {}) =>
    request({
      hostname,
      port,
      path,
      method,
      agent: false,
      headers: { authorization: `Bearer ${token}`, ...headers },
    });

  async function answerTo(sent) {
    const [response] = await once(sent, 'response');
    const bytes = await buffer(response);
    return {
      status: response.statusCode,
      headers: response.headers,
      bytes,
      get json() {
        return JSON.parse(bytes);
      },
    };
  }
  return {
    open,
    answerTo,
    call: (path, options = {}) => answerTo(open(path, options).end(options.body)),
  };
}
