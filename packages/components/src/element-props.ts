import type { HtmlElement } from '@loadstar/core/internal';

export type ElementProps = Record<string, string | true>;

// Astro would obey these, here or where a component spreads its props.
const DIRECTIVE = /^(class|client|define|is|server|set|transition):/;
// A parser makes names of the remains of a broken tag, and not every Astro escapes the names that it writes.
const INVALID_NAME = /["'<=]|^__proto__$/;
// These are on when they are there at all. As a prop, their empty value would mean off.
const BOOLEAN = new Set(
  `allowfullscreen async autofocus autoplay checked controls default defer disabled disablepictureinpicture
    disableremoteplayback formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open
    playsinline readonly required reversed selected`.split(/\s+/),
);

/** An element's attributes, as the props of the component that replaces it. */
export function propsOf({ attrs }: HtmlElement): ElementProps {
  const props: ElementProps = {};
  for (const { prefix, name: localName, value } of attrs) {
    const name = prefix ? `${prefix}:${localName}` : localName;
    if (DIRECTIVE.test(name) || INVALID_NAME.test(name)) continue;
    props[name] = value === '' && BOOLEAN.has(name) ? true : withoutQuotesInUrl(value);
  }
  return props;
}

// Astro 5 writes a URL that has an `&` into an attribute unescaped, so a quote in it could start another attribute.
function withoutQuotesInUrl(value: string): string {
  const isAtRisk = value.includes('"') && value.includes('&') && URL.canParse(value);
  return isAtRisk && /^https?:$/.test(new URL(value).protocol) ? value.replaceAll('"', '%22') : value;
}
