import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { IdentifiedRow } from './catalog-row.ts';
import { RegisteredClient } from './registered-client.ts';
import { Resource } from './resource.ts';

/** Says that a client is the API behind a resource, and so may introspect its tokens. */
@Entity('resource_server')
@Index('ux_resource_server', ['client', 'resource'], { unique: true })
@Index('ix_resource_server_resource', ['resource'])
export class ResourceServer extends IdentifiedRow {
  @Column('int')
  @ForeignKey(() => RegisteredClient, { name: 'fk_resource_server_client', onDelete: 'CASCADE' })
  client!: number;

  @Column('int')
  @ForeignKey(() => Resource, { name: 'fk_resource_server_resource' })
  resource!: number;
}
