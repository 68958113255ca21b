/** The values of a row's primary key, by field. */
export type Key = Readonly<Record<string, string | number>>;

/** How a JSON:API id stands for a primary key. */
export interface IdScheme {
  /** Whether the database makes an id when a request gives none. */
  readonly isGenerated: boolean;
  readonly fields: readonly string[];
  /** What an id looks like, to follow "must be". */
  readonly shape: string;
  parse(id: string): Key | undefined;
  format(row: Readonly<Record<string, unknown>>): string;
}

export const integerId: IdScheme = {
  isGenerated: true,
  fields: ['id'],
  shape: 'a whole number',
  parse: (id) => (/^(0|[1-9]\d{0,9})$/.test(id) ? { id: Number(id) } : undefined),
  format: ({ id }) => String(id),
};

/** Two fields with a space between them. Only the first may hold spaces itself. */
export function pairId(first: string, second: string): IdScheme {
  return {
    isGenerated: false,
    fields: [first, second],
    shape: `"${first} ${second}", with a space between the two`,
    parse(id) {
      const [, head, tail] = /^(.+) ([^ ]+)$/s.exec(id) ?? [];
      return head && tail ? { [first]: head, [second]: tail } : undefined;
    },
    format: (row) => `${String(row[first])} ${String(row[second])}`,
  };
}

/** A stored row's primary key, to find it by. */
export function keyOf(
  { fields }: IdScheme,
  row: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [field, row[field]]));
}
