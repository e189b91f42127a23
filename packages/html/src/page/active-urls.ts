import { srcsetCandidates } from '@loadstar/core/internal';
import type { HTMLElement } from 'node-html-parser';
import { absolute, holdsUrl, metaName } from './attributes.ts';
import { select } from './select.ts';

const ACTIVE = /^(javascript:|vbscript:|data:[^,;]*(html|xml|script))/i;
const NAMES_URL = /(url|uri|href|link|src|action|image|^data|^background|^ping)$/i;

/** Whether a link or a frame with this address would run a script. */
export function isActiveUrl(address: string): boolean {
  if (address.startsWith('http')) return false;
  // A browser ignores control characters and spaces before an address, and tabs and line breaks within it.
  return ACTIVE.test(address.replace(/^[\p{Cc}\s]+|[\t\n\r]/gu, ''));
}

/** Whether this value of an attribute is such an address. The title "JavaScript: The Good Parts" only looks like one. */
export function isActiveAttribute(element: HTMLElement, name: string, value: string): boolean {
  if (name.endsWith('srcset'))
    return srcsetCandidates(value).some(({ url }) => isActiveUrl(url) && !isInlineImage(url));
  if (!isActiveUrl(value)) return false;
  // In an <img>, not even an SVG runs its scripts.
  if (isInlineImage(value) && /^(img|source)$/.test(element.rawTagName)) return false;
  const role = name === 'content' ? (element.getAttribute('itemprop') ?? metaName(element)) : name;
  return holdsUrl(name) || NAMES_URL.test(role) || /^og:(video|audio)$/.test(role) || /^[a-z]+:\S/.test(value);
}

function isInlineImage(address: string): boolean {
  return /^data:image\//i.test(address);
}

/** Those of a whole page, as `absolute` spells them. */
export function activeUrlsIn(root: HTMLElement, base: URL): Set<string> {
  const found = new Set<string>();
  for (const element of select(root, '*')) {
    for (const [name, value] of Object.entries(element.attrs)) {
      if (isActiveAttribute(element, name, value.trim())) found.add(absolute(value.trim(), base));
    }
  }
  return found;
}
