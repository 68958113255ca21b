/** Stands in front of the sample servers: records each request, and can answer in their place. */
export class Tap {
  #requests = [];
  #answers = new Map();

  wrap = (listener, name) => async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://sample');
    const seen = {
      name,
      path: pathname,
      query: Object.fromEntries(searchParams),
      headers: request.headers,
      body: '',
    };
    this.#requests.push(seen);
    // Listening for data would take it from the sample, so we watch it being handed over.
    const emit = request.emit.bind(request);
    request.emit = (event, ...values) => {
      if (event === 'data') seen.body += values[0];
      return emit(event, ...values);
    };

    const answer = await this.#answers.get(name + pathname)?.(request);
    if (!answer) return listener(request, response);
    if (answer === 'hang up') return request.socket.destroy();
    const { status = 200, headers, body } = answer;
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    return response.end(typeof body === 'string' ? body : JSON.stringify(body));
  };

  /** `reply` gives `{status, headers, body}`, "hang up", or nothing to let the sample answer. */
  answer(name, path, reply) {
    this.#answers.set(name + path, reply);
  }

  requests(name, path) {
    return this.#requests.filter((seen) => seen.name === name && seen.path === path);
  }

  reset() {
    this.#requests = [];
    this.#answers.clear();
  }
}
