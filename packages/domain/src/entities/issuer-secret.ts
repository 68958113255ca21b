import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A random secret that all replicas share. Being sealed, it outlasts a change of encryption key. */
@Entity('issuer_secret')
export class IssuerSecret {
  @PrimaryColumn('varchar', { length: 32 })
  id!: string;

  /** Sealed. */
  @Column('text')
  secret!: string;
}
