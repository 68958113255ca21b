import { hkdfSync, randomBytes, type webcrypto } from 'node:crypto';
import {
  type Clock,
  type Database,
  IssuerSecret,
  raiseRevision,
  type SealedPlace,
  type Sealer,
  SigningKey,
} from '@assentry/domain';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, importJWK, type JWK } from 'jose';
import type { EntityManager } from 'typeorm';

// The one algorithm that every OpenID Connect client must support.
const ALGORITHM = 'RS256';
const ROOT = 'root';
const ROOT_PLACE: SealedPlace = ['issuer_secret', 'secret', ROOT];

export interface IssuerKeys {
  /** Private keys, newest first. */
  readonly jwks: readonly JWK[];
  /** The newest of them, for `private_key_jwt`. */
  readonly assertion: { readonly kid: string; readonly key: webcrypto.CryptoKey };
  readonly cookies: Buffer;
  readonly csrf: Buffer;
  /** Each HMAC-JWT ROT's secret is derived from this. */
  readonly rot: Buffer;
}

/** Opens the keys that all replicas share. The first replica to start makes them. */
export async function loadKeys(
  database: Database,
  sealer: Sealer,
  clock: Clock,
): Promise<IssuerKeys> {
  if (!(await database.run(hasKeys))) await createKeys(database, sealer, clock);

  const { rows, secret } = await database.snapshot(async (manager) => ({
    rows: await manager.find(SigningKey, { order: { dateCreated: 'DESC' } }),
    secret: (await manager.findOneByOrFail(IssuerSecret, { id: ROOT })).secret,
  }));
  const jwks = await Promise.all(
    // What opens is what `createKeys` sealed.
    rows.map(
      async ({ id, privateJwk }) =>
        JSON.parse(await sealer.open(privateJwk, placeOf(id))) as JWK & { kid: string; kty: 'RSA' },
    ),
  );
  const [newest] = jwks;
  if (!newest) throw new Error('the signing_key table is empty; restore it from a backup');

  const root = Buffer.from(await sealer.open(secret, ROOT_PLACE), 'base64url');
  return {
    jwks,
    assertion: { kid: newest.kid, key: await importJWK(newest, ALGORITHM) },
    cookies: deriveKey(root, 'cookies'),
    csrf: deriveKey(root, 'csrf'),
    rot: deriveKey(root, 'rot'),
  };
}

/** 32 bytes that serve one purpose and reveal nothing of `key` (HKDF, RFC 5869). */
export function deriveKey(key: Uint8Array, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', key, '', purpose, 32));
}

async function createKeys(database: Database, sealer: Sealer, clock: Clock): Promise<void> {
  const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  const jwk = await exportJWK(privateKey);
  const kid = await calculateJwkThumbprint(jwk);
  const privateJwk = await sealer.seal(
    JSON.stringify({ ...jwk, kid, alg: ALGORITHM, use: 'sig' }),
    placeOf(kid),
  );
  const secret = await sealer.seal(randomBytes(32).toString('base64url'), ROOT_PLACE);

  await database.transaction(async (manager) => {
    await raiseRevision(manager, 'catalog');
    if (await hasKeys(manager)) return;
    await manager.insert(IssuerSecret, { id: ROOT, secret });
    await manager.insert(SigningKey, {
      id: kid,
      algorithm: ALGORITHM,
      privateJwk,
      dateCreated: new Date(clock()),
    });
  });
}

function hasKeys(manager: EntityManager): Promise<boolean> {
  return manager.existsBy(IssuerSecret, { id: ROOT });
}

function placeOf(kid: string): SealedPlace {
  return ['signing_key', 'private_jwk', kid];
}
