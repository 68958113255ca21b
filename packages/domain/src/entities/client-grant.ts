import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { listOf, scopeToken } from '../validation/rules.ts';
import { IdentifiedRow } from './catalog-row.ts';
import { Field } from './field.ts';
import { RegisteredClient } from './registered-client.ts';
import { Resource } from './resource.ts';

/** Lets a client ask for tokens for a resource. */
@Entity('client_grant')
@Index('ux_client_grant', ['client', 'resource'], { unique: true })
@Index('ix_client_grant_resource', ['resource'])
export class ClientGrant extends IdentifiedRow {
  /** Empty allows all of the resource's. */
  @Field(listOf(100, scopeToken)) allowedScopes: string[] = [];

  @Column('int')
  @ForeignKey(() => RegisteredClient, { name: 'fk_client_grant_client', onDelete: 'CASCADE' })
  client!: number;

  @Column('int')
  @ForeignKey(() => Resource, { name: 'fk_client_grant_resource' })
  resource!: number;
}
