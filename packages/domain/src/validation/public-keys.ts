import { createPublicKey, type KeyObject, X509Certificate } from 'node:crypto';
import type { JWK } from 'jose';
import { isObject, jsonObject } from './rules.ts';

export interface PublicKeys {
  readonly keys: readonly JWK[];
}

const MAX_KEYS = 10;
const PRIVATE_MEMBERS = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'k', 'priv'];
const CURVES = ['P-256', 'P-384', 'P-521', 'Ed25519', 'X25519'];

export const publicKeys = jsonObject(32_768, ({ keys }) => {
  if (!Array.isArray(keys) || keys.length === 0 || keys.length > MAX_KEYS)
    return `must be a key set, {"keys": [...]}, with 1 to ${MAX_KEYS} keys`;
  const problems = keys.map(keyProblem);
  const index = problems.findIndex(Boolean);
  return index < 0 ? undefined : `key ${index} ${problems[index]}`;
});

/** Whether the issuer would pick a key for an algorithm (RFC 7517 §4, RFC 7518 §3.1 and §4.1). */
export function suits(key: JWK, algorithm: string): boolean {
  const [use, operation, kinds] = needsOf(algorithm);
  return (
    kinds.includes(key.kty === 'RSA' ? 'RSA' : (key.crv ?? '')) &&
    (key.alg ?? algorithm) === algorithm &&
    (key.use ?? use) === use &&
    (operation === undefined || (key.key_ops?.includes(operation) ?? true))
  );
}

function needsOf(algorithm: string): [use: string, operation: string | undefined, kinds: string[]] {
  if (algorithm.startsWith('RSA-')) return ['enc', 'encrypt', ['RSA']];
  if (algorithm.startsWith('ECDH'))
    return ['enc', undefined, CURVES.filter((curve) => curve !== 'Ed25519')];
  if (algorithm.startsWith('Ed')) return ['sig', 'verify', ['Ed25519']];
  if (algorithm.startsWith('ES'))
    return ['sig', 'verify', [`P-${algorithm.slice(2).replace('512', '521')}`]];
  return ['sig', 'verify', ['RSA']];
}

function keyProblem(jwk: unknown): string | undefined {
  if (!isObject(jwk)) return 'must be an object';
  if (PRIVATE_MEMBERS.some((member) => member in jwk))
    return 'is private or symmetric; send only public keys, and replace this one';
  const notText = ['kid', 'alg', 'use'].find((member) => member in jwk && !isText(jwk[member]));
  if (notText) return `has a ${notText} that is not text`;
  const notList = ['key_ops', 'x5c'].find((member) => member in jwk && !isTextList(jwk[member]));
  if (notList) return `has a ${notList} that is not a list of text`;

  const key = attempt(() => createPublicKey({ key: jwk, format: 'jwk' }));
  if (!key || (jwk.kty !== 'RSA' && !CURVES.some((curve) => curve === jwk.crv)))
    return `must be an RSA key with n and e, or one with its coordinates on the curve ${CURVES.join(', ')}`;
  if (jwk.kty === 'RSA' && (key.asymmetricKeyDetails?.modulusLength ?? 0) < 2048)
    return 'must have 2048 bits or more';
  const [certificate] = isTextList(jwk.x5c) ? jwk.x5c : [];
  return certificate === undefined || isCertificateOf(key, certificate)
    ? undefined
    : "must have the key's own certificate first in x5c, as DER in base64";
}

function isCertificateOf(key: KeyObject, base64: string): boolean {
  const certificate = attempt(() => new X509Certificate(Buffer.from(base64, 'base64')));
  return certificate?.publicKey.equals(key) === true;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isText);
}

function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}
