import { linksInHeader } from '@loadstar/core/internal';
import { HTMLElement } from 'node-html-parser';
import { absolute, attributeOf, pageUrl } from '../page/attributes.ts';
import type { ParsedPage } from '../page/page.ts';
import { matches, select, selectFirst } from '../page/select.ts';
import { HIDDEN, plainTextOf } from '../page/text.ts';

export interface NextLinks {
  /** Absolute, the likeliest first. They need not be web addresses. */
  addresses: string[];
  /** A `javascript:` link that a visitor can click, and that does something. */
  scriptUrl?: string | undefined;
  /** The tag of a match that a visitor can click, but that has no address. */
  control?: string | undefined;
  /** The `href` of a link that stays on the page, where a script does the paging: `#page=2`. */
  fragment?: string | undefined;
}

/** The `next` that follows whatever a page calls its next one. */
export const REL_NEXT = '[rel~=next]';
/** To a selector, a `Link` header is the element that says the same. */
const HEADER_AS_ELEMENT = new HTMLElement('link', {}, 'rel="next" href=""');

const SCRIPTED = '[onclick], [hx-get], [data-href], [data-url], [data-page]';
const CONTROL = `button, input[type=submit], input[type=button], [role=button], ${SCRIPTED}`;
const DISABLED = '[disabled], [aria-disabled=true], [class*=disabled i]:not([class*="disabled:"])';
const INACTIVE = `${DISABLED}, ${HIDDEN}`;
const DOES_NOTHING = /^javascript:\s*(void\s*\(?0\)?|return false)?;?$/i;

/** Every link that the selector of `next` may mean: the matches themselves, then the links in or around them. */
export function nextLinksOf(page: ParsedPage, selector: string, attribute: string): NextLinks {
  const found = select(page.root, selector, { quirks: page.quirks });
  // With an attribute of the user's choice, a match that lacks it is how the list ends.
  const isHref = attribute === 'href';
  const withoutAddress = isHref ? found.filter((match) => !match.hasAttribute('href')) : [];
  const nearby = withoutAddress.flatMap((match) => closest(match, 'a[href]') ?? select(match, 'a[href]'));
  const links = [...new Set([...found, ...nearby])];
  const addresses = links.flatMap((link) => attributeOf(link, attribute, page.base) ?? []);
  if (isHref && matches(HEADER_AS_ELEMENT, selector)) addresses.push(...headerLinks(page, 'next'));
  const controls = withoutAddress.flatMap((match) => controlIn(match) ?? []);
  return {
    addresses: [...new Set(addresses.map((address) => page.resolve(address.trim())))],
    control: controls.find((control) => !closest(control, INACTIVE) && !closest(control, 'a[href]'))?.localName,
    scriptUrl: links.find(runsScript)?.getAttribute('href')?.trim(),
    fragment: links.find(isScripted)?.getAttribute('href'),
  };
}

/** A link that may lead to more of a list, with the `next` that would follow it. */
export interface Lead {
  url: URL;
  selector: string;
}

/** The pages of the same site that this one calls its next, in its markup or in its `Link` header. */
export function declaredLeadsOf(page: ParsedPage): Lead[] {
  const inMarkup = select(page.root, `:is(a, link)${REL_NEXT}[href]`)
    .filter((link) => !closest(link, DISABLED))
    .flatMap((link) => attributeOf(link, 'href', page.base) ?? []);
  return [...new Set([...inMarkup, ...headerLinks(page, 'next')])]
    .flatMap((address) => pageOnSite(address, page) ?? [])
    .map((url) => ({ url, selector: REL_NEXT }));
}

/** The page that an absolute address names, if it is on the same site as `page`. */
export function pageOnSite(address: string, page: ParsedPage): URL | undefined {
  const siteOf = ({ host }: URL): string => host.replace(/^www\./, '');
  const url = pageUrl(address);
  return url && siteOf(url) === siteOf(page.url) ? url : undefined;
}

/** The absolute addresses that a reply's `Link` header gives for a relation. */
export function headerLinks({ headers, url }: Pick<ParsedPage, 'headers' | 'url'>, rel: string): string[] {
  return linksInHeader(headers, rel).map((address) => absolute(address, url));
}

function runsScript(link: HTMLElement): boolean {
  const href = link.getAttribute('href')?.trim() ?? '';
  return /^javascript:/i.test(href) && !DOES_NOTHING.test(href) && !closest(link, INACTIVE);
}

function isScripted(link: HTMLElement): boolean {
  const href = link.getAttribute('href')?.trim() ?? '';
  const isFragment = href.startsWith('#');
  if (!isFragment && !DOES_NOTHING.test(href)) return false;
  // In a row of numbers, the first page links to itself.
  if (plainTextOf(link).trim() === '1' || closest(link, INACTIVE)) return false;
  return (isFragment && /\d/.test(href)) || matches(link, SCRIPTED);
}

function controlIn(element: HTMLElement): HTMLElement | undefined {
  return matches(element, CONTROL) ? element : selectFirst(element, `:is(${CONTROL}):not(${INACTIVE})`);
}

function closest(element: HTMLElement | null, selector: string): HTMLElement | undefined {
  if (!element?.rawTagName) return undefined;
  return matches(element, selector) ? element : closest(element.parentNode, selector);
}
