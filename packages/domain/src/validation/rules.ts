/** class-validator rules whose messages say what is wrong without quoting the value. */
import { ValidateBy } from 'class-validator';

/** Says what is wrong with a value, in words that follow the field's name. */
export type Check<Value = unknown, Row = unknown> = (value: Value, row: Row) => string | undefined;

export function Satisfies<Row>(check: Check<unknown, Row>): PropertyDecorator {
  // class-validator hands over the decorated object untyped.
  const problem = (value: unknown, row?: object): string | undefined => check(value, row as Row);
  return ValidateBy({
    name: 'satisfies',
    validator: {
      validate: (value: unknown, context) => problem(value, context?.object) === undefined,
      defaultMessage: (context) => problem(context?.value, context?.object) ?? '',
    },
  });
}

/** Text of 1 to `max` characters that passes each further check. */
export function text<Row>(max: number, ...checks: Check<string, Row>[]): Check<unknown, Row> {
  return (value, row) => {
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
  };
}

export function optional<Row>(check: Check<unknown, Row>): Check<unknown, Row> {
  return (value, row) => (value == null || value === '' ? undefined : check(value, row));
}

export function listOf<Row>(maxItems: number, check: Check<unknown, Row>): Check<unknown, Row> {
  return (value, row) => {
    if (!Array.isArray(value)) return 'must be a list';
    if (value.length > maxItems) return `must have at most ${maxItems} items`;
    const problems = value.map((item) => check(item, row));
    const index = problems.findIndex(Boolean);
    if (index >= 0) return `item ${index} ${problems[index]}`;
    return new Set(value).size < value.length ? 'must not hold an item twice' : undefined;
  };
}

export function oneOf(words: readonly string[]): Check {
  return (value) => {
    if (value == null) return 'is required';
    return words.some((word) => word === value) ? undefined : `must be one of ${words.join(', ')}`;
  };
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
