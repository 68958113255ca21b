import { ApiError, OperationError, pointerTo, quote } from '../api-error.ts';
import { LIMITS } from '../limits.ts';
import type { ResourceType, Row, ToMany } from '../resource-type.ts';
import type { TypeRegistry } from '../type-registry.ts';
import {
  type Identifier,
  labelOf,
  type Operation,
  type Relink,
  type ResourceInput,
} from './operation.ts';
import { type Creation, Plan, type Step } from './plan.ts';
import type { RowWriter, Written } from './row-writer.ts';

/** Runs operations in order, within the caller's transaction. Single writes are batches of one. */
export class Batch {
  private readonly plan: Plan;
  private readonly created = new Map<Creation, Written>();
  /** The integer ids of rows that are known to exist, by label. */
  private readonly knownIds = new Map<string, unknown>();
  private completed = 0;

  constructor(
    operations: readonly Operation[],
    private readonly rows: RowWriter,
    private readonly types: TypeRegistry,
  ) {
    this.plan = new Plan(operations);
  }

  /** Gives, for each operation, the row that it created, if any. */
  async run(): Promise<(Written | undefined)[]> {
    for (const [index, step] of this.plan.steps.entries()) {
      await this.blaming(index, () => this.apply(step));
      this.completed++;
    }
    return this.plan.steps.map((step) =>
      step.kind === 'create' ? this.created.get(step) : undefined,
    );
  }

  private async apply(step: Step): Promise<void> {
    switch (step.kind) {
      case 'create': {
        const { row } = await this.insert(step);
        await this.setMembers(row, step.resource);
        if (!step.parent) return;
        const { type, pointer } = step.resource;
        const members = [{ type, id: type.id.format(row) }];
        return this.relink({ kind: 'link', ...step.parent, members, pointer });
      }
      case 'update': {
        const row = await this.existing(step.target);
        await this.rows.update(row, { ...step.resource, links: await this.linksOf(step.resource) });
        return this.setMembers(row, step.resource);
      }
      case 'delete':
        return this.delete(step.target.type, await this.existing(step.target));
      case 'link':
      case 'set':
      case 'unlink':
        return this.relink(step);
    }
  }

  /** Inserts a create's row: in its turn, or earlier if a relationship points to it. */
  private async insert(creation: Creation): Promise<Written> {
    const written =
      this.created.get(creation) ??
      (await this.blaming(creation.index, async () => {
        const key = await this.keyFor(creation);
        const links = await this.linksOf(creation.resource, creation.impliedLinks);
        return this.rows.insert(key, { ...creation.resource, links });
      }));
    this.created.set(creation, written);
    return written;
  }

  private async keyFor(creation: Creation): Promise<object> {
    const { type, id, pointer } = creation.resource;
    const source = { pointer: pointerTo(pointer, 'id') };
    const key = id === undefined ? undefined : type.id.parse(id);
    if (!type.id.isGenerated) {
      if (key) return key;
      throw new ApiError(400, `id is required, and must be ${type.id.shape}`, source);
    }
    if (/^-?[1-9]\d*$/.test(id ?? '') && !(Number(key?.id) <= LIMITS.suppliedId)) {
      throw new ApiError(400, `an integer id must be from 0 to ${LIMITS.suppliedId}`, source);
    }
    if (key) return key;
    if (this.plan.creationOf(creation.self) !== creation) {
      throw new ApiError(
        409,
        `an earlier ${type.name} of this batch has the same placeholder`,
        source,
      );
    }
    const reserved = this.plan.highestSuppliedId(type.name);
    if (reserved === undefined) return {};
    return {
      id: Math.max(Math.min(reserved, LIMITS.suppliedId), await this.rows.highestId(type)) + 1,
    };
  }

  private async linksOf(
    { type, relationships }: ResourceInput,
    implied: ReadonlyMap<string, Identifier> = new Map(),
  ): Promise<Map<string, unknown>> {
    const links = new Map<string, unknown>();
    for (const [name, { kind }] of type.relationships) {
      if (kind === 'many' || !(relationships.has(name) || implied.has(name))) continue;
      const related = relationships.get(name)?.[0] ?? implied.get(name);
      links.set(name, related && (await this.idOf(related)));
    }
    return links;
  }

  private async setMembers(
    row: Row,
    { type, relationships, pointer }: ResourceInput,
  ): Promise<void> {
    for (const [name, members] of relationships) {
      const relationship = type.relationships.get(name);
      if (relationship?.kind !== 'many') continue;
      const at = pointerTo(pointer, 'relationships', name);
      await this.relinkMany(row, relationship, { kind: 'set', members, pointer: at });
    }
  }

  private async relink(change: Relink): Promise<void> {
    const {
      kind,
      target,
      name,
      members: [member],
      pointer,
    } = change;
    const row = await this.existing(target);
    const relationship = target.type.relationships.get(name);
    if (relationship?.kind === 'many') return this.relinkMany(row, relationship, change);
    if (kind === 'unlink' || !member) {
      throw new ApiError(400, `${name} is required; point it to another row instead`, { pointer });
    }
    await this.rows.link(target.type, row, name, await this.idOf(member), pointer);
  }

  private async relinkMany(
    owner: Row,
    { type: typeName, inverse, owned }: ToMany,
    { kind, members, pointer }: Pick<Relink, 'kind' | 'members' | 'pointer'>,
  ): Promise<void> {
    const type = this.types.get(typeName);
    const named: Row[] = [];
    for (const member of members) named.push(await this.related(member));

    const ids = new Set(named.map(({ id }) => id));
    const current = kind === 'link' ? [] : await this.rows.findAll(type, { [inverse]: owner.id });
    for (const row of current.filter(({ id }) => ids.has(id) === (kind === 'unlink'))) {
      if (!owned) {
        const detail = `${type.name} ${quote(type.id.format(row))} needs its ${inverse}; move or delete it instead`;
        throw new ApiError(409, detail, { pointer });
      }
      await this.delete(type, row);
    }
    if (kind === 'unlink') return;
    for (const row of named) await this.rows.link(type, row, inverse, owner.id, pointer);
  }

  private async delete(type: ResourceType, row: Row): Promise<void> {
    await this.rows.delete(type, row);
    this.knownIds.clear();
  }

  private async idOf(identifier: Identifier): Promise<unknown> {
    const id = this.knownIds.get(labelOf(identifier)) ?? (await this.related(identifier)).id;
    this.knownIds.set(labelOf(identifier), id);
    return id;
  }

  /** The row that a relationship points to, which a later operation may create. */
  private async related(identifier: Identifier): Promise<Row> {
    const row = await this.find(identifier);
    if (row) return row;
    const creation = this.plan.creationOf(identifier);
    if (!creation || this.created.has(creation)) throw notFound(identifier);
    return (await this.insert(creation)).row;
  }

  private async existing(identifier: Identifier): Promise<Row> {
    const row = await this.find(identifier);
    if (!row) throw notFound(identifier);
    return row;
  }

  private async find(identifier: Identifier): Promise<Row | undefined> {
    const { type, id, isLocal } = identifier;
    const creation = this.plan.creationOf(identifier);
    const placeholderRow = creation && this.created.get(creation)?.row;
    const key =
      (isLocal ? undefined : type.id.parse(id)) ??
      (placeholderRow && type.id.parse(type.id.format(placeholderRow)));
    return key && (await this.rows.findAll(type, key))[0];
  }

  private async blaming<Result>(index: number, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      throw error instanceof ApiError ? new OperationError(index, error, this.completed) : error;
    }
  }
}

function notFound({ type, id, source }: Identifier): ApiError {
  return new ApiError(404, `there is no ${type.name} with the id ${quote(id)}`, source);
}
