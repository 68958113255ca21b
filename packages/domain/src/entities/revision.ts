import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A counter that issuers poll to learn that the catalog changed, or that something was revoked. */
@Entity('revision')
export class Revision {
  @PrimaryColumn('varchar', { length: 16 })
  name!: 'catalog' | 'revocation';

  @Column('bigint')
  value!: number;
}
