import type { Catalog } from '../catalog/catalog.ts';
import type { Rule } from '../catalog/entries.ts';
import { normalizePath } from './normalize-path.ts';

export interface Mismatch {
  readonly rule?: undefined;
  readonly status: 400 | 404 | 405;
  readonly error: 'invalid_path' | 'not_found' | 'method_not_allowed';
  readonly description: string;
  readonly allowedMethods: readonly string[];
}

/** The rule for a request, given the path as it was sent. HEAD follows GET unless it has its own. */
export function matchRequest(
  catalog: Catalog,
  method: string,
  sentPath: string,
): { readonly rule: Rule } | Mismatch {
  const { path, problem } = normalizePath(sentPath);
  if (path === undefined)
    return {
      status: 400,
      error: 'invalid_path',
      description: `the path ${problem}`,
      allowedMethods: [],
    };

  const rules = catalog.rulesAt(path);
  const ruleFor = (wanted: string): Rule | undefined =>
    rules.find((rule) => rule.method === wanted);
  const rule = ruleFor(method) ?? (method === 'HEAD' ? ruleFor('GET') : undefined);
  if (rule) return { rule };

  const allowedMethods = [
    ...new Set(rules.flatMap((other) => (other.method === 'GET' ? ['GET', 'HEAD'] : other.method))),
  ];
  return allowedMethods.length === 0
    ? {
        status: 404,
        error: 'not_found',
        description: 'no resource is mapped to this path',
        allowedMethods,
      }
    : {
        status: 405,
        error: 'method_not_allowed',
        description: `this path takes ${allowedMethods.join(', ')}`,
        allowedMethods,
      };
}
