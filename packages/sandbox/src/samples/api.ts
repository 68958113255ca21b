import type { RequestListener } from 'node:http';
import express, { type RequestHandler } from 'express';
import { z } from 'zod';
import { PATIENTS } from './patients.ts';

const userinfo = z.looseObject({ sub: z.string() });

/** SAMPLE: an organisation's API. It takes its provider's tokens, and has never heard of Assentry. */
export function createSampleApi(providerUrl: string): RequestListener {
  const forPatient =
    (answer: (claims: z.output<typeof userinfo>) => unknown): RequestHandler =>
    async (request, response) => {
      const check = await fetch(`${providerUrl}/userinfo`, {
        headers: { authorization: request.get('Authorization') ?? '' },
      });
      const claims = userinfo.safeParse(await check.json()).data;
      if (check.ok && claims) response.json(answer(claims));
      else
        response
          .status(401)
          .set('WWW-Authenticate', 'Bearer error="invalid_token"')
          .json({ error: 'invalid_token' });
    };

  return express()
    .get(
      '/userinfo',
      forPatient((claims) => claims),
    )
    .get(
      '/immunizations',
      forPatient(({ sub }) => PATIENTS.get(sub)?.immunizations ?? []),
    )
    .get(
      '/appointments',
      forPatient(({ sub }) => PATIENTS.get(sub)?.appointments ?? []),
    );
}
