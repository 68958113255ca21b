import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { nullable, optional, Satisfies, singleLine, text, webUrl } from '../validation/rules.ts';
import { IdentifiedRow } from './catalog-row.ts';
import { OAuthProvider } from './oauth-provider.ts';

/** Something that a person can share, as it is registered at an authorization server. */
@Entity('resource')
@Index('ux_resource_resource_id', ['resourceId'], { unique: true })
@Index('ix_resource_auth_server', ['authServer'])
export class Resource extends IdentifiedRow {
  /** The authorization server's identifier for it. */
  @Column('varchar', { name: 'resource_id', length: 255 })
  @Satisfies(text(255, singleLine))
  resourceId!: string;

  @Column('varchar', { length: 1024 })
  @Satisfies(text(1024, singleLine))
  type!: string;

  @Column('varchar', { length: 255, nullable: true })
  @Satisfies(optional(text(255, singleLine)))
  name: string | null = null;

  @Column('varchar', { length: 2048, nullable: true })
  @Satisfies(optional(text(2048)))
  description: string | null = null;

  @Column('varchar', { name: 'icon_uri', length: 2048, nullable: true })
  @Satisfies(optional(text(2048, webUrl)))
  iconUri: string | null = null;

  /** When set, the resource exists for the person with this subject alone. */
  @Column('varchar', { name: 'user_id', length: 255, nullable: true })
  @Satisfies(nullable(text(255, singleLine)))
  userId: string | null = null;

  @Column('int', { name: 'auth_server' })
  @ForeignKey(() => OAuthProvider, { name: 'fk_resource_auth_server' })
  authServer!: number;
}
