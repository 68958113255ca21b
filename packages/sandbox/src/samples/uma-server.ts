import { randomBytes } from 'node:crypto';
import type { RequestListener } from 'node:http';
import express, { type RequestHandler } from 'express';
import { type ClientAuthMethod, errors, type KoaContextWithOIDC, Provider } from 'oidc-provider';
import { z } from 'zod';
import { type Credentials, sampleConfiguration } from './sample-oidc.ts';

export const UMA_GRANT = 'urn:ietf:params:oauth:grant-type:uma-ticket';
const RPT_SECONDS = 3600;

const permission = z.object({ resource_id: z.string(), resource_scopes: z.array(z.string()) });
const permissionRequest = z.union([z.array(permission), permission.transform((one) => [one])]);
const approval = z.object({ ticket: z.string(), proof: z.string() });

interface Ticket {
  readonly permissions: z.output<typeof permission>[];
  proof?: string;
}

export interface UmaServerOptions {
  readonly resourceServer: Credentials & {
    readonly method: ClientAuthMethod;
    readonly jwksUri: string;
  };
  readonly serviceProvider: Credentials;
}

/**
 * SAMPLE: a small UMA 2.0 authorization server. UMA leaves open how an owner gives consent; here
 * the wallet posts its proof, with the ticket, to `/approvals`.
 */
export async function createSampleUmaServer(
  url: string,
  options: UmaServerOptions,
): Promise<RequestListener> {
  const tickets = new Map<string, Ticket>();
  const rpts = new Map<string, { exp: number; [member: string]: unknown }>();
  const provider = await createTokenEndpoint(url, options);

  provider.registerGrantType(
    UMA_GRANT,
    (ctx: KoaContextWithOIDC) => {
      const presented = String(ctx.oidc.params?.ticket);
      const ticket = tickets.get(presented);
      // UMA 2.0 Grant §5.5: a ticket is spent when it is presented.
      tickets.delete(presented);
      if (!ticket) throw new errors.InvalidGrant('the ticket is unknown or spent');
      if (ticket.proof === undefined) {
        ctx.status = 403;
        ctx.body = { error: 'request_submitted', ticket: store(tickets, ticket) };
        return;
      }
      const rpt = store(rpts, {
        client_id: ctx.oidc.client?.clientId,
        exp: Math.floor(Date.now() / 1000) + RPT_SECONDS,
        permissions: ticket.permissions.map((granted) => ({ ...granted, rot: ticket.proof })),
      });
      ctx.body = { access_token: rpt, token_type: 'Bearer', expires_in: RPT_SECONDS };
    },
    ['ticket'],
  );

  const requirePat: RequestHandler = async (request, response, next) => {
    const pat = await provider.ClientCredentials.find(
      request.get('Authorization')?.replace(/^Bearer /, '') ?? '',
    );
    if (pat?.scopes.has('uma_protection')) next();
    else
      response
        .status(401)
        .set('WWW-Authenticate', 'Bearer error="invalid_token"')
        .json({ error: 'invalid_token' });
  };

  return express()
    .get('/.well-known/uma2-configuration', (_request, response) => {
      response.json({
        issuer: url,
        token_endpoint: `${url}/token`,
        permission_endpoint: `${url}/permission`,
        introspection_endpoint: `${url}/introspect`,
        grant_types_supported: ['client_credentials', UMA_GRANT],
      });
    })
    .post('/permission', requirePat, express.json(), (request, response) => {
      const permissions = permissionRequest.safeParse(request.body).data;
      if (permissions) response.status(201).json({ ticket: store(tickets, { permissions }) });
      else response.status(400).json({ error: 'invalid_request' });
    })
    .post('/introspect', requirePat, express.urlencoded(), (request, response) => {
      const rpt = rpts.get(
        z.object({ token: z.string() }).safeParse(request.body).data?.token ?? '',
      );
      response.json(
        rpt && rpt.exp * 1000 > Date.now() ? { active: true, ...rpt } : { active: false },
      );
    })
    .post('/approvals', express.json(), (request, response) => {
      const given = approval.safeParse(request.body).data;
      const ticket = given && tickets.get(given.ticket);
      if (!ticket) return void response.status(400).json({ error: 'invalid_request' });
      ticket.proof = given.proof;
      response.status(204).end();
    })
    .use(provider.callback());
}

async function createTokenEndpoint(
  url: string,
  { resourceServer, serviceProvider }: UmaServerOptions,
): Promise<Provider> {
  const backEnd = ({ clientId, clientSecret }: Credentials) =>
    ({
      client_id: clientId,
      client_secret: clientSecret,
      redirect_uris: [],
      response_types: [],
    }) as const;
  return new Provider(url, {
    ...(await sampleConfiguration()),
    clients: [
      {
        ...backEnd(resourceServer),
        grant_types: ['client_credentials'],
        token_endpoint_auth_method: resourceServer.method,
        jwks_uri: resourceServer.jwksUri,
      },
      { ...backEnd(serviceProvider), grant_types: [UMA_GRANT] },
    ],
    scopes: ['uma_protection'],
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    ttl: { ClientCredentials: 600 },
    // oidc-provider refuses to fetch from loopback, where the one `jwks_uri` above is.
    fetch: (input) => fetch(input),
  });
}

function store<Value>(values: Map<string, Value>, value: Value): string {
  const key = randomBytes(24).toString('base64url');
  values.set(key, value);
  return key;
}
