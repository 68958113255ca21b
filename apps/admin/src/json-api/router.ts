import { type Request, type RequestHandler, type Response, Router } from 'express';
import { ApiError, OperationError } from './api-error.ts';
import { parsePage, refuseUnknownParameters } from './read/page.ts';
import { checkBatch, parseJsonPatch } from './request/parse-json-patch.ts';
import { checkSameId, objectAt, parseResource } from './request/parse-resource.ts';
import { JSON_PATCH, readBody } from './request/read-body.ts';
import type { ResourceType } from './resource-type.ts';
import { batchFailure, send } from './send.ts';
import type { Store } from './store.ts';
import type { TypeRegistry } from './type-registry.ts';
import type { ResourceInput } from './write/operation.ts';

export const BASE_PATH = '/json-api';

export function jsonApiRouter(types: TypeRegistry, store: Store): Router {
  const router = Router({ caseSensitive: true });

  async function readResource(
    request: Request,
    response: Response,
    type: ResourceType,
  ): Promise<ResourceInput> {
    const { data } = objectAt(await readBody(request, response), '', 'the body');
    return parseResource(data, '/data', type, types);
  }

  router
    .route('/')
    .patch(noParameters, async (request, response) => {
      const batch = checkBatch(await readBody(request, response, JSON_PATCH));
      try {
        const results = await store.write(parseJsonPatch(batch, types));
        send(
          response,
          200,
          results.map((data) => ({ data })),
          JSON_PATCH,
        );
      } catch (error) {
        if (!(error instanceof OperationError)) throw error;
        send(response, 400, batchFailure(error, batch.length), JSON_PATCH);
      }
    })
    .all(allowOnly('PATCH'));

  router
    .route('/:type')
    .get(async (request, response) => {
      const type = types.get(request.params.type);
      const { offset, limit } = parsePage(queryOf(request));
      const found = await store.list(type, { offset, limit: limit + 1 });
      const next = `${BASE_PATH}/${type.name}?page%5Boffset%5D=${offset + limit}&page%5Blimit%5D=${limit}`;
      send(response, 200, {
        data: found.slice(0, limit),
        links: found.length > limit ? { next } : undefined,
      });
    })
    .post(noParameters, async (request, response) => {
      const type = types.get(request.params.type);
      const resource = await readResource(request, response, type);
      const [data] = await store.write([{ kind: 'create', resource }]);
      if (data) response.location(`${BASE_PATH}/${type.name}/${encodeURIComponent(data.id)}`);
      send(response, 201, { data });
    })
    .all(allowOnly('GET, HEAD, POST'));

  router
    .route('/:type/:id')
    .all(noParameters)
    .get(async ({ params }, response) => {
      send(response, 200, { data: await store.get(types.get(params.type), params.id) });
    })
    .patch(async (request, response) => {
      const target = { type: types.get(request.params.type), id: request.params.id };
      const resource = await readResource(request, response, target.type);
      checkSameId(resource, target.id);
      await store.write([{ kind: 'update', target, resource }]);
      response.status(204).end();
    })
    .delete(async ({ params }, response) => {
      await store.write([
        { kind: 'delete', target: { type: types.get(params.type), id: params.id } },
      ]);
      response.status(204).end();
    })
    .all(allowOnly('GET, HEAD, PATCH, DELETE'));

  return router;
}

function queryOf({ url }: Pick<Request, 'url'>): URLSearchParams {
  return new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);
}

const noParameters: RequestHandler<object> = (request, _response, next) => {
  refuseUnknownParameters(queryOf(request), []);
  next();
};

function allowOnly(methods: string): RequestHandler {
  return (_request, response) => {
    response.set('Allow', methods);
    throw new ApiError(405, `this path takes ${methods}`);
  };
}
