export const LIMITS = {
  bodyBytes: 10 * 1024 * 1024,
  nesting: 32,
  operations: 10_000,
  /** Identifiers in one relationship of a request. */
  members: 10_000,
  idLength: 512,
  /** Leaves room above it for generated ids in a 32-bit column. */
  suppliedId: 2_000_000_000,
  defaultPageSize: 500,
  pageSize: 10_000,
} as const;
