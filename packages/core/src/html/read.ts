import { attributesOf, parseHtml, walk } from './parse.ts';
import { proseOf } from './prose.ts';

export interface ReadHtml {
  /** The prose, a line for each block, with no markup and no code blocks. */
  readonly text: string;
  /** The attributes of each element of this name, in the order of the page. */
  attributesOf(tagName: string): Record<string, string>[];
}

/**
 * Reads HTML as a browser does, for a source that makes fields of it. It throws `LIMIT_EXCEEDED` past the limits on markup.
 * @example
 * const summary = readHtml('<p>Fish &amp; chips</p>').text;
 */
export function readHtml(html: string): ReadHtml {
  const tree = parseHtml(html, { bounded: true });
  let text: string | undefined;
  return {
    get text() {
      text ??= proseOf(tree);
      return text;
    },
    attributesOf(tagName) {
      const found: Record<string, string>[] = [];
      walk(tree, {
        enter(element) {
          if (element.tagName === tagName) found.push(attributesOf(element));
          return true;
        },
      });
      return found;
    },
  };
}
