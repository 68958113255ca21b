import type { Samples } from './samples/start-samples.ts';

export interface AdminAccess {
  /** Up to and including `/json-api`. */
  readonly url: string;
  readonly token: string;
}

interface ResourceObject {
  readonly type: string;
  readonly id: number | string;
  readonly attributes: object;
  readonly relationships?: object;
}

/** Clear of the small ids that a newcomer, or a script written for FPX, would pick. */
export const SAMPLE_IDS = {
  provider: 1001,
  umaServer: 1002,
  wallet: 1001,
  profile: 1001,
  immunizations: 1002,
};

/** Step 1 of the main job, as one JSON Patch batch. Rows of an earlier start are brought up to date. */
export async function configure(admin: AdminAccess, samples: Samples): Promise<number> {
  const headers = {
    Authorization: admin.token,
    'Content-Type': 'application/vnd.api+json; ext=jsonpatch',
  };
  const operations = await Promise.all(
    catalogOf(samples).map(async (value) => {
      const path = `/${value.type}/${value.id}`;
      const { ok: exists } = await fetch(admin.url + encodeURI(path), { method: 'HEAD', headers });
      return exists ? { op: 'replace', path, value } : { op: 'add', path: `/${value.type}`, value };
    }),
  );
  const response = await fetch(admin.url, {
    method: 'PATCH',
    headers,
    body: JSON.stringify(operations),
  });
  const answer = await response.text();
  if (response.ok) return operations.length;
  const detail = /"status":"\d+".*?"detail":("(?:[^"\\]|\\.)*")/.exec(answer)?.[1] ?? answer;
  throw new Error(`the admin refused the samples' configuration: ${detail}`);
}

function catalogOf({ provider, umaServer, wallet }: Samples): ResourceObject[] {
  return [
    {
      type: 'oauth-provider',
      id: SAMPLE_IDS.provider,
      attributes: {
        name: 'Sample Clinic',
        issuerUri: provider.url,
        clientId: provider.clientId,
        clientSecret: provider.clientSecret,
        defaultScopes: 'openid profile email',
      },
    },
    {
      type: 'oauth-provider',
      id: SAMPLE_IDS.umaServer,
      attributes: {
        name: 'Sample UMA server',
        issuerUri: umaServer.url,
        clientId: umaServer.clientId,
        clientSecret: umaServer.clientSecret,
        clientAuthenticationMethod: umaServer.method,
        defaultScopes: 'uma_protection',
      },
    },
    {
      type: 'registered-client',
      id: SAMPLE_IDS.wallet,
      attributes: {
        clientId: wallet.clientId,
        clientName: 'Sample Wallet',
        clientSecret: wallet.clientSecret,
        redirectUris: [wallet.redirectUri],
        scopes: ['openid', 'profile', 'email', wallet.rotScope],
      },
    },
    ...protect(SAMPLE_IDS.profile, '/api/userinfo', 'PROFILE_READ', {
      resourceId: 'sample-profile',
      name: 'Profile',
      description: 'Your name, email address and date of birth',
      type: 'https://openid.net/specs/openid-connect-core-1_0.html',
    }),
    ...protect(SAMPLE_IDS.immunizations, '/api/immunizations', 'IMMUNIZATIONS_READ', {
      resourceId: 'sample-immunizations',
      name: 'Immunizations',
      description: 'Which vaccines you had, and when',
      type: 'https://clinic.example/types/immunizations',
    }),
  ];
}

/** The five rows that put a GET of one path behind the scope `read` of one resource. */
function protect(
  id: number,
  path: string,
  authority: string,
  resource: Record<string, string>,
): ResourceObject[] {
  const link = (type: string, to = id): object => ({ data: { type, id: to } });
  const authServer = link('oauth-provider', SAMPLE_IDS.umaServer);
  return [
    { type: 'resource', id, attributes: resource, relationships: { authServer } },
    { type: 'protected-http-path', id, attributes: { path }, relationships: { authServer } },
    {
      type: 'protected-resource-path-mapping',
      id,
      attributes: { method: 'GET' },
      relationships: { resource: link('resource'), path: link('protected-http-path') },
    },
    {
      type: 'protected-resource-path-mapping-scopes',
      id,
      attributes: { scope: 'read' },
      relationships: { pathMapping: link('protected-resource-path-mapping') },
    },
    {
      type: 'resource-authority-mapping',
      id: `${resource.resourceId} read`,
      attributes: { authorityString: authority },
    },
  ];
}
