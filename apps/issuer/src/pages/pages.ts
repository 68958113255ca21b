import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ProtectedResource } from '@assentry/domain';
import { Eta } from 'eta';
import type { RequestHandler } from 'express';
import helmet from 'helmet';
import type { Endpoints } from '../endpoints.ts';
import type { Claims } from '../federation/claims.ts';
import { type Problem, wordingOf } from './problems.ts';

const VIEWS = new URL('../../views/', import.meta.url);
const MAX_LISTED_RESOURCES = 50;

const SCOPE_WORDING = new Map([
  ['openid', 'Recognise you when you come back'],
  ['profile', 'See your name and profile, such as your date of birth'],
  ['email', 'See your email address'],
  ['address', 'See your postal address'],
  ['phone', 'See your phone number'],
]);

interface ConsentPage {
  readonly clientName: string;
  readonly redirectUri: string;
  readonly organisation: string;
  readonly claims: Claims;
  readonly scopes: readonly string[];
  /** What the client could share, if it asks to be the person's wallet. */
  readonly resources: readonly ProtectedResource[] | undefined;
  readonly days: number;
  readonly csrf: string;
}

/** What people see. The templates escape every value, and load nothing: no script, font or image. */
export class Pages {
  private readonly eta = new Eta({ views: fileURLToPath(VIEWS), cache: true });
  // A browser hashes the style after it has turned each CRLF into LF.
  private readonly style = readFileSync(new URL('style.css', VIEWS), 'utf8').replaceAll(
    '\r\n',
    '\n',
  );

  constructor(private readonly endpoints: Endpoints) {}

  consent({ redirectUri, claims, scopes, resources, ...page }: ConsentPage): string {
    const destination = new URL(redirectUri);
    const [name, email] = [claims.name ?? claims.preferred_username, claims.email];
    return this.render('consent', {
      ...page,
      title: `Connect ${page.clientName}?`,
      person: [name, email].filter((claim) => typeof claim === 'string'),
      abilities: [...SCOPE_WORDING]
        .filter(([scope]) => scopes.includes(scope))
        .map(([, words]) => words),
      resources: resources?.slice(0, MAX_LISTED_RESOURCES),
      unlisted: Math.max((resources?.length ?? 0) - MAX_LISTED_RESOURCES, 0),
      destination: destination.protocol.startsWith('http') ? destination.host : undefined,
    });
  }

  problem(problem: Problem): string {
    return this.render('problem', { ...problem, ...wordingOf(problem) });
  }

  securityHeaders(): RequestHandler {
    return helmet({
      contentSecurityPolicy: {
        useDefaults: false,
        // No `form-action`: browsers apply it to each redirect that follows the consent form, and
        // a wallet may send the person on to any origin.
        directives: {
          defaultSrc: ["'none'"],
          styleSrc: [`'sha256-${hash('sha256', this.style, 'base64')}'`],
          // Empty allows none. For `response_mode=form_post`, oidc-provider adds its script's hash.
          scriptSrc: [],
          baseUri: ["'none'"],
          frameAncestors: ["'none'"],
        },
      },
      xFrameOptions: { action: 'deny' },
      // It would cut a wallet off from the pop-up in which it opened the sign-in.
      crossOriginOpenerPolicy: false,
      strictTransportSecurity: this.endpoints.isSecure && { includeSubDomains: false },
    });
  }

  private render(view: string, data: object): string {
    return this.eta.render(view, { ...data, style: this.style, host: this.endpoints.url.host });
  }
}
