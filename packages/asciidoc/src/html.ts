import { attributeOf, type HtmlElement, parseHtml, textIn, walk } from '@loadstar/core/internal';

/** Asciidoctor gives titles and attributes as HTML. */
export function plainText(html: string): string {
  if (!html.includes('<') && !html.includes('&')) return html;
  return textIn(parseHtml(html, { bounded: true })).replaceAll('\u200b', '');
}

export function hasLink(html: string): boolean {
  return elementsIn(html).some(({ tagName }) => tagName === 'a');
}

/** All that `#name` can lead to. */
export function anchorsIn(html: string): Set<string | undefined> {
  const namesOf = (element: HtmlElement) => [
    attributeOf(element, 'id'),
    element.tagName === 'a' ? attributeOf(element, 'name') : undefined,
  ];
  return new Set(elementsIn(html).flatMap(namesOf));
}

function elementsIn(html: string): HtmlElement[] {
  const elements: HtmlElement[] = [];
  walk(parseHtml(html), {
    enter(element) {
      elements.push(element);
      return true;
    },
  });
  return elements;
}
