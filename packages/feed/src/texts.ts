import { escapeHtml, excerpt, readHtml } from '@loadstar/core/live';

/** The characters of HTML in which an image is looked for, so that a long post is not parsed twice. */
const OPENING = 4096;
const SUMMARY_LENGTH = 300;
const shorten = excerpt({ length: SUMMARY_LENGTH });

/** HTML as plain text on one line. */
export function textOfHtml(html: string): string {
  return oneLine(html.includes('<') || html.includes('&') ? readHtml(html).text : html);
}

/**
 * RSS does not say whether a title is text or HTML, and feeds have both. So `&#8217;` is read as a character, and
 * `<em>now</em>` as markup, while `Using <dialog>` stays as it is.
 */
export function textOfUnknown(written: string): string {
  if (/<\/[a-z][a-z\d]*>/i.test(written)) return textOfHtml(written);
  return /&#?\w+;/.test(written) ? textOfHtml(written.replaceAll('<', '&lt;')) : oneLine(written);
}

export function oneLine(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').trim();
}

const BLANK_LINE = /\n[ \t\r]*\n\s*/;

export function htmlOfText(text: string): string {
  return paragraphsOf(escapeHtml(text));
}

/** RSS's content is HTML. Without a single tag, as in the notes of many podcasts, its blank lines are meant to show. */
export function htmlOfUnknown(written: string): string {
  return !written.includes('<') && BLANK_LINE.test(written) ? paragraphsOf(written) : written;
}

function paragraphsOf(html: string): string {
  const paragraphs = html.replaceAll('\r\n', '\n').split(BLANK_LINE);
  return paragraphs.map((paragraph) => `<p>${paragraph.replaceAll('\n', '<br>')}</p>`).join('\n');
}

/** The start of a post as plain text, and the images there, but for those that only count readers. */
export function openingOf(html: string): { summary: string; images: (string | undefined)[] } {
  const paragraphEnd = html.indexOf('</p>', Math.max(2 * SUMMARY_LENGTH, html.lastIndexOf('<img', OPENING)));
  const end = paragraphEnd < 0 ? 2 * OPENING : paragraphEnd + '</p>'.length;
  let opening = readHtml(html.slice(0, end));
  if (html.length > end && opening.text.length <= SUMMARY_LENGTH) opening = readHtml(html);
  const isPicture = ({ width, height, class: kind = '' }: Record<string, string>): boolean =>
    !(Number(width) <= 1 || Number(height) <= 1 || /smiley|emoji/.test(kind));
  return {
    summary: shorten({ text: opening.text }),
    images: opening
      .attributesOf('img')
      .filter(isPicture)
      .map(({ src }) => src),
  };
}
