import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Rot } from './rot.ts';

/** What a proof names its ROT by: the simple ROT's value, or one of its pseudonyms. */
@Entity('rot_handle')
@Index('ix_rot_handle_rot', ['rotId'])
export class RotHandle {
  /** The lookup hash of the strategy's name and the handle. */
  @PrimaryColumn('varchar', { length: 43 })
  id!: string;

  @Column('varchar', { name: 'rot_id', length: 36 })
  @ForeignKey(() => Rot, { name: 'fk_rot_handle_rot', onDelete: 'CASCADE' })
  rotId!: string;
}
