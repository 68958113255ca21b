export type Claims = Readonly<Record<string, unknown>>;

/** OpenID Connect Core §5.4. */
export const CLAIMS_BY_SCOPE = {
  profile: [
    'name',
    'family_name',
    'given_name',
    'middle_name',
    'nickname',
    'preferred_username',
    'profile',
    'picture',
    'website',
    'gender',
    'birthdate',
    'zoneinfo',
    'locale',
    'updated_at',
  ],
  email: ['email', 'email_verified'],
  address: ['address'],
  phone: ['phone_number', 'phone_number_verified'],
};

const MAX_CLAIM_BYTES = 2048;

/** Keeps only what a client could ask for. An oversized claim, such as an inline picture, is left out. */
export function standardClaimsOf(claims: Claims): Claims {
  return Object.fromEntries(
    Object.values(CLAIMS_BY_SCOPE)
      .flat()
      .filter(
        (name) =>
          claims[name] != null &&
          Buffer.byteLength(JSON.stringify(claims[name])) <= MAX_CLAIM_BYTES,
      )
      .map((name) => [name, claims[name]]),
  );
}
