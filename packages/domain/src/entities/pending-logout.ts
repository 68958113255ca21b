import { Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { OidcArtifact } from './oidc-artifact.ts';

/** A session that has been ended, and whose clients an issuer has yet to tell. */
@Entity('pending_logout')
export class PendingLogout {
  @PrimaryColumn('varchar', { length: 43 })
  @ForeignKey(() => OidcArtifact, { name: 'fk_pending_logout_session', onDelete: 'CASCADE' })
  id!: string;
}
