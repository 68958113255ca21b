/** class-validator rules whose messages say what is wrong without quoting the value. */
import { ValidateBy } from 'class-validator';

/** The part of JSON Schema in which a rule describes itself, for OpenAPI and the docs. */
export interface Shape {
  readonly type: 'string' | 'integer' | 'boolean' | 'array' | 'object';
  readonly nullable?: boolean;
  readonly format?: 'date-time';
  readonly maxLength?: number;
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
      // Neither survives the way through both databases.
      if (!value.isWellFormed() || value.includes('\0'))
        return 'must not hold NUL or a lone surrogate';
      return checks.map((check) => check(value, row)).find(Boolean);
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
