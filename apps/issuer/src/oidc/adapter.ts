import { type Adapter, type AdapterFactory, type AdapterPayload, errors } from 'oidc-provider';
import type { ArtifactStore } from './artifact-store.ts';

/** Connects oidc-provider's models to the artifact store, and its clients to the catalog. */
export function adapterFactory(
  artifacts: ArtifactStore,
  findClient: (clientId: string) => AdapterPayload | undefined,
): AdapterFactory {
  return (kind): Adapter => ({
    find: async (id) => (kind === 'Client' ? findClient(id) : artifacts.find(kind, id)),
    findByUid: (uid) => artifacts.findByUid(kind, uid),
    findByUserCode: () => Promise.reject(new Error('the device flow is not enabled')),

    async upsert(id, payload, seconds) {
      if (seconds === undefined) throw new Error(`a ${kind} must expire`);
      if (kind !== 'ReplayDetection') return artifacts.save(kind, id, payload, seconds);
      // oidc-provider looks and then saves, which lets two requests through at once.
      if (!(await artifacts.saveOnce(kind, id, payload, seconds))) {
        throw new errors.InvalidClientAuth('the client assertion was used already');
      }
    },

    async consume(id) {
      // The same race, and oidc-provider ignores what this method returns.
      if (await artifacts.consume(kind, id)) return;
      // RFC 6749 §4.1.2: one of the two may be a thief, so neither keeps anything.
      const { grantId } = (await artifacts.find(kind, id)) ?? {};
      if (grantId !== undefined) await artifacts.destroyGrant(grantId);
      throw new errors.InvalidGrant(`the ${kind} was used already`);
    },

    destroy: (id) => (kind === 'Grant' ? artifacts.destroyGrant(id) : artifacts.destroy(kind, id)),
    revokeByGrantId: (grantId) => artifacts.destroyByGrant(kind, grantId),
  });
}
