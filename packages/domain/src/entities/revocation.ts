import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

/** An entry of the feed that tells every issuer to forget what it has cached about a person. */
@Entity('revocation')
@Index('ix_revocation_expires_at', ['expiresAt'])
export class Revocation {
  /** The `revocation` revision that announced it. */
  @PrimaryColumn('bigint')
  id!: number;

  @Column('varchar', { name: 'person_id', length: 43 })
  personId!: string;

  @Column('bigint', { name: 'expires_at' })
  expiresAt!: number;
}
