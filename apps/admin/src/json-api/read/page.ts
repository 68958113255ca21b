import { ApiError, quote } from '../api-error.ts';
import { LIMITS } from '../limits.ts';

export interface Page {
  readonly offset: number;
  readonly limit: number;
}

export function refuseUnknownParameters(query: URLSearchParams, known: readonly string[]): void {
  const parameter = [...query.keys()].find((name) => !known.includes(name));
  if (parameter !== undefined) {
    throw new ApiError(400, `there is no query parameter ${quote(parameter)} here`, { parameter });
  }
}

export function parsePage(query: URLSearchParams): Page {
  refuseUnknownParameters(query, ['page[offset]', 'page[limit]']);
  const read = (parameter: string, min: number, max: number): number | undefined => {
    const value = query.get(parameter);
    if (value === null) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new ApiError(400, `${parameter} must be a whole number from ${min} to ${max}`, {
      parameter,
    });
  };
  return {
    offset: read('page[offset]', 0, LIMITS.suppliedId) ?? 0,
    limit: read('page[limit]', 1, LIMITS.pageSize) ?? LIMITS.defaultPageSize,
  };
}
