import { LineCounter, parseDocument } from 'yaml';
import { ConfigurationError } from './configuration-error.ts';

/** One `key: value` of the file, with nested and dotted keys spelled out alike as a path. */
export interface Entry {
  readonly path: readonly string[];
  readonly value: string | readonly string[];
}

const MAX_DEPTH = 16;

export function yamlEntries(text: string, file: string): Entry[] {
  const root = parse(text, file);
  if (root === null) return [];
  if (!(root instanceof Map)) {
    throw new ConfigurationError(`${file} must hold keys and values, such as "server.port: 8080"`);
  }
  return flatten(root, []);
}

function parse(text: string, file: string): unknown {
  const lineCounter = new LineCounter();
  // The failsafe schema keeps each scalar as it was typed: the secret 0123e4 is not a number.
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    lineCounter,
  });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) {
    // The parser's own message quotes the line, which may hold a secret.
    const { line, col } = lineCounter.linePos(problem.pos[0]);
    const reason = problem.code.toLowerCase().replaceAll('_', ' ');
    throw new ConfigurationError(
      `${file} is not valid YAML at line ${line}, column ${col}: ${reason}`,
    );
  }
  try {
    return document.toJS({ mapAsMap: true });
  } catch {
    throw new ConfigurationError(
      `${file} has a YAML alias that cannot be resolved; quote any value that starts with "*"`,
    );
  }
}

function flatten(value: unknown, path: readonly string[]): Entry[] {
  if (path.length > MAX_DEPTH) {
    throw new ConfigurationError(`${path.join('.')} is nested over ${MAX_DEPTH} levels deep`);
  }
  if (value === null) return [];
  if (typeof value === 'string') return [{ path, value }];
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) {
    return [{ path, value }];
  }
  const children = value instanceof Map ? [...value] : Object.entries(value ?? {});
  return children.flatMap(([key, child]) => flatten(child, [...path, ...String(key).split('.')]));
}
