import type { Check } from './rules.ts';

/** A type, a value with its escapes, and the separator that follows (RFC 4514 §3). */
const ATTRIBUTE = / *([a-z][\w-]*|\d[\d.]*) *=((?:\\.|[^\\,+])*)([,+]|$)/giy;

/**
 * One spelling for all the ways to write a distinguished name: with or without spaces after the
 * separators, types in any case, and characters escaped in either way. Values keep their case.
 */
export function canonicalName(name: string): string | undefined {
  const attributes = [...name.matchAll(ATTRIBUTE)];
  if (attributes.at(-1)?.[3] !== '') return undefined;
  const parts: string[][] = [[]];
  for (const [, type = '', value = '', separator] of attributes) {
    parts.at(-1)?.push(`${type.toUpperCase()}=${hexOf(value)}`);
    if (separator === ',') parts.push([]);
  }
  return parts.map((part) => part.sort().join('+')).join(',');
}

export const distinguishedName: Check<string> = (value) => {
  if (/^ *subject *=/i.test(value)) return 'must be the name alone, without "subject="';
  return canonicalName(value)
    ? undefined
    : 'must be a name as in RFC 4514, such as CN=app,O=Clinic,C=CA';
};

function hexOf(value: string): string {
  const characters = value.match(/\\[\da-f]{2}|\\?./gisu) ?? [];
  const isText = (character: string): boolean => character !== ' ';
  return characters
    .slice(characters.findIndex(isText), characters.findLastIndex(isText) + 1)
    .map((character) =>
      /^\\[\da-f]{2}$/i.test(character)
        ? character.slice(1).toLowerCase()
        : Buffer.from(character.replace(/^\\/, '')).toString('hex'),
    )
    .join('');
}
