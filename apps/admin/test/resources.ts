/** Valid resource objects. Unless told otherwise, each links to the row 1 of the related type. */
export const PROVIDER = 'oauth-provider';
export const PATH = 'protected-http-path';
export const MAPPING = 'protected-resource-path-mapping';
export const SCOPE = 'protected-resource-path-mapping-scopes';
export const AUTHORITY = 'resource-authority-mapping';

export const link = (type, id) => ({ data: { type, id } });
export const add = (value) => ({ op: 'add', path: `/${value.type}`, value });

export const provider = (id, attributes) => ({
  type: PROVIDER,
  id,
  attributes: {
    name: 'AS',
    issuerUri: `https://as.example/${id}`,
    clientId: 'rs',
    clientSecret: 'as-secret',
    ...attributes,
  },
});

export const client = (id, attributes) => ({
  type: 'registered-client',
  id,
  attributes: { clientId: `client-${id}`, redirectUris: ['https://app.example/cb'], ...attributes },
});

export const resource = (id, attributes, authServer = 1) => ({
  type: 'resource',
  id,
  attributes: { resourceId: `record-${id}`, type: 'urn:record', ...attributes },
  relationships: { authServer: link(PROVIDER, authServer) },
});

export const path = (id, attributes, authServer = 1) => ({
  type: PATH,
  id,
  attributes: { path: `/api/${id}`, ...attributes },
  relationships: { authServer: link(PROVIDER, authServer) },
});

export const mapping = (id, attributes, { resourceId = 1, pathId = 1 } = {}) => ({
  type: MAPPING,
  id,
  attributes: { method: 'GET', ...attributes },
  relationships: { resource: link('resource', resourceId), path: link(PATH, pathId) },
});

export const scope = (id, name = 'read', mappingId = 1) => ({
  type: SCOPE,
  id,
  attributes: { scope: name },
  relationships: { pathMapping: link(MAPPING, mappingId) },
});

export const authority = (id, authorityString = 'READER') => ({
  type: AUTHORITY,
  id,
  attributes: { authorityString },
});

/** One row of each type. */
export const oneOfEach = () => [
  provider(1),
  client(1),
  resource(1),
  path(1),
  mapping(1),
  scope(1),
  authority('record-1 read'),
];

/** A row of a type that joins a client and a resource. */
export const joining = (type, id, attributes, { clientId = 1, resourceId = 1 } = {}) => ({
  type,
  id,
  attributes,
  relationships: {
    client: link('registered-client', clientId),
    resource: link('resource', resourceId),
  },
});

export const secret = (id, attributes) => ({
  type: 'client-secret',
  id,
  attributes: { name: `secret ${id}`, ...attributes },
  relationships: { client: link('registered-client', 1) },
});

export const declaredScope = (id, attributes) => ({
  type: 'resource-scope',
  id,
  attributes,
  relationships: { resource: link('resource', 1) },
});

export const key = (id, attributes) => ({ type: 'signing-key', id, attributes });
