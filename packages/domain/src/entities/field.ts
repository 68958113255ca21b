import { Column, type ColumnOptions } from 'typeorm';
import { type Rule, Satisfies, type Shape } from '../validation/rules.ts';

/** MySQL counts the full width of each varchar against the size of a row. */
const LONGEST_VARCHAR = 512;
const WORD_LENGTH = 32;

/**
 * A validated column, whose type follows from its rule and whose name is the property's in snake
 * case. A row that SQL inserts may leave out one that is nullable, a list, or has a `fallback`.
 */
export function Field<Row>(
  rule: Rule<Row>,
  fallback?: string | number | boolean,
): PropertyDecorator {
  return (target, property) => {
    const name = String(property).replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const options = { name, nullable: rule.shape.nullable, default: fallback };
    Column({ ...options, ...columnFor(rule.shape) })(target, property);
    Satisfies(rule)(target, property);
  };
}

function columnFor({ type, format, maxLength = WORD_LENGTH }: Shape): ColumnOptions {
  switch (type) {
    case 'string':
      if (format === 'date-time') return { type: 'bigint' };
      return maxLength > LONGEST_VARCHAR
        ? { type: 'text' }
        : { type: 'varchar', length: maxLength };
    case 'integer':
      return { type: 'int' };
    case 'boolean':
      return { type: 'boolean' };
    case 'object':
      return { type: 'json' };
    case 'array':
      return {
        type: 'json',
        nullable: true,
        transformer: { to: (list: unknown) => list, from: (list: unknown) => list ?? [] },
      };
  }
}
