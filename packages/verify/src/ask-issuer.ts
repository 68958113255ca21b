import { isObject, type JsonObject } from './json.ts';
import type { Settings } from './settings.ts';
import { VerifyError } from './verify-error.ts';

const MAX_ANSWER_BYTES = 256 * 1024;

export type Endpoint = 'metadata' | 'JWKS' | 'introspection endpoint';

export function unavailable(endpoint: Endpoint, problem: string): VerifyError {
  return new VerifyError('issuer_unavailable', `the issuer's ${endpoint} ${problem}`);
}

/** Every call to the issuer: limited in time and size, and with no redirects. */
export async function askIssuer(
  { fetch, timeoutSeconds }: Settings,
  endpoint: Endpoint,
  url: string,
  post?: { authorization: string; form: URLSearchParams },
): Promise<JsonObject> {
  const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  try {
    const response = await fetch(url, {
      method: post ? 'POST' : 'GET',
      headers: { accept: 'application/json', ...(post && { authorization: post.authorization }) },
      body: post?.form,
      redirect: 'manual',
      signal,
    });
    if (response.status !== 200) {
      await response.body?.cancel();
      const hint = post && response.status === 401 ? '; check clientId and clientSecret' : '';
      throw unavailable(endpoint, `answered with status ${response.status}${hint}`);
    }
    const answer: unknown = JSON.parse(await readBody(endpoint, response.body));
    if (!isObject(answer)) throw unavailable(endpoint, 'sent no JSON object');
    return answer;
  } catch (error) {
    // The error is not kept as a cause: it may quote the answer, and the answer may quote the token.
    if (error instanceof VerifyError) throw error;
    if (signal.aborted) throw unavailable(endpoint, `did not answer in ${timeoutSeconds} s`);
    if (error instanceof SyntaxError) throw unavailable(endpoint, 'sent no JSON object');
    throw unavailable(endpoint, `could not be reached${systemCode(error)}`);
  }
}

async function readBody(
  endpoint: Endpoint,
  body: ReadableStream<Uint8Array> | null,
): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.byteLength;
    if (bytes > MAX_ANSWER_BYTES)
      throw unavailable(endpoint, `sent more than ${MAX_ANSWER_BYTES} bytes`);
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

/** Such as ECONNREFUSED or CERT_HAS_EXPIRED, where the runtime tells. */
function systemCode(error: unknown): string {
  const code = isObject(error) && isObject(error.cause) ? error.cause.code : undefined;
  return typeof code === 'string' ? ` (${code})` : '';
}
