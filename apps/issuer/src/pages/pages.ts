import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Client } from '@assentry/domain';
import { Eta } from 'eta';
import type { RequestHandler, Response } from 'express';
import helmet from 'helmet';
import type { Endpoints } from '../endpoints.ts';
import { type ConsentPage, nameOf, wordsFor } from './consent-page.ts';
import { type Problem, wordingOf } from './problems.ts';

const VIEWS = new URL('../../views/', import.meta.url);

/** A form that one of oidc-provider's routes takes. */
interface Form {
  readonly action: string;
  readonly xsrf: string;
}

/** What people see. The templates escape every value, and load nothing but a client's logo. */
export class Pages {
  private readonly eta = new Eta({ views: fileURLToPath(VIEWS), cache: true });
  // A browser hashes the style after it has turned each CRLF into LF.
  private readonly style = readFileSync(new URL('style.css', VIEWS), 'utf8').replaceAll(
    '\r\n',
    '\n',
  );

  constructor(private readonly endpoints: Endpoints) {}

  sendConsent(response: Response, page: ConsentPage): void {
    const { logoUri } = page.client;
    if (logoUri) {
      const policy = response.get('Content-Security-Policy');
      response.set('Content-Security-Policy', `${policy};img-src ${new URL(logoUri).origin}`);
    }
    response.type('html').send(this.render('consent', wordsFor(page)));
  }

  deviceCode(page: Form & { code: string; message: string | undefined }): string {
    return this.render('device-code', { ...page, title: 'Connect a device' });
  }

  deviceConfirm({ client, ...page }: Form & { code: string; client: Client }): string {
    return this.render('device-confirm', {
      ...page,
      title: 'Is this your device?',
      clientName: nameOf(client),
    });
  }

  logout({ client, ...page }: Form & { client: Client | undefined }): string {
    return this.render('logout', {
      ...page,
      title: 'Sign out?',
      clientName: client && nameOf(client),
    });
  }

  notice(title: string, advice: string): string {
    return this.render('notice', { title, advice });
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
