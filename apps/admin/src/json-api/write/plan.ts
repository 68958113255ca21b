import { type Create, type Identifier, labelOf, type Operation } from './operation.ts';

/** A create, with what the rest of its batch says about the new row. */
export interface Creation extends Create {
  readonly index: number;
  readonly self: Identifier;
  /** To-one links that other parts of the batch give it, such as its owner's list of members. */
  readonly impliedLinks: Map<string, Identifier>;
}

export type Step = Exclude<Operation, Create> | Creation;

/**
 * Looks ahead in a batch. A relationship may point to a later operation, and a row cannot be
 * inserted without its to-one links, so both must be known before the first write.
 */
export class Plan {
  readonly steps: readonly Step[];
  private readonly creations = new Map<string, Creation>();
  private readonly highestIds = new Map<string, number>();

  constructor(operations: readonly Operation[]) {
    this.steps = operations.map((operation, index) =>
      operation.kind === 'create' ? this.noteCreation(operation, index) : operation,
    );
    for (const step of this.steps) this.noteLinks(step);
  }

  /** The first create of the batch that has this id or placeholder. */
  creationOf(identifier: Identifier): Creation | undefined {
    return this.creations.get(labelOf(identifier));
  }

  /** The highest integer id that the batch supplies for a type. Generated ids must keep clear. */
  highestSuppliedId(typeName: string): number | undefined {
    return this.highestIds.get(typeName);
  }

  private noteCreation(operation: Create, index: number): Creation {
    const { type, id } = operation.resource;
    const self = id === undefined ? { type, id: String(index), isLocal: true } : { type, id };
    const creation = { ...operation, index, self, impliedLinks: new Map() };
    if (!this.creationOf(self)) this.creations.set(labelOf(self), creation);

    const supplied = id === undefined ? undefined : type.id.parse(id)?.id;
    if (typeof supplied === 'number') {
      this.highestIds.set(type.name, Math.max(supplied, this.highestIds.get(type.name) ?? 0));
    }
    return creation;
  }

  private noteLinks(step: Step): void {
    if (step.kind === 'link' || step.kind === 'set')
      this.noteLink(step.target, step.name, step.members);
    if (step.kind !== 'create' && step.kind !== 'update') return;

    const self = step.kind === 'create' ? step.self : step.target;
    for (const [name, members] of step.resource.relationships) this.noteLink(self, name, members);
    if (step.kind === 'create' && step.parent)
      this.noteLink(step.parent.target, step.parent.name, [self]);
  }

  private noteLink(owner: Identifier, name: string, members: readonly Identifier[]): void {
    const relationship = owner.type.relationships.get(name);
    for (const member of members) {
      const [child, field, parent] =
        relationship?.kind === 'many'
          ? [member, relationship.inverse, owner]
          : [owner, name, member];
      const links = this.creationOf(child)?.impliedLinks;
      if (links && !links.has(field)) links.set(field, parent);
    }
  }
}
