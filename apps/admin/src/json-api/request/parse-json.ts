import { printParseErrorCode, visit } from 'jsonc-parser';
import { ApiError } from '../api-error.ts';
import { LIMITS } from '../limits.ts';

/** Parses strict JSON. An error names the position and never the content, which may be a secret. */
export function parseJson(text: string): unknown {
  let depth = 0;
  const enter = (): void => {
    if (++depth > LIMITS.nesting) {
      throw new ApiError(400, `the body is nested over ${LIMITS.nesting} levels deep`);
    }
  };
  const leave = (): void => {
    depth--;
  };
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError(code, _offset, _length, line, column) {
        const reason = printParseErrorCode(code)
          .replaceAll(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new ApiError(
          400,
          `the body is not valid JSON at line ${line + 1}, column ${column + 1}: ${reason}`,
        );
      },
    },
    { disallowComments: true },
  );
  try {
    return JSON.parse(text);
  } catch {
    throw new ApiError(400, 'the body is not valid JSON');
  }
}
