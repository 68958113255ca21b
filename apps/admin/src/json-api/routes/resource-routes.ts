import { ApiError } from '../api-error.ts';
import { parseView } from '../query/parse-query.ts';
import { checkSameId, objectAt, parseResource } from '../request/parse-resource.ts';
import { withIfMatch, withVersionOf } from '../request/preconditions.ts';
import type { ResourceType } from '../resource-type.ts';
import type { TypeRegistry } from '../type-registry.ts';
import type { Identifier } from '../write/operation.ts';
import { answerChange, answerCreate, answerList, answerOne, type Parts } from './answers.ts';
import type { Call, Route } from './call.ts';

export async function dataOf(call: Call): Promise<unknown> {
  return objectAt(await call.body('document'), '', 'the body').data;
}

/** The row that a write's URL names, with the version that `If-Match` expects. */
export function targetOf(call: Call, types: TypeRegistry): Identifier {
  return withIfMatch(
    { type: writableTypeOf(call, types), id: call.segment('id') },
    call.header('If-Match'),
  );
}

function writableTypeOf(call: Call, types: TypeRegistry): ResourceType {
  const type = types.get(call.segment('type'));
  const { method, params } = call.response.req;
  const canBeRevoked = type.revoke !== undefined && 'id' in params && !('relationship' in params);
  if (!type.readOnly || (canBeRevoked && method === 'DELETE')) return type;
  call.response.set('Allow', canBeRevoked ? 'GET, HEAD, DELETE' : 'GET, HEAD');
  throw new ApiError(405, `${type.name} is read-only`);
}

export function resourceRoutes(parts: Parts): Route[] {
  const { types } = parts;
  return [
    {
      path: '/:type',
      methods: {
        GET(call) {
          const type = types.get(call.segment('type'));
          return answerList(call, parts, { type, url: `${call.base}/${type.name}` });
        },
        async POST(call) {
          const type = writableTypeOf(call, types);
          const view = parseView(type, call.parameters, types);
          const options = call.toWrite({ hasTarget: false });
          const resource = parseResource(await dataOf(call), '/data', type, types);
          await answerCreate(call, parts, options, { kind: 'create', resource }, view);
        },
      },
    },
    {
      path: '/:type/:id',
      methods: {
        GET(call) {
          const type = types.get(call.segment('type'));
          return answerOne(call, parts, type, parseView(type, call.parameters, types), (reader) =>
            reader.get(type, call.segment('id')),
          );
        },
        async PATCH(call) {
          const target = targetOf(call, types);
          const options = call.toWrite({ hasTarget: true });
          const data = await dataOf(call);
          const resource = parseResource(data, '/data', target.type, types);
          checkSameId(resource, target);
          await answerChange(call, parts, options, {
            kind: 'update',
            target: withVersionOf(target, data, '/data'),
            resource,
          });
        },
        DELETE(call) {
          const target = targetOf(call, types);
          return answerChange(call, parts, call.toWrite({ hasTarget: true }), {
            kind: 'delete',
            target,
          });
        },
      },
    },
  ];
}
