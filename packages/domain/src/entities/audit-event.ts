import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';

/** One row's change, through the admin or dynamic registration. It holds no secret. */
@Entity('audit_event')
@Index('ix_audit_event_time', ['time'])
@Index('ix_audit_event_target', ['targetType', 'targetId'])
export class AuditEvent {
  @PrimaryGeneratedColumn()
  id!: number;

  /** Milliseconds since the epoch. */
  @Column('bigint')
  time!: number;

  /** The catalog revision that the change's transaction made. */
  @Column('bigint')
  revision!: number;

  /** The static token's name or fingerprint. */
  @Column('varchar', { length: 255 })
  token!: string;

  @Column('varchar', { length: 64 })
  address!: string;

  @Column('varchar', { length: 16 })
  action!: 'create' | 'update' | 'delete';

  @Column('varchar', { name: 'target_type', length: 64 })
  targetType!: string;

  @Column('varchar', { name: 'target_id', length: 512 })
  targetId!: string;

  @Column('json', { name: 'fields_before', nullable: true })
  before!: object | null;

  @Column('json', { name: 'fields_after', nullable: true })
  after!: object | null;

  @Column('json', { name: 'changed_secrets' })
  changedSecrets!: string[];
}
