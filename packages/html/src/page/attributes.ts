import { isPlaceholder, isTemplate, lazyValues, mapSrcset, srcsetCandidates } from '@loadstar/core/internal';
import type { HTMLElement } from 'node-html-parser';
import { spendCharacters } from './budget.ts';
import { selectFirst } from './select.ts';
import { withoutSession } from './sessions.ts';
import { siblingOf } from './siblings.ts';
import { readAttribute } from './tree.ts';

const HOLDS_URL = /^((xlink:)?href|poster|cite|(data-(lazy-)?)?src|data-(original|href|url))$/;
const HOLDS_URLS = /^(data-(lazy-)?)?srcset$/;
const CAN_BE_LAZY = /^(img|source|iframe|video|audio)$/;
const OPEN_GRAPH_URL = /^(og:(url|(image|video|audio)(:(secure_)?url)?)|twitter:image)$/;

export function holdsUrl(name: string): boolean {
  return HOLDS_URL.test(name);
}

/** An address that cannot be parsed is returned as it is. */
export function absolute(address: string, base: URL): string {
  // A long <base> is read, and most often copied, for each link.
  spendCharacters(base.href.length);
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}

/** The page that an absolute address names, without the fragment. `undefined` if it is not on the web. */
export function pageUrl(address: string): URL | undefined {
  const url = /^https?:/.test(address) && URL.canParse(address) ? new URL(address) : undefined;
  if (url) url.hash = '';
  return url;
}

/** An attribute as it is of use away from its page: URLs are absolute, and a lazy image has its real source. */
export function attributeOf(element: HTMLElement, name: string, base: URL): string | undefined {
  const value = name === 'src' || name === 'srcset' ? realSource(element, name) : element.getAttribute(name);
  if (value === undefined) return undefined;
  spendCharacters(value.length);
  if (HOLDS_URLS.test(name)) return mapSrcset(value.trim(), (url) => absolute(url, base));
  const isUrl = HOLDS_URL.test(name) || (name === 'content' && OPEN_GRAPH_URL.test(metaName(element)));
  // An empty link leads to its own page, but an empty source is no source.
  return isUrl && (name === 'href' || value.trim()) ? absolute(value.trim(), base) : value;
}

/** The same for an attribute that is published, and not followed. */
export function publicAttributeOf(element: HTMLElement, name: string, base: URL): string | undefined {
  const value = attributeOf(element, name, base);
  if (value === undefined) return undefined;
  if (HOLDS_URLS.test(name)) return mapSrcset(value, withoutSession);
  return /\s/.test(value) ? value : withoutSession(value);
}

export function metaName(element: HTMLElement): string {
  return (element.getAttribute('property') ?? element.getAttribute('name') ?? '').trim().toLowerCase();
}

function realSource(element: HTMLElement, name: 'src' | 'srcset'): string | undefined {
  const own = readAttribute(element, name);
  if (!CAN_BE_LAZY.test(element.rawTagName)) return own;
  const lazy = lazySources(element, name).find((source) => !isTemplate(source));
  if (lazy || element.rawTagName !== 'img') return lazy ?? own;
  if (name === 'srcset') return isPlaceholder(own) ? undefined : own;
  if (!isPlaceholder(own) && !/\b(blank|spacer|placeholder|pixel|transparent|loading|1x1)\.\w+$/i.test(own ?? '')) {
    return own;
  }
  return fallbackOf(element)?.getAttribute('src') ?? largest(realSource(element, 'srcset')) ?? widest(element) ?? own;
}

function lazySources(element: HTMLElement, name: 'src' | 'srcset'): string[] {
  return lazyValues(name, (attribute) => readAttribute(element, attribute));
}

/** A template with the largest of the widths that the image offers for it, as the lazysizes library has them. */
function widest(image: HTMLElement): string | undefined {
  const widths = readAttribute(image, 'data-widths')?.match(/\d+/g)?.map(Number);
  const width = widths?.sort((a, b) => b - a)[0];
  const source = widths && lazySources(image, 'src')[0]?.replaceAll('{width}', String(width));
  return source && !isTemplate(source) ? source : undefined;
}

/** The copy that a lazy image keeps beside it for browsers without scripts. */
function fallbackOf(image: HTMLElement): HTMLElement | undefined {
  const before = siblingOf(image, -2)?.rawTagName === 'img' ? undefined : siblingOf(image, -1);
  const beside = [siblingOf(image, 1), before].find((other) => other?.rawTagName === 'noscript');
  return beside && selectFirst(beside, 'img');
}

/** Whether this is such a copy, and so would give one image twice. */
export function isFallback(image: HTMLElement): boolean {
  const holder = image.parentNode;
  if (image.rawTagName !== 'img' || holder?.rawTagName !== 'noscript') return false;
  return [siblingOf(holder, -1), siblingOf(holder, 1)].some((other) => {
    if (other?.rawTagName !== 'img') return other?.rawTagName === 'picture';
    const source = realSource(other, 'src');
    const isLazy = source !== other.getAttribute('src') || lazySources(other, 'src').some((one) => isTemplate(one));
    return isLazy || source === image.getAttribute('src');
  });
}

function largest(srcset: string | undefined): string | undefined {
  const candidates = srcsetCandidates(srcset ?? '').map(({ url, descriptor }) => ({
    url,
    size: Number.parseFloat(descriptor) || 1,
  }));
  return candidates.sort((a, b) => b.size - a.size)[0]?.url;
}
