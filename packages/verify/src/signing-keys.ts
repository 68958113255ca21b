import { createLocalJWKSet, type CryptoKey, errors, type JWSHeaderParameters } from 'jose';
import { isEdwards } from './algorithms.ts';
import { askIssuer, unavailable } from './ask-issuer.ts';
import type { Discovery } from './discovery.ts';
import { isObject } from './json.ts';
import { RemoteDocument } from './remote-document.ts';
import type { Settings } from './settings.ts';
import { VerifyError } from './verify-error.ts';

type KeySet = (header: JWSHeaderParameters) => Promise<CryptoKey>;

/**
 * The issuer's public keys. jose's remote set would not do: its cooldown starts only with a fetch
 * that succeeds, so made-up key ids could flood an issuer that is already failing.
 */
export class SigningKeys {
  readonly #keys: RemoteDocument<KeySet>;

  constructor(
    private readonly settings: Settings,
    private readonly discovery: Discovery,
  ) {
    this.#keys = new RemoteDocument(() => this.#load(), settings.jwks.cacheSeconds, settings.now);
  }

  async keyFor(header: JWSHeaderParameters): Promise<CryptoKey> {
    const key =
      (await find(await this.#keys.current(), header)) ??
      (await find(await this.#keys.refresh(this.settings.jwks.cooldownSeconds), header));
    if (!key) throw new VerifyError('unknown_key', 'the issuer has no such signing key');
    return key;
  }

  async #load(): Promise<KeySet> {
    const { keys } = await askIssuer(this.settings, 'JWKS', await this.discovery.urlOf('jwks_uri'));
    if (!Array.isArray(keys) || !keys.every(isObject))
      throw unavailable('JWKS', 'has no list of keys');
    return createLocalJWKSet({
      // A key published under one name of its algorithm serves the other too.
      keys: keys.map((key) => (isEdwards(key.alg) && key.kty === 'OKP' ? withoutAlg(key) : key)),
    });
  }
}

function withoutAlg(key: object): object {
  return { ...key, alg: undefined };
}

async function find(keys: KeySet, header: JWSHeaderParameters): Promise<CryptoKey | undefined> {
  try {
    return await keys(header);
  } catch (error) {
    if (error instanceof errors.JWKSNoMatchingKey) return undefined;
    throw unavailable('JWKS', 'has a key that is malformed, private or listed twice');
  }
}
