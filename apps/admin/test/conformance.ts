import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const schema = JSON.parse(
  readFileSync(new URL('json-api-schema/response-1.0.schema.json', import.meta.url), 'utf8'),
);
export const newValidator = () => addFormats(new Ajv({ strict: false }));
const isDocument = newValidator().compile(schema);

/** Holds an answer to JSON:API's own schema, but for the attribute `type` of `resource`. */
export function conformsToJsonApi({ text, headers }) {
  if (!text || !headers['content-type'].startsWith('application/vnd.api+json')) return;
  const body = JSON.parse(text, (_key, value) => {
    if (value?.type === 'resource') delete value.attributes?.type;
    return value;
  });
  // Each element of a batch's answer is a document. That of an atomic update is empty.
  const documents = body['atomic:results']?.filter(({ data }) => data) ?? [body].flat();
  for (const document of documents)
    expect(isDocument(document) ? [] : isDocument.errors).toEqual([]);
}
