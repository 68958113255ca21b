import { Column, Entity, PrimaryColumn } from 'typeorm';

/**
 * The highest id that a table has had. MySQL's own counter moves even when a transaction is
 * rolled back, so with it a dry run would show other ids than the real one gets.
 */
@Entity('id_counter')
export class IdCounter {
  @PrimaryColumn('varchar', { name: 'table_name', length: 64 })
  table!: string;

  @Column('int')
  highest!: number;
}
