import { escapeHtml, type HtmlElement, mapSrcset } from '@loadstar/core/internal';

/** Text that takes the place of a part of the HTML. */
export interface Edit {
  startOffset: number;
  endOffset: number;
  text: string;
}

type Resolve = (url: string) => string;

const URL_ATTRIBUTES = new Set('href xlink:href src poster cite action formaction longdesc background'.split(' '));
// `url(#gradient)` names a part of the same markup.
const CSS_URL = /(?<=\burl\(\s*["']?)[^\s"'()#][^\s"'()]*(?=["']?\s*\))/gi;

/** The edits that make the URLs in an element's attributes absolute. The element needs its position. */
export function urlEdits({ tagName, namespaceURI, attrs, sourceCodeLocation }: HtmlElement, resolve: Resolve): Edit[] {
  const isShape = namespaceURI.endsWith('/svg') && tagName !== 'a';

  function absolute(name: string, value: string): string {
    if (name === 'srcset' || name === 'imagesrcset') return mapSrcset(value, resolve);
    if (name === 'style') return value.replace(CSS_URL, resolve);
    if (!URL_ATTRIBUTES.has(name) && !(name === 'data' && tagName === 'object')) return value;
    // An empty link leads to its own page. An empty `src` loads nothing, and `<use href="#id">` stays in its drawing.
    const isLocal = value.trim() === '' ? name !== 'href' : isShape && value.startsWith('#');
    return isLocal ? value : resolve(value);
  }

  return attrs.flatMap(({ prefix, name: localName, value }) => {
    const name = prefix ? `${prefix}:${localName}` : localName;
    const place = sourceCodeLocation?.attrs?.[name];
    const changed = absolute(name, value);
    return place && changed !== value ? { ...place, text: `${name}="${escapeHtml(changed)}"` } : [];
  });
}

export function withEdits(html: string, edits: Edit[]): string {
  let [edited, copied] = ['', 0];
  for (const { startOffset, endOffset, text } of edits.toSorted((a, b) => a.startOffset - b.startOffset)) {
    // The parser repeats an element that was left open, so one tag may be edited twice.
    if (startOffset < copied) continue;
    edited += html.slice(copied, startOffset) + text;
    copied = endOffset;
  }
  return edited + html.slice(copied);
}
