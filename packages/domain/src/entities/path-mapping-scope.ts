import { Column, Entity, ForeignKey, Index } from 'typeorm';
import { Satisfies, scopeToken } from '../validation/rules.ts';
import { IdentifiedRow } from './catalog-row.ts';
import { PathMapping } from './path-mapping.ts';

/** One of the scopes that a caller needs, all together, to use a path mapping. */
@Entity('protected_resource_path_mapping_scopes')
@Index('ux_path_mapping_scope', ['pathMapping', 'scope'], { unique: true })
export class PathMappingScope extends IdentifiedRow {
  @Column('varchar', { length: 255 })
  @Satisfies(scopeToken)
  scope!: string;

  @Column('int', { name: 'path_mapping' })
  @ForeignKey(() => PathMapping, { name: 'fk_path_mapping_scope_mapping', onDelete: 'CASCADE' })
  pathMapping!: number;
}
