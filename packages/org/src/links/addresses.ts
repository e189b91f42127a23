import type { Copies } from '@loadstar/core/internal';

export const IMAGE = /\.(png|jpe?g|gif|svg|webp|avif)$/i;

/** A link's address, with an abbreviation from `#+LINK` written out. */
export function expand(target: string, abbreviations: Map<string, string>, copies: Copies): string {
  const [, name = '', tag = ''] = /^([^:]+)(?:::?(.*))?$/s.exec(target) ?? [];
  const template = abbreviations.get(name);
  if (template === undefined) return target;
  copies.add(template.length, 'Look for a long #+LINK that is used many times.');
  return /%[sh]/.test(template)
    ? template.replace(/%[sh]/, (slot) => (slot === '%h' ? encodeURIComponent(tag) : tag))
    : template + tag;
}

/** The two parts of `file:b.org::Set up` or `./b.org`. */
export function fileOf(target: string): { path: string; search: string } | undefined {
  const [, path, search = ''] = /^(?:file:|(?=\.{0,2}\/))(.*?)(?:::(.*))?$/s.exec(target) ?? [];
  return path === undefined ? undefined : { path, search };
}

/**
 * Whether a search is for a heading or a bare name, whose id only the other file can tell. The others are `#custom-id`,
 * a line's number, `/pattern/` and `(code label)`.
 */
export function isName(search: string): boolean {
  return !/^(#.*|\d*|\/.*\/|\(.*\))$/s.test(search);
}
