import { createHash, randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { createVerifier } from '@assentry/verify';
import { exportJWK, generateKeyPair, SignJWT, calculateJwkThumbprint } from 'jose';
import { serve } from './servers.ts';

export const AUDIENCE = 'https://api.example';
export const CREDENTIALS = { clientId: 'notes-api', clientSecret: 'the-api-secret' };

const sha256 = (value) => createHash('sha256').update(value).digest('base64url');
export const bearer = (token) => ({ authorization: `Bearer ${token}` });

export async function makeKey(alg = 'ES256') {
  const { privateKey, publicKey } = await generateKeyPair(alg, { extractable: true });
  const jwk = await exportJWK(publicKey);
  return { alg, privateKey, jwk, kid: await calculateJwkThumbprint(jwk) };
}

/** The error that a call rejects with, or `{ code: 'accepted' }`. */
export const outcome = (call) =>
  call.then(
    () => ({ code: 'accepted' }),
    (error) => error,
  );
export const codeOf = async (call) => (await outcome(call)).code;

/** An issuer under a path, whose keys, answers and clock a test sets. */
export class FakeIssuer {
  seconds = 1_800_000_000;
  calls = { metadata: 0, jwks: 0, introspect: 0 };
  /** By endpoint, a handler that answers in its place. */
  faults = {};
  metadata = {};
  answers = new Map();

  static async start() {
    const issuer = new FakeIssuer();
    const { url, server } = await serve((req, res) => issuer.#answer(req, res));
    return Object.assign(issuer, { url: `${url}/tenant`, server, keys: [await makeKey()] });
  }

  async #answer(req, res) {
    const endpoint = {
      '/tenant/.well-known/openid-configuration': 'metadata',
      '/tenant/jwks': 'jwks',
      '/tenant/introspect': 'introspect',
    }[req.url];
    this.calls[endpoint ?? req.url] = (this.calls[endpoint ?? req.url] ?? 0) + 1;
    const token = new URLSearchParams(await text(req)).get('token');
    if (this.faults[endpoint]) return this.faults[endpoint](res, token);
    const documents = {
      metadata: {
        issuer: this.url,
        jwks_uri: `${this.url}/jwks`,
        introspection_endpoint: `${this.url}/introspect`,
        ...this.metadata,
      },
      jwks: { keys: this.keys.map(({ jwk, kid, alg }) => ({ ...jwk, kid, alg, use: 'sig' })) },
      introspect: this.answers.get(token) ?? { active: false },
    };
    res.end(JSON.stringify(documents[endpoint]));
  }

  verifier(options = {}) {
    const now = () => this.seconds * 1000;
    return createVerifier({ issuer: this.url, audience: AUDIENCE, now, ...options });
  }

  #claims(changes) {
    return {
      iss: this.url,
      aud: AUDIENCE,
      sub: 'person-1',
      client_id: 'app',
      scope: 'notes:read',
      iat: this.seconds,
      exp: this.seconds + 3600,
      jti: randomUUID(),
      ...changes,
    };
  }

  jwt(claims = {}, header = {}, key = this.keys[0]) {
    return new SignJWT(this.#claims(claims))
      .setProtectedHeader({ typ: 'at+jwt', alg: key.alg, kid: key.kid, ...header })
      .sign(key.privateKey);
  }

  opaque(claims = {}, token = randomUUID()) {
    this.answers.set(token, this.#claims({ active: true, token_type: 'Bearer', ...claims }));
    return token;
  }

  /** The headers with which the holder of `key` asks for `GET /notes`. */
  async dpop(token, key, claims = {}, header = {}) {
    const proof = await new SignJWT({
      htm: 'GET',
      htu: `${AUDIENCE}/notes`,
      iat: this.seconds,
      jti: randomUUID(),
      ath: sha256(token),
      ...claims,
    })
      .setProtectedHeader({ typ: 'dpop+jwt', alg: key.alg, jwk: key.jwk, ...header })
      .sign(key.privateKey);
    return { authorization: `DPoP ${token}`, dpop: proof };
  }
}
