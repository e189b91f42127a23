import LinkHeader from 'http-link-header';
import { HTMLElement } from 'node-html-parser';
import { absolute, attributeOf } from '../page/attributes.ts';
import type { ParsedPage } from '../page/page.ts';
import { matches, select, selectFirst } from '../page/select.ts';
import { plainTextOf } from '../page/text.ts';

export interface NextLinks {
  /** Absolute, the likeliest first. They need not be web addresses. */
  addresses: string[];
  /** A `javascript:` link that a visitor can click, and that does something. */
  script?: string | undefined;
  /** The tag of a match that a visitor can click, but that has no address. */
  control?: string | undefined;
  /** The `href` of a match that leads to no other page, but to a script's idea of one: `#page=2`. */
  scripted?: string | undefined;
}

/** The `next` that follows whatever a page calls its next one. */
export const REL_NEXT = '[rel~=next]';
/** To a selector, a `Link` header is the element that says the same. */
const HEADER_AS_ELEMENT = new HTMLElement('link', {}, 'rel="next" href=""');

const SCRIPTED = '[onclick], [hx-get], [data-href], [data-url], [data-page]';
const CONTROL = `button, input[type=submit], input[type=button], [role=button], ${SCRIPTED}`;
const DISABLED = '[disabled], [aria-disabled=true], [class*=disabled i]:not([class*="disabled:"])';
const HIDDEN = '[hidden], [style*="display:none"], [style*="display: none"]';
const IDLE = `${DISABLED}, ${HIDDEN}`;
const DOES_NOTHING = /^javascript:\s*(void\s*\(?0\)?|return false)?;?$/i;

/** Every link that the selector of `next` may mean: the matches themselves, then the links in or around them. */
export function nextLinksOf(page: ParsedPage, selector: string, attribute: string): NextLinks {
  const found = select(page.root, selector, { quirks: page.quirks });
  const bare = found.filter((match) => !match.hasAttribute(attribute));
  const near = (wanted: string): HTMLElement[] =>
    bare.flatMap((match) => closest(match, wanted) ?? select(match, wanted));
  const links = [...new Set([...found, ...(attribute === 'href' ? near('a[href]') : [])])];
  const addresses = links.flatMap((link) => attributeOf(link, attribute, page.base) ?? []);
  if (attribute === 'href' && matches(HEADER_AS_ELEMENT, selector)) addresses.push(...nextInHeader(page));
  // With an attribute of the user's choice, a button that lacks it is how the list ends.
  const controls = attribute === 'href' ? bare.flatMap((match) => controlIn(match) ?? []) : [];
  return {
    addresses: [...new Set(addresses.map((address) => page.resolve(address.trim())))],
    control: controls.find((control) => !closest(control, IDLE) && !closest(control, 'a[href]'))?.localName,
    script: links.find(runsScript)?.getAttribute('href')?.trim(),
    scripted: links.find(isScripted)?.getAttribute('href'),
  };
}

/** The pages of the same site that this one calls its next, in its markup or in its `Link` header. */
export function declaredNextOf(page: ParsedPage): URL[] {
  const inMarkup = select(page.root, `:is(a, link)${REL_NEXT}[href]`)
    .filter((link) => !closest(link, DISABLED))
    .flatMap((link) => attributeOf(link, 'href', page.base) ?? []);
  const siteOf = ({ host }: URL): string => host.replace(/^www\./, '');
  return [...new Set([...inMarkup, ...nextInHeader(page)])]
    .flatMap((address) => pageUrl(address) ?? [])
    .filter((url) => siteOf(url) === siteOf(page.url));
}

function nextInHeader({ headers, url }: ParsedPage): string[] {
  // One link at a time, because the parser gives up on the whole header at the first that is malformed.
  const links = (headers.get('link')?.split(/,(?=\s*<)/) ?? []).flatMap((text) => {
    try {
      return LinkHeader.parse(text).rel('next');
    } catch {
      return [];
    }
  });
  return links.map(({ uri }) => absolute(uri, url));
}

/** Equal for addresses that differ only in their numbers. */
export function shapeOf(address: string): string {
  return address.replace(/\d+/g, '0');
}

/** Without its fragment, which names no other page. */
export function pageUrl(address: string): URL | undefined {
  const url = /^https?:/.test(address) && URL.canParse(address) ? new URL(address) : undefined;
  if (url) url.hash = '';
  return url;
}

function runsScript(link: HTMLElement): boolean {
  const href = link.getAttribute('href')?.trim() ?? '';
  return /^javascript:/i.test(href) && !DOES_NOTHING.test(href) && !closest(link, IDLE);
}

function isScripted(link: HTMLElement): boolean {
  const href = link.getAttribute('href')?.trim() ?? '';
  const isFragment = href.startsWith('#');
  if (!isFragment && !DOES_NOTHING.test(href)) return false;
  // In a row of numbers, the first page links to itself.
  if (plainTextOf(link).trim() === '1' || closest(link, IDLE)) return false;
  return (isFragment && /\d/.test(href)) || matches(link, SCRIPTED);
}

function controlIn(element: HTMLElement): HTMLElement | undefined {
  return matches(element, CONTROL) ? element : selectFirst(element, `:is(${CONTROL}):not(${IDLE})`);
}

function closest(element: HTMLElement | null, selector: string): HTMLElement | undefined {
  if (!element?.rawTagName) return undefined;
  return matches(element, selector) ? element : closest(element.parentNode, selector);
}
