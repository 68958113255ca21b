import type { Client, ScopedResource } from '@assentry/domain';
import type { Claims } from '../federation/claims.ts';

const MAX_LISTED_RESOURCES = 50;

const SCOPE_WORDING = new Map([
  ['openid', 'Recognise you when you come back'],
  ['profile', 'See your name and profile, such as your date of birth'],
  ['email', 'See your email address'],
  ['address', 'See your postal address'],
  ['phone', 'See your phone number'],
  ['offline_access', 'Keep its access after you sign out'],
]);

const UNITS = [
  ['day', 24 * 60 * 60],
  ['hour', 60 * 60],
] as const;

export interface ConsentPage {
  readonly client: Client;
  readonly redirectUri: string | undefined;
  readonly organisation: string;
  readonly claims: Claims;
  readonly scopes: readonly string[];
  /** What the client asks to use itself. */
  readonly used: readonly ScopedResource[];
  /** What it could share, if it asks to be the person's wallet. */
  readonly shared: readonly ScopedResource[] | undefined;
  /** How long the consent lasts. */
  readonly seconds: number;
  readonly csrf: string;
}

export function nameOf({ clientName, clientId }: Client): string {
  return clientName?.trim() ? clientName : clientId;
}

/** What the template shows, in a person's words. */
export function wordsFor({
  client,
  redirectUri,
  claims,
  scopes,
  used,
  shared,
  seconds,
  ...page
}: ConsentPage): object {
  const destination = redirectUri === undefined ? undefined : new URL(redirectUri);
  const links = [
    ['Website', client.clientUri],
    ['Privacy policy', client.policyUri],
    ['Terms of service', client.tosUri],
  ];
  return {
    ...page,
    title: `Connect ${nameOf(client)}?`,
    clientName: nameOf(client),
    logo: client.logoUri,
    isUnreviewed: client.selfManaged,
    links: links.filter(([, url]) => url),
    person: [claims.name ?? claims.preferred_username, claims.email].filter(
      (claim) => typeof claim === 'string',
    ),
    abilities: [...SCOPE_WORDING]
      .filter(([scope]) => scopes.includes(scope))
      .map(([, words]) => words),
    used: used.map(describe),
    shared: shared?.slice(0, MAX_LISTED_RESOURCES).map(describe),
    unlisted: Math.max((shared?.length ?? 0) - MAX_LISTED_RESOURCES, 0),
    duration: durationOf(seconds),
    isDevice: destination === undefined,
    destination: destination?.protocol.startsWith('http') ? destination.host : undefined,
  };
}

function describe({ resource, scopes }: ScopedResource): object {
  const worded = scopes.map((scope) => ({ scope, ...resource.declared.get(scope) }));
  const hasWords = (scope: (typeof worded)[number]): boolean =>
    Boolean(scope.displayName) || Boolean(scope.description);
  return {
    name: resource.name?.trim() ? resource.name : resource.resourceId,
    description: resource.description,
    worded: worded.filter(hasWords),
    plain: worded.filter((scope) => !hasWords(scope)).map(({ scope }) => scope),
  };
}

/** Rounded up, since the page promises an end "at the latest". */
function durationOf(seconds: number): string {
  const [unit, length] = UNITS.find(([, each]) => seconds >= 2 * each) ?? ['minute', 60];
  return Math.ceil(seconds / length).toLocaleString('en', {
    style: 'unit',
    unit,
    unitDisplay: 'long',
  });
}
