import type { CatalogRow, SealedPlace } from '@assentry/domain';
import type { EntityManager } from 'typeorm';
import type { IdScheme } from './id-scheme.ts';

/** An entity as the protocol sees it, which knows its fields only from the declaration. */
export type Row = CatalogRow & Record<string, unknown>;

/** A required link. The entity's field of the same name holds the related row's integer id. */
export interface ToOne {
  readonly kind: 'one';
  readonly type: string;
}

/** The other direction of a {@link ToOne}. */
export interface ToMany {
  readonly kind: 'many';
  readonly type: string;
  readonly inverse: string;
  /** Whether a member is deleted when it is unlinked. */
  readonly owned?: boolean;
}

export type Relationship = ToOne | ToMany;

export interface WriteContext {
  readonly isNew: boolean;
  /** The attributes that the request holds. */
  readonly sent: ReadonlySet<string>;
}

/** All that the protocol needs to serve an entity. Validation comes from the entity's own rules. */
export interface Declaration<Entity> {
  readonly name: string;
  readonly entity: new () => Entity;
  readonly id: IdScheme;
  readonly attributes: readonly (keyof Entity & string)[];
  /** Write-only attributes, each with the place that it is sealed for. */
  readonly secrets?: Partial<Record<keyof Entity & string, (row: Entity) => SealedPlace>>;
  readonly relationships?: Readonly<Record<string, Relationship>>;
  /** Completes a row before it is validated. What it returns is shown once, as `meta`. */
  readonly prepare?: (row: Entity, context: WriteContext) => object | undefined;
  /** Rules that depend on the settings, for a row that passed the entity's own. */
  readonly check?: (row: Entity) => Partial<Record<keyof Entity & string, string | undefined>>;
  /** Reads and writes attributes that live outside the entity's table. */
  readonly load?: (manager: EntityManager, rows: readonly Entity[]) => Promise<void>;
  readonly store?: (manager: EntityManager, row: Entity) => Promise<void>;
}

export type ResourceType = Omit<Declaration<Row>, 'secrets' | 'relationships'> & {
  readonly secrets: ReadonlyMap<string, (row: Row) => SealedPlace>;
  readonly relationships: ReadonlyMap<string, Relationship>;
};

export function declareType<Entity extends CatalogRow>(
  declaration: Declaration<Entity>,
): ResourceType {
  // The protocol passes a declaration only rows of its own entity, so the type can be erased.
  return {
    ...declaration,
    secrets: new Map(Object.entries(declaration.secrets ?? {})),
    relationships: new Map(Object.entries(declaration.relationships ?? {})),
  } as unknown as ResourceType;
}

export function toOne(type: string): ToOne {
  return { kind: 'one', type };
}

export function toMany(type: string, options: Pick<ToMany, 'inverse' | 'owned'>): ToMany {
  return { kind: 'many', type, ...options };
}
