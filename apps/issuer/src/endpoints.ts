import { lookupHash } from '@assentry/domain';
import { ConfigurationError, type IssuerSettings } from '@assentry/runtime';

const FIXED_PATHS = {
  resources: '/resources',
  interaction: '/interaction',
  wellKnown: '/.well-known',
};
const PROBES = ['/healthz', '/readyz'];

/** Where the issuer is and what it serves itself. Every URL comes from here, never from `Host`. */
export class Endpoints {
  /** `server.url`, without a final slash. */
  readonly issuer: string;
  readonly url: URL;
  /** The path of `server.url`; empty at the root. All other paths are below it. */
  readonly basePath: string;
  readonly paths: Record<
    | 'authorization'
    | 'token'
    | 'revocation'
    | 'userinfo'
    | 'jwks'
    | 'callback'
    | 'rot'
    | keyof typeof FIXED_PATHS,
    string
  >;
  private readonly own: ReadonlySet<string>;
  private readonly parents: readonly string[];

  constructor({ server, fpx, rot }: IssuerSettings) {
    const { provider } = fpx.oidc;
    this.issuer = server.url;
    this.url = new URL(server.url);
    this.basePath = this.url.pathname.replace(/\/$/, '');
    this.paths = {
      ...FIXED_PATHS,
      authorization: provider.authorize_endpoint,
      token: provider.token_endpoint,
      revocation: provider.revocation_endpoint,
      userinfo: provider.userinfo_endpoint,
      jwks: provider.jwks_endpoint,
      callback: provider.federated.callback,
      rot: rot.endpoint,
    };
    const all = Object.values(this.paths);
    this.own = new Set(all);
    this.parents = [this.paths.authorization, this.paths.interaction, this.paths.wellKnown].map(
      (path) => `${path}/`,
    );

    const clash = all.find(
      (path, index) =>
        all.indexOf(path) < index || PROBES.includes(path) || this.isBelowParent(path),
    );
    if (clash) {
      throw new ConfigurationError(
        `two endpoints clash at ${clash}; change it in fpx.oidc.provider or rot.endpoint`,
      );
    }
  }

  get isSecure(): boolean {
    return this.url.protocol === 'https:';
  }

  /** Whether the issuer answers this path itself. The gateway gets all others. */
  isOwn(path: string): boolean {
    return this.own.has(path) || this.isBelowParent(path);
  }

  /**
   * Neither ports nor paths keep cookies apart, so each issuer has names of its own. A cookie for
   * the whole host takes the prefix that keeps a sibling domain from setting it.
   */
  cookieName(purpose: string, reach: 'host' | 'path'): string {
    const prefix = !this.isSecure ? '' : reach === 'host' ? '__Host-' : '__Secure-';
    return `${prefix}assentry_${purpose}_${lookupHash('issuer', this.issuer).slice(0, 8)}`;
  }

  static isOwnCookie(name: string): boolean {
    return /^(__Host-|__Secure-)?assentry_/.test(name);
  }

  private isBelowParent(path: string): boolean {
    return this.parents.some((parent) => path.startsWith(parent));
  }
}
