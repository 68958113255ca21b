import type { Auth } from './auth.ts';
import { checkIntrospection } from './check-introspection.ts';
import { Discovery } from './discovery.ts';
import { Introspector } from './introspector.ts';
import type { Settings } from './settings.ts';
import { SigningKeys } from './signing-keys.ts';
import { VerifyError } from './verify-error.ts';
import { verifyJwt } from './verify-jwt.ts';

/** Finds out whether a token is genuine and what it says, but not who may present it. */
export class TokenReader {
  readonly #keys: SigningKeys;
  readonly #introspector: Introspector | undefined;

  constructor(private readonly settings: Settings) {
    const discovery = new Discovery(settings);
    this.#keys = new SigningKeys(settings, discovery);
    this.#introspector =
      settings.introspection && new Introspector(settings, settings.introspection, discovery);
  }

  async read(token: string): Promise<Auth> {
    // The issuer's opaque tokens have no dot. A JWT that fails gets no second try by introspection.
    if (!token.includes('.')) return this.#introspect(token);

    const signed = await verifyJwt(token, this.#keys, this.settings);
    if (!this.settings.introspection?.always) return signed;
    const current = await this.#introspect(token);
    return {
      ...signed,
      scopes: signed.scopes.filter((scope) => current.scopes.includes(scope)),
      authorities: signed.authorities.filter((name) => current.authorities.includes(name)),
    };
  }

  async #introspect(token: string): Promise<Auth> {
    if (!this.#introspector)
      throw new VerifyError('invalid_token', 'the token is not a JWT, and introspection is off');
    return checkIntrospection(await this.#introspector.answerFor(token), this.settings);
  }
}
