const MAX_DEPTH = 12;

/**
 * Rewrites each key and each text in a tree of YAML or JSON. Objects come back as Maps, which keep
 * their order whatever the keys. `rewrite` is also told where the text stands.
 */
export function mapText(
  value: unknown,
  rewrite: (text: string, path: readonly string[]) => string,
  path: readonly string[] = [],
): unknown {
  if (typeof value === 'string') return rewrite(value, path);
  if (typeof value !== 'object' || value === null) return value;
  if (path.length > MAX_DEPTH)
    throw new Error(`${path.slice(0, 3).join(' > ')} is nested too deeply`);
  if (Array.isArray(value))
    return value.map((item, index) => mapText(item, rewrite, [...path, String(index)]));

  const mapped = new Map<string, unknown>();
  for (const [key, child] of value instanceof Map ? value : Object.entries(value)) {
    if (typeof key !== 'string')
      throw new Error(`${path.join(' > ') || 'the file'} has a name that is not text; quote it`);
    const at = [...path, key];
    const name = rewrite(key, at);
    if (mapped.has(name)) throw new Error(`${at.join(' > ')} is given twice`);
    mapped.set(name, mapText(child, rewrite, at));
  }
  return mapped;
}
