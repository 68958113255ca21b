import { randomUUID } from 'node:crypto';
import type { RequestListener } from 'node:http';
import express from 'express';
import * as oauth from 'openid-client';
import { z } from 'zod';
import type { Credentials } from './sample-oidc.ts';
import { UMA_GRANT } from './uma-server.ts';

const readRequest = z.object({ path: z.string().regex(/^\/[\w/-]*$/) });

interface Read {
  readonly path: string;
  ticket: string;
  rpt?: string;
}

export interface ServiceProviderOptions {
  readonly client: Credentials;
  readonly gatewayUrl: string;
  readonly umaServerUrl: string;
}

/**
 * SAMPLE: a third party that wants a person's data. `POST /reads` makes the first call to the
 * gateway, which is refused with a ticket. `GET /reads/{id}` trades the ticket and calls again.
 */
export function createSampleServiceProvider({
  client,
  gatewayUrl,
  umaServerUrl,
}: ServiceProviderOptions): RequestListener {
  const reads = new Map<string, Read>();

  async function callGateway({
    path,
    rpt,
  }: Pick<Read, 'path' | 'rpt'>): Promise<{ status: number; body: unknown; ticket?: string }> {
    const response = await fetch(gatewayUrl + path, {
      headers: rpt ? { authorization: `Bearer ${rpt}` } : {},
    });
    const ticket = /^UMA .*ticket="([^"]+)"/.exec(
      response.headers.get('WWW-Authenticate') ?? '',
    )?.[1];
    return { status: response.status, body: await response.json(), ticket };
  }

  async function redeem(read: Read): Promise<void> {
    const server = await oauth.discovery(
      new URL(`${umaServerUrl}/.well-known/uma2-configuration`),
      client.clientId,
      undefined,
      oauth.ClientSecretBasic(client.clientSecret),
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the samples are on loopback
      { execute: [oauth.allowInsecureRequests] },
    );
    try {
      read.rpt = (
        await oauth.genericGrantRequest(server, UMA_GRANT, { ticket: read.ticket })
      ).access_token;
    } catch (error) {
      if (!(error instanceof oauth.ResponseBodyError) || typeof error.cause.ticket !== 'string')
        throw error;
      read.ticket = error.cause.ticket;
    }
  }

  return express()
    .get('/', (_request, response) => {
      response
        .type('text')
        .send('A sample service provider. POST {"path": "/api/userinfo"} to /reads.\n');
    })
    .post('/reads', express.json(), async (request, response) => {
      const path = readRequest.safeParse(request.body).data?.path;
      if (path === undefined)
        return void response.status(400).json({ error: 'send {"path": "/api/..."}' });
      const id = randomUUID();
      const answer = await callGateway({ path });
      reads.set(id, { path, ticket: answer.ticket ?? '' });
      response.status(201).json({ id, ...answer });
    })
    .get('/reads/:id', async (request, response) => {
      const read = reads.get(request.params.id);
      if (!read) return void response.status(404).json({ error: 'no such read' });
      if (read.rpt === undefined) await redeem(read);
      if (read.rpt === undefined)
        response.status(202).json({ waitingForConsent: true, ticket: read.ticket });
      else response.json(await callGateway(read));
    });
}
