import { attributeOf, decodePath, type HtmlElement, parseHtml, routeOf, startTag, walk } from '@loadstar/core/internal';

/** A page that Starlight shows in the default locale's words, since it has no translation. */
export interface FallbackPage {
  /** Astro's `base`. */
  base: string;
  /** The key of the reader's locale. That of the root locale is `''`. */
  locale: string;
  defaultLocale: string;
  /** The keys of all locales. */
  locales: readonly string[];
  /** The id of the entry that is shown. */
  id: string;
  /** Whether an entry is published at this path, which has no slash at either end. */
  hasPage(route: string): boolean;
}

/** Moves each link in `<main>` that leads to a page of the default locale into the reader's locale. */
export function withLinksInLocale(html: string, page: FallbackPage): string {
  const links: HtmlElement[] = [];
  walk(parseHtml(html, { positions: true }), {
    enter(element) {
      if (element.tagName !== 'main') return true;
      walk(element, {
        enter(inner) {
          // A link that names its language is meant to lead there.
          if (inner.tagName === 'a' && attributeOf(inner, 'hreflang') === undefined) links.push(inner);
          return true;
        },
      });
      return false;
    },
  });

  // The parser copies an unclosed <a> into the next block, and a table may move one out of its order.
  const tags = new Map<number, { end: number; text: string }>();
  for (const link of links) {
    const href = inLocale(attributeOf(link, 'href') ?? '', page);
    const at = link.sourceCodeLocation?.startTag;
    if (!href || !at) continue;
    const attributes = Object.fromEntries(link.attrs.map(({ name, value }) => [name, value]));
    tags.set(at.startOffset, { end: at.endOffset, text: startTag('a', { ...attributes, href }) });
  }
  let result = '';
  let position = 0;
  for (const [start, { end, text }] of [...tags].sort(([a], [b]) => a - b)) {
    result += html.slice(position, start) + text;
    position = end;
  }
  return result + html.slice(position);
}

function inLocale(
  href: string,
  { base, locale, defaultLocale, locales, id, hasPage }: FallbackPage,
): string | undefined {
  const end = href.search(/[?#]|$/);
  const path = href.slice(0, end);
  const rootOf = (key: string): string => base.replace(/\/$/, '') + (key && `/${key}`);
  const from = rootOf(defaultLocale);
  if (!path.startsWith('/') || path.startsWith('//') || !`${path.replace(/\.html$/, '')}/`.startsWith(`${from}/`))
    return undefined;

  const route = routeOf(decodePath(path.slice(rootOf('').length)).replace(/\.html$/, ''));
  const isOfOtherLocale = defaultLocale === '' && route !== '' && locales.includes(route.split('/')[0] ?? '');
  // A page's link to its own original is there to change the language. The 404 page has no fallback.
  if (isOfOtherLocale || route === routeOf(id) || route === '404' || !hasPage(route)) return undefined;

  let rest = path.slice(from.length);
  // With `build.format: 'file'`, the home page is `/index.html`, and that of a locale `/de.html`.
  if (rest === '/index.html' || rest === '.html') rest = locale ? '.html' : '/index.html';
  return (rootOf(locale) + rest || '/') + href.slice(end);
}
