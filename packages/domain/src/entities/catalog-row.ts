import { Column, PrimaryGeneratedColumn } from 'typeorm';

/** A row of the operator's configuration. Rows that SQL inserts may leave these columns out. */
export abstract class CatalogRow {
  @Column('int', { default: 1 })
  version = 1;

  @Column('datetime', { name: 'date_created', nullable: true })
  dateCreated: Date | null = null;

  @Column('datetime', { name: 'last_updated', nullable: true })
  lastUpdated: Date | null = null;
}

export abstract class IdentifiedRow extends CatalogRow {
  @PrimaryGeneratedColumn()
  id!: number;
}
