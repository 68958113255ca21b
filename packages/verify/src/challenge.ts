import { ALGORITHMS } from './algorithms.ts';

export type Scheme = 'Bearer' | 'DPoP';

export interface ChallengeContext {
  /** The schemes to name. Bearer alone by default. */
  offered?: readonly Scheme[];
  /** The scheme that the client used. The error goes to it, or to all when it is not known. */
  used?: Scheme | undefined;
  /** The scopes that the request needs. */
  scopes?: readonly string[];
}

/** The value of `WWW-Authenticate`, by RFC 6750 §3 and RFC 9449 §7.1 and §7.2. */
export function challenge(
  error: string | undefined,
  description: string,
  { offered = ['Bearer'], used, scopes }: ChallengeContext,
): string {
  const challenges = offered.map((scheme) => {
    const parameters: string[] = [];
    if (error !== undefined && (used ?? scheme) === scheme) {
      parameters.push(parameter('error', error), parameter('error_description', description));
      if (scopes) parameters.push(parameter('scope', scopes.join(' ')));
    }
    if (scheme === 'DPoP') parameters.push(parameter('algs', ALGORITHMS.join(' ')));
    // RFC 6750 §3: a challenge has at least one parameter.
    if (parameters.length === 0) parameters.push(parameter('realm', 'api'));
    return `${scheme} ${parameters.join(', ')}`;
  });
  return challenges.join(', ');
}

/** RFC 6750 §3 allows no escapes in a value, so whatever would need one is dropped. */
function parameter(name: string, value: string): string {
  return `${name}="${value.replace(/[^\x20\x21\x23-\x5b\x5d-\x7e]/g, '')}"`;
}
