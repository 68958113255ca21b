import { constraintViolatedBy, type Sealer } from '@assentry/domain';
import type { EntityManager, ObjectLiteral } from 'typeorm';
import { keyOf } from '../id-scheme.ts';
import type { ResourceType, Row } from '../resource-type.ts';
import type { TypeRegistry } from '../type-registry.ts';
import { applyChange, type Change } from './change.ts';
import { explainDuplicate, explainMissingTarget, explainReferrer } from './explain-constraint.ts';

export interface Written {
  readonly type: ResourceType;
  readonly row: Row;
  readonly meta: object | undefined;
}

/** What the SQLite driver and the MySQL driver say of an insert. */
type InsertReceipt = number | { insertId: number };

/** Validates, seals and writes single rows. */
export class RowWriter {
  constructor(
    private readonly manager: EntityManager,
    private readonly types: TypeRegistry,
    private readonly sealer: Sealer,
    private readonly now: Date,
  ) {}

  async findAll(type: ResourceType, where: ObjectLiteral): Promise<Row[]> {
    const rows = await this.manager.findBy(type.entity, where);
    await type.load?.(this.manager, rows);
    return rows;
  }

  async highestId(type: ResourceType): Promise<number> {
    const [row] = await this.manager.find<ObjectLiteral>(type.entity, {
      order: { id: 'DESC' },
      take: 1,
    });
    return Number(row?.id ?? 0);
  }

  async insert(key: object, change: Change): Promise<Written> {
    const { type } = change;
    const row = Object.assign(new type.entity(), key, {
      dateCreated: this.now,
      lastUpdated: this.now,
    });
    const meta = applyChange(row, change, true);

    // A secret is sealed for its row, so it is written once the row has its id.
    const withoutSecrets = Object.fromEntries([...type.secrets.keys()].map((name) => [name, null]));
    const insert = this.manager
      .createQueryBuilder()
      .insert()
      .into<ObjectLiteral>(type.entity)
      .values({ ...this.columnsOf(type, row), ...withoutSecrets })
      .updateEntity(false);
    await this.explained(
      async () => {
        const { raw } = (await insert.execute()) as { raw: InsertReceipt };
        if (type.id.isGenerated)
          await this.settleId(type, row, typeof raw === 'number' ? raw : raw.insertId);
      },
      change,
      row,
      true,
    );

    const secrets = await this.sealed(type, row, () => true);
    if (Object.keys(secrets).length > 0)
      await this.manager.update<ObjectLiteral>(type.entity, keyOf(type.id, row), secrets);
    await type.store?.(this.manager, row);
    return { type, row, meta };
  }

  /** Fields that were not sent stay as they are. */
  async update(row: Row, change: Change): Promise<void> {
    const { type, attributes } = change;
    applyChange(row, change, false);
    Object.assign(row, { version: row.version + 1, lastUpdated: this.now });
    const values = {
      ...this.columnsOf(type, row),
      ...(await this.sealed(type, row, (name) => attributes.has(name))),
    };
    await this.explained(
      () => this.manager.update<ObjectLiteral>(type.entity, keyOf(type.id, row), values),
      change,
      row,
      false,
    );
    await type.store?.(this.manager, row);
  }

  async link(
    type: ResourceType,
    row: Row,
    name: string,
    id: unknown,
    pointer: string,
  ): Promise<void> {
    if (row[name] === id) return;
    await this.update(row, { type, attributes: new Map(), links: new Map([[name, id]]), pointer });
  }

  async delete(type: ResourceType, row: Row): Promise<void> {
    try {
      await this.manager.delete(type.entity, keyOf(type.id, row));
    } catch (error) {
      if (constraintViolatedBy(error) !== 'foreign key') throw error;
      throw await explainReferrer(this.manager, this.types, type, row);
    }
  }

  /** MySQL takes an id of 0 as a request to generate one, so that id is set afterwards. */
  private async settleId(type: ResourceType, row: Row, inserted: number): Promise<void> {
    row.id ??= inserted;
    if (row.id !== inserted)
      await this.manager.update<ObjectLiteral>(type.entity, inserted, { id: 0 });
  }

  private columnsOf(type: ResourceType, row: Row): ObjectLiteral {
    const { columns } = this.manager.dataSource.getMetadata(type.entity);
    return Object.fromEntries(columns.map(({ propertyName }) => [propertyName, row[propertyName]]));
  }

  private async sealed(
    type: ResourceType,
    row: Row,
    isPlain: (name: string) => boolean,
  ): Promise<Record<string, string>> {
    const sealed: Record<string, string> = {};
    for (const [name, placeOf] of type.secrets) {
      const value = row[name];
      if (typeof value === 'string' && isPlain(name))
        sealed[name] = await this.sealer.seal(value, placeOf(row));
    }
    return sealed;
  }

  /** The database keeps the constraints; only when one is broken do we ask it which. */
  private async explained<Result>(
    write: () => Promise<Result>,
    change: Change,
    row: Row,
    isNew: boolean,
  ): Promise<Result> {
    try {
      return await write();
    } catch (error) {
      const constraint = constraintViolatedBy(error);
      if (constraint === 'unique') throw await explainDuplicate(this.manager, change, row, isNew);
      if (constraint === 'foreign key')
        throw await explainMissingTarget(this.manager, this.types, change, row);
      throw error;
    }
  }
}
