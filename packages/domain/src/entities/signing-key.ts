import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('signing_key')
export class SigningKey {
  /** The `kid`. */
  @PrimaryColumn('varchar', { length: 64 })
  id!: string;

  @Column('varchar', { length: 16 })
  algorithm!: string;

  /** Sealed. */
  @Column('text', { name: 'private_jwk' })
  privateJwk!: string;

  @Column('datetime', { name: 'date_created' })
  dateCreated!: Date;
}
