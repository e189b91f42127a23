import { escapeHtml, excerpt, readHtml } from '@loadstar/core/live';
import { isPicture } from './pictures.ts';

/** The characters of HTML in which an image is looked for, so that a long post is not parsed twice. */
const OPENING = 4096;
const SUMMARY_LENGTH = 300;
const shorten = excerpt({ length: SUMMARY_LENGTH });

/** HTML as plain text on one line. */
export function textOfHtml(html: string): string {
  return oneLine(html.includes('<') || html.includes('&') ? readHtml(html).text : html);
}

const FORMATTING = 'a|abbr|b|br|cite|code|del|div|em|font|i|img|ins|kbd|mark|p|q|s|small|span|strong|sub|sup|u';
const FORMATTING_END = new RegExp(`</(?:${FORMATTING})>|<br ?/>`, 'i');
const NOT_FORMATTING = new RegExp(`<(?!/?(?:${FORMATTING})[\\s/>])`, 'gi');

/**
 * RSS does not say whether a title is text or HTML, and feeds have both. So `&#8217;` is read as a character, and
 * `<em>now</em>` as markup, while `Using <dialog>` stays as it is.
 */
export function textOfUnknown(written: string): string {
  if (FORMATTING_END.test(written)) return textOfHtml(written.replace(NOT_FORMATTING, '&lt;'));
  return /&#?\w+;/.test(written) ? textOfHtml(written.replaceAll('<', '&lt;')) : oneLine(written);
}

export function oneLine(text: string): string {
  return text.replace(/[ \p{Cc}]+/gu, ' ').trim();
}

const BLANK_LINE = /\n[ \t\r]*\n\s*/;

export function htmlOfText(text: string): string {
  return paragraphsOf(escapeHtml(text));
}

/** An end tag, a comment, a tag with an attribute, or one that is often left open. */
const MARKUP = /<\/[a-z]|<!--|<[a-z][\w-]*\s[^<>=]*=[^<>]*>|<(?:br|hr|p|li|b|i) ?\/?>/i;

/** RSS's content is HTML, but many feeds put text there. Then its blank lines are meant to show, and so is `x<y`. */
export function htmlOfUnknown(written: string): string {
  if (MARKUP.test(written)) return written;
  const html = written.replaceAll('<', '&lt;');
  return BLANK_LINE.test(html) ? paragraphsOf(html) : html;
}

function paragraphsOf(html: string): string {
  const paragraphs = html.replaceAll('\r\n', '\n').split(BLANK_LINE);
  return paragraphs.map((paragraph) => `<p>${paragraph.replaceAll('\n', '<br>')}</p>`).join('\n');
}

/** The start of a post as plain text, and the images there, but for emoji and the like. */
export function openingOf(html: string): { summary: string; images: (string | undefined)[] } {
  const paragraphEnd = html.indexOf('</p>', Math.max(2 * SUMMARY_LENGTH, html.lastIndexOf('<img', OPENING)));
  const end = paragraphEnd < 0 ? 2 * OPENING : paragraphEnd + '</p>'.length;
  let opening = readHtml(html.slice(0, end));
  if (html.length > end && opening.text.length <= SUMMARY_LENGTH) opening = readHtml(html);
  return {
    summary: shorten({ text: opening.text }),
    images: opening
      .attributesOf('img')
      .filter(
        ({ src, width, height, class: kind = '' }) =>
          isPicture({ url: src, width, height }) && !/smiley|emoji/.test(kind),
      )
      .map(({ src }) => src),
  };
}
