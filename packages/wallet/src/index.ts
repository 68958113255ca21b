export { makeProof, type Permission, type ProofRequest } from './proof.ts';
export type { HmacJwtRot, Rot, RotResource, SimpleRot } from './rot.ts';
export {
  type ConnectOptions,
  type PendingAuthorization,
  RotClient,
  type Tokens,
} from './rot-client.ts';
export { RotClientError, type RotClientErrorCode } from './rot-client-error.ts';
