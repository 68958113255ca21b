import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import { RegisteredClient } from './registered-client.ts';

@Entity('registered_client_redirect_uris')
@Index('ix_redirect_uri_client', ['client'])
export class RedirectUri {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('int', { name: 'RegisteredClient_id' })
  @ForeignKey(() => RegisteredClient, { name: 'fk_redirect_uri_client', onDelete: 'CASCADE' })
  client!: number;

  @Column('varchar', { name: 'redirect_uris', length: 2048 })
  uri!: string;
}
