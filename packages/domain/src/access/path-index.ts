import { fold, ONE, REST, segmentsOf, withoutNames } from './path-pattern.ts';

export interface Indexed<Value> {
  readonly pattern: readonly string[];
  readonly value: Value;
}

interface Node<Value> {
  readonly literal: Map<string, Node<Value>>;
  one?: Node<Value>;
  readonly ending: Indexed<Value>[];
  readonly rest: Indexed<Value>[];
}

/** A tree of patterns by segment, so that a lookup does not grow with their number. */
export class PathIndex<Value extends { readonly path: string }> {
  private readonly root = newNode<Value>();

  constructor(values: Iterable<Value>) {
    for (const value of values) this.add({ value, pattern: segmentsOf(withoutNames(value.path)) });
  }

  /**
   * All that any server might take a path to match, in groups of equal rank. The most specific comes
   * first: from the left, a literal segment goes before `*`, and that before `**`.
   */
  lenientMatches(segments: readonly string[]): Iterable<readonly Indexed<Value>[]> {
    return search(this.root, withoutFinalSlash(segments).map(fold), 0);
  }

  private add(entry: Indexed<Value>): void {
    let node = this.root;
    for (const part of withoutFinalSlash(entry.pattern)) {
      if (part === REST) {
        node.rest.push(entry);
        return;
      }
      const next = (part === ONE ? node.one : node.literal.get(fold(part))) ?? newNode();
      if (part === ONE) node.one = next;
      else node.literal.set(fold(part), next);
      node = next;
    }
    node.ending.push(entry);
  }
}

function* search<Value>(
  node: Node<Value> | undefined,
  segments: readonly string[],
  depth: number,
): Generator<readonly Indexed<Value>[]> {
  if (!node) return;
  const segment = segments[depth];
  if (segment === undefined) yield node.ending;
  else {
    yield* search(node.literal.get(segment), segments, depth + 1);
    yield* search(node.one, segments, depth + 1);
  }
  yield node.rest;
}

function withoutFinalSlash(segments: readonly string[]): readonly string[] {
  return segments.at(-1) === '' ? segments.slice(0, -1) : segments;
}

function newNode<Value>(): Node<Value> {
  return { literal: new Map(), ending: [], rest: [] };
}
