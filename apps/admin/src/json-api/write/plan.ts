import {
  type Create,
  type Identifier,
  labelOf,
  localIdentifier,
  type Operation,
} from './operation.ts';

/** A create, with what the rest of its batch says about the new row. */
export interface Creation extends Create {
  readonly index: number;
  /** Its id and its `lid`, as far as it has them. */
  readonly names: readonly Identifier[];
  /** To-one links that other parts of the batch give it, such as its owner's list of members. */
  readonly impliedLinks: Map<string, Identifier | Creation>;
}

export type Step = Exclude<Operation, Create> | Creation;

/**
 * Looks ahead in a batch. A relationship may point to a later operation, and a row cannot be
 * inserted without its to-one links, so both must be known before the first write.
 */
export class Plan {
  readonly steps: readonly Step[];
  private readonly creations = new Map<string, Creation>();

  constructor(operations: readonly Operation[]) {
    this.steps = operations.map((operation, index) =>
      operation.kind === 'create' ? this.noteCreation(operation, index) : operation,
    );
    for (const step of this.steps) this.noteLinks(step);
  }

  /** The first create of the batch that has this id, placeholder or `lid`. */
  creationOf(identifier: Identifier): Creation | undefined {
    return this.creations.get(labelOf(identifier));
  }

  private noteCreation(operation: Create, index: number): Creation {
    const { type, id, lid } = operation.resource;
    const names = [
      ...(id === undefined ? [] : [{ type, id }]),
      ...(lid === undefined ? [] : [localIdentifier(type, lid)]),
    ];
    const creation = { ...operation, index, names, impliedLinks: new Map() };
    for (const name of names)
      if (!this.creationOf(name)) this.creations.set(labelOf(name), creation);
    return creation;
  }

  private noteLinks(step: Step): void {
    if (step.kind === 'link' || step.kind === 'set')
      this.noteLink(step.target, step.name, step.members);
    if (step.kind !== 'create' && step.kind !== 'update') return;

    const self = step.kind === 'create' ? step : step.target;
    for (const [name, members] of step.resource.relationships) this.noteLink(self, name, members);
    if (step.kind === 'create' && step.parent)
      this.noteLink(step.parent.target, step.parent.name, [step]);
  }

  private noteLink(
    owner: Identifier | Creation,
    name: string,
    members: readonly (Identifier | Creation)[],
  ): void {
    const relationship = ('resource' in owner ? owner.resource : owner).type.relationships.get(
      name,
    );
    for (const member of members) {
      const [child, field, parent] =
        relationship?.kind === 'many'
          ? [member, relationship.foreign, owner]
          : [owner, name, member];
      const links = ('resource' in child ? child : this.creationOf(child))?.impliedLinks;
      if (links && !links.has(field)) links.set(field, parent);
    }
  }
}
