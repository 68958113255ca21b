import { ALGORITHMS, isEdwards } from './algorithms.ts';
import { isText } from './json.ts';
import type { VerifierOptions } from './options.ts';
import { MemoryReplayStore, type ReplayStore } from './replay-store.ts';
import { isLoopback, parseHttpUrl } from './urls.ts';

export type IntrospectionSettings = Required<NonNullable<VerifierOptions['introspection']>>;

export interface DpopSettings {
  /** The origin and the path prefix, with no slash at the end. */
  baseUrl: string;
  required: boolean;
  maxAgeSeconds: number;
  replayStore: ReplayStore;
}

/** The options, checked and with their defaults. */
export interface Settings extends Required<
  Omit<VerifierOptions, 'algorithms' | 'jwks' | 'introspection' | 'dpop'>
> {
  algorithms: string[];
  jwks: Required<NonNullable<VerifierOptions['jwks']>>;
  introspection: IntrospectionSettings | undefined;
  dpop: DpopSettings | undefined;
}

export function readSettings(options: VerifierOptions): Settings {
  const { jwks = {}, introspection, dpop, now = Date.now } = options;
  const allowHttp = flag('allowHttp', options.allowHttp);
  return {
    issuer: readIssuer(options.issuer, allowHttp),
    audience: text('audience', options.audience),
    algorithms: readAlgorithms(options.algorithms ?? ALGORITHMS),
    clockToleranceSeconds: within('clockToleranceSeconds', options.clockToleranceSeconds ?? 5, 300),
    timeoutSeconds: within('timeoutSeconds', options.timeoutSeconds ?? 5, 60, 0.01),
    allowHttp,
    jwks: {
      cacheSeconds: within('jwks.cacheSeconds', jwks.cacheSeconds ?? 300, 86_400),
      cooldownSeconds: within('jwks.cooldownSeconds', jwks.cooldownSeconds ?? 1, 300),
    },
    introspection: introspection && {
      clientId: text('introspection.clientId', introspection.clientId),
      clientSecret: text('introspection.clientSecret', introspection.clientSecret),
      always: flag('introspection.always', introspection.always),
      cacheSeconds: within('introspection.cacheSeconds', introspection.cacheSeconds ?? 0, 300),
    },
    dpop: dpop && {
      baseUrl: readOrigin(dpop.origin) + readPathPrefix(dpop.pathPrefix ?? ''),
      required: flag('dpop.required', dpop.required),
      maxAgeSeconds: within('dpop.maxAgeSeconds', dpop.maxAgeSeconds ?? 60, 600, 1),
      replayStore:
        dpop.replayStore ??
        new MemoryReplayStore(
          within('dpop.replayCapacity', dpop.replayCapacity ?? 100_000, 1_000_000, 1),
          now,
        ),
    },
    fetch: options.fetch ?? ((url, init) => fetch(url, init)),
    now,
  };
}

function readIssuer(issuer: string, allowHttp: boolean): string {
  const url = parseHttpUrl(issuer);
  if (!url || /[?#\s]/.test(issuer))
    throw new TypeError('issuer must be an https URL without credentials, query or fragment');
  if (url.protocol === 'http:' && !isLoopback(url) && !allowHttp)
    throw new TypeError('issuer must use https; set allowHttp if the network is trusted');
  return issuer;
}

function readAlgorithms(chosen: readonly string[]): string[] {
  const known: readonly string[] = ALGORITHMS;
  if (chosen.length === 0 || !chosen.every((name) => known.includes(name)))
    throw new TypeError(`algorithms must list some of ${known.join(', ')}`);
  return known.filter((name) => (isEdwards(name) ? chosen.some(isEdwards) : chosen.includes(name)));
}

function readOrigin(origin: string): string {
  const url = parseHttpUrl(origin);
  if (url?.pathname !== '/' || /[?#]/.test(origin))
    throw new TypeError('dpop.origin must be an origin alone, such as https://api.example.org');
  return url.origin;
}

function readPathPrefix(prefix: string): string {
  if (!/^(\/[^/?#\\\s]+)*$/.test(prefix))
    throw new TypeError('dpop.pathPrefix must start with "/" and not end with one, such as /v1');
  return prefix;
}

function text(name: string, value: unknown): string {
  if (!isText(value)) throw new TypeError(`${name} must be a string that is not empty`);
  return value;
}

function flag(name: string, value: unknown = false): boolean {
  if (typeof value !== 'boolean') throw new TypeError(`${name} must be true or false`);
  return value;
}

function within(name: string, value: number, most: number, least = 0): number {
  if (!Number.isFinite(value) || value < least || value > most)
    throw new TypeError(`${name} must be a number from ${least} to ${most}`);
  return value;
}
