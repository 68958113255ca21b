/** class-validator rules whose messages say what is wrong without quoting the value. */
import { ValidateBy } from 'class-validator';

/** The part of JSON Schema in which a rule describes itself, for OpenAPI and the docs. */
export interface Shape {
  readonly type: 'string' | 'integer' | 'boolean' | 'array' | 'object';
  readonly nullable?: boolean;
  readonly format?: 'date-time';
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly enum?: readonly string[];
  readonly items?: Shape;
  readonly maxItems?: number;
}

/** Says what is wrong with a value, in words that follow the field's name. */
export type Check<Value = unknown, Row = unknown> = (value: Value, row: Row) => string | undefined;

export interface Rule<Row = unknown> {
  readonly shape: Shape;
  readonly check: Check<unknown, Row>;
}

export function Satisfies<Row>({ shape, check }: Rule<Row>): PropertyDecorator {
  // class-validator hands over the decorated object untyped.
  const problem = (value: unknown, row?: object): string | undefined => check(value, row as Row);
  return ValidateBy({
    name: 'satisfies',
    constraints: [shape],
    validator: {
      validate: (value: unknown, context) => problem(value, context?.object) === undefined,
      defaultMessage: (context) => problem(context?.value, context?.object) ?? '',
    },
  });
}

const MAX_JSON_DEPTH = 8;

/** Neither survives the way through both databases. */
const storable: Check<string> = (value) =>
  value.isWellFormed() && !value.includes('\0')
    ? undefined
    : 'must not hold NUL or a lone surrogate';

/** Text of 1 to `max` characters that passes each further check. */
export function text<Row>(max: number, ...checks: Check<string, Row>[]): Rule<Row> {
  return {
    shape: { type: 'string', maxLength: max },
    check(value, row) {
      if (value == null) return 'is required';
      if (typeof value !== 'string') return 'must be a string';
      if (value === '') return 'must not be empty';
      if (value.length > max * 2 || Array.from(value).length > max) {
        return `must have at most ${max} characters`;
      }
      return storable(value, row) ?? checks.map((check) => check(value, row)).find(Boolean);
    },
  };
}

export function oneOf<Row>(words: readonly string[], ...checks: Check<string, Row>[]): Rule<Row> {
  return {
    shape: { type: 'string', enum: words },
    check(value, row) {
      if (value == null) return 'is required';
      const word = words.find((candidate) => candidate === value);
      if (word === undefined) return `must be one of ${words.join(', ')}`;
      return checks.map((check) => check(word, row)).find(Boolean);
    },
  };
}

export const boolean: Rule = {
  shape: { type: 'boolean' },
  check: (value) => (typeof value === 'boolean' ? undefined : 'must be true or false'),
};

export function integer(minimum: number, maximum: number): Rule {
  return {
    shape: { type: 'integer', minimum, maximum },
    check: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= minimum && value <= maximum
        ? undefined
        : `must be a whole number from ${minimum} to ${maximum}`,
  };
}

/** Written as in RFC 3339, and held as milliseconds since the epoch. */
export const time: Rule = {
  shape: { type: 'string', format: 'date-time' },
  check: (value) =>
    Number.isSafeInteger(value) ? undefined : 'must be a time such as 2030-01-31T12:00:00Z',
};

export function jsonObject(maxBytes: number, ...checks: Check<Record<string, unknown>>[]): Rule {
  return {
    shape: { type: 'object' },
    check(value, row) {
      if (!isObject(value)) return 'must be an object';
      const problem = jsonProblem(value, MAX_JSON_DEPTH);
      if (problem) return problem;
      if (Buffer.byteLength(JSON.stringify(value)) > maxBytes)
        return `must have at most ${maxBytes} bytes as JSON`;
      return checks.map((check) => check(value, row)).find(Boolean);
    },
  };
}

function jsonProblem(value: unknown, levels: number): string | undefined {
  if (typeof value === 'string') return storable(value, undefined);
  if (typeof value === 'number' && !Number.isFinite(value))
    return 'must not hold a number that large';
  if (typeof value !== 'object' || value === null) return undefined;
  if (levels === 0) return `must have at most ${MAX_JSON_DEPTH} levels`;
  return Object.entries(value)
    .map(([name, member]) => storable(name, undefined) ?? jsonProblem(member, levels - 1))
    .find(Boolean);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function listOf<Row>(maxItems: number, item: Rule<Row>): Rule<Row> {
  return {
    shape: { type: 'array', items: item.shape, maxItems },
    check(value, row) {
      if (!Array.isArray(value)) return 'must be a list';
      if (value.length > maxItems) return `must have at most ${maxItems} items`;
      const problems = value.map((each) => item.check(each, row));
      const index = problems.findIndex(Boolean);
      if (index >= 0) return `item ${index} ${problems[index]}`;
      return new Set(value).size < value.length ? 'must not hold an item twice' : undefined;
    },
  };
}

/** Allows null: always, or in the rows that `isAllowed` picks. */
export function nullable<Row>(
  { shape, check }: Rule<Row>,
  isAllowed: (row: Row) => boolean = () => true,
): Rule<Row> {
  return {
    shape: { ...shape, nullable: true },
    check: (value, row) => (value === null && isAllowed(row) ? undefined : check(value, row)),
  };
}

/** Allows null, and the empty text that forms and scripts send for it. */
export function optional<Row>({ shape, check }: Rule<Row>): Rule<Row> {
  return nullable({
    shape,
    check: (value, row: Row) => (value === '' ? undefined : check(value, row)),
  });
}

export function matching(pattern: RegExp, problem: string): Check<string> {
  return (value) => (pattern.test(value) ? undefined : problem);
}

export const singleLine = matching(/^\P{Cc}*$/u, 'must not hold control characters');

/** RFC 6749 appendix A.1 and A.2: client ids and secrets. */
export const printableAscii = matching(/^[\x20-\x7E]*$/, 'must be printable ASCII');

/** RFC 6749 §3.3. */
export const scopeToken = text(
  255,
  matching(
    /^[\x21\x23-\x5B\x5D-\x7E]+$/,
    'must be one scope: ASCII with no space, quote or backslash',
  ),
);

export const webUrl: Check<string> = (value) => {
  const url = /^https?:\/\/\S+$/i.test(value) ? URL.parse(value) : null;
  if (!url) return 'must be an absolute http or https URL';
  return url.username || url.password ? 'must not hold credentials' : undefined;
};
