/** For access tokens and DPoP proofs alike. Ed25519 is the newer name of EdDSA on that curve. */
export const ALGORITHMS = ['RS256', 'PS256', 'ES256', 'EdDSA', 'Ed25519'] as const;

export type Algorithm = (typeof ALGORITHMS)[number];

export function isEdwards(algorithm: unknown): boolean {
  return algorithm === 'EdDSA' || algorithm === 'Ed25519';
}
