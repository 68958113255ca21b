/** What people would use instead. Each gateway keeps connections, logs requests, and caches for five seconds, as ours does. */
import { fileURLToPath } from 'node:url';
import { SECRET } from '../rig/deployment.ts';
import { startNginx } from '../rig/nginx.ts';
import type { Program } from '../rig/program.ts';
import type { Rig } from '../rig/rig.ts';

export const SERVER_CORE = 0;
export const LOAD_CORE = 1;

export async function startNodePeer(
  rig: Rig,
  kind: 'proxy' | 'memory' | 'typeorm',
  url = '',
): Promise<Program> {
  const script = fileURLToPath(new URL('peer.js', import.meta.url));
  return (
    await rig.program((port) => ({
      core: SERVER_CORE,
      command: [process.execPath, script, kind, String(port), url],
      variables: { SECRET },
    }))
  ).start();
}

export function startNginxGateway(
  rig: Rig,
  upstreamUrl: string,
  partiesUrl: string,
): Promise<Program> {
  return startNginx(rig, {
    core: SERVER_CORE,
    http: `
      upstream api { server ${new URL(upstreamUrl).host}; keepalive 64; keepalive_requests 10000000; }
      upstream auth { server ${new URL(partiesUrl).host}; keepalive 64; keepalive_timeout 4s; }
      proxy_cache_path ${rig.path('cache')} keys_zone=tokens:10m;`,
    server: `
      access_log ${rig.path('access.log')};
      location / { auth_request /server/check; proxy_pass http://api; }
      location = /server/check {
        internal; proxy_pass http://auth; proxy_pass_request_body off;
        proxy_cache tokens; proxy_cache_key $http_authorization; proxy_cache_valid 200 5s;
      }`,
  });
}

export async function startApacheGateway(
  rig: Rig,
  upstreamUrl: string,
  partiesUrl: string,
): Promise<Program> {
  const modules = [
    'mpm_event',
    'authn_core',
    'authz_core',
    'authz_user',
    'proxy',
    'proxy_http',
    'oauth2',
  ];
  const configuration = (port: number): string => `
    ${modules.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`).join('\n')}
    ServerName 127.0.0.1
    Listen 127.0.0.1:${port}
    DefaultRuntimeDir ${rig.folder}
    PidFile ${rig.path('pid')}
    ErrorLog ${rig.path('error.log')}
    CustomLog ${rig.path('access.log')} "%h %t %r %>s %b"
    User nobody
    Group nogroup
    StartServers 1
    ThreadsPerChild 64
    MaxRequestWorkers 128
    KeepAlive On
    MaxKeepAliveRequests 0
    OAuth2Cache shm max_entries=10000
    ProxyPass / ${upstreamUrl}/
    <Location />
      AuthType oauth2
      OAuth2TokenVerify introspect ${partiesUrl}/server/introspect introspect.auth=client_secret_basic&client_id=a&client_secret=b&expiry=5
      Require valid-user
    </Location>`;
  return (
    await rig.program((port) => ({
      core: SERVER_CORE,
      command: ['apache2', '-DFOREGROUND', '-f', rig.write('apache.conf', configuration(port))],
    }))
  ).start();
}
