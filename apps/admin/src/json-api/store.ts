import { type Clock, type Database, raiseRevision, type Sealer } from '@assentry/domain';
import type { EntityManager, ObjectLiteral } from 'typeorm';
import { ApiError, quote } from './api-error.ts';
import type { Page } from './read/page.ts';
import { present } from './read/present.ts';
import type { ResourceObject } from './read/serialize.ts';
import type { ResourceType } from './resource-type.ts';
import type { TypeRegistry } from './type-registry.ts';
import { Batch } from './write/batch.ts';
import type { Operation } from './write/operation.ts';
import { RowWriter, type Written } from './write/row-writer.ts';

interface Parts {
  readonly database: Database;
  readonly types: TypeRegistry;
  readonly sealer: Sealer;
  readonly clock: Clock;
}

/** Reads and writes resources, each call in one transaction. */
export class Store {
  constructor(private readonly parts: Parts) {}

  async get(type: ResourceType, id: string): Promise<ResourceObject> {
    const where = type.id.parse(id);
    const [resource] = where ? await this.find(type, where, { offset: 0, limit: 1 }) : [];
    if (!resource) throw new ApiError(404, `there is no ${type.name} with the id ${quote(id)}`);
    return resource;
  }

  list(type: ResourceType, page: Page): Promise<ResourceObject[]> {
    return this.find(type, {}, page);
  }

  /** Gives, for each operation, the resource that it created, or null. */
  write(operations: readonly Operation[]): Promise<(ResourceObject | null)[]> {
    const { database, types, sealer, clock } = this.parts;
    return database.transaction(async (manager) => {
      // This makes writes take turns, and tells the issuers to load the catalog again.
      await raiseRevision(manager, 'catalog');
      const rows = new RowWriter(manager, types, sealer, new Date(clock()));
      return this.presentCreated(manager, await new Batch(operations, rows, types).run());
    });
  }

  private find(
    type: ResourceType,
    where: ObjectLiteral,
    { offset, limit }: Page,
  ): Promise<ResourceObject[]> {
    const order = Object.fromEntries(type.id.fields.map((field) => [field, 'ASC' as const]));
    return this.parts.database.snapshot(async (manager) => {
      const rows = await manager.find(type.entity, { where, order, skip: offset, take: limit });
      await type.load?.(manager, rows);
      return present(manager, this.parts.types, type, rows);
    });
  }

  private async presentCreated(
    manager: EntityManager,
    results: readonly (Written | undefined)[],
  ): Promise<(ResourceObject | null)[]> {
    const presented = new Map<Written | undefined, ResourceObject>();
    const created = results.filter((result) => result !== undefined);
    for (const [type, group] of Map.groupBy(created, (result) => result.type)) {
      const resources = await present(
        manager,
        this.parts.types,
        type,
        group.map(({ row }) => row),
      );
      for (const [index, resource] of resources.entries()) {
        presented.set(group[index], { ...resource, meta: group[index]?.meta });
      }
    }
    return results.map((result) => presented.get(result) ?? null);
  }
}
