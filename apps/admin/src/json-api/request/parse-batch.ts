import { ApiError, OperationError } from '../api-error.ts';
import { LIMITS } from '../limits.ts';
import type { Operation } from '../write/operation.ts';

export function batchAt(value: unknown, pointer: string): unknown[] {
  if (!Array.isArray(value))
    throw new ApiError(400, `${pointer.slice(1) || 'the body'} must be a list of operations`, {
      pointer,
    });
  if (value.length > LIMITS.operations)
    throw new ApiError(413, `a batch may have at most ${LIMITS.operations} operations`);
  return value;
}

export function parseEach(
  batch: readonly unknown[],
  parse: (item: unknown, index: number) => Operation,
): Operation[] {
  return batch.map((item, index) => {
    try {
      return parse(item, index);
    } catch (error) {
      throw error instanceof ApiError ? new OperationError(index, error, 0) : error;
    }
  });
}
