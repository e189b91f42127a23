import { parseHtml, walk } from '@loadstar/core/internal';

// What XML 1.0 may not allow, and any numeric reference. With the flag `u`, a surrogate matches only if it is alone.
const SUSPECT = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|&#(?:[xX]([\da-fA-F]+)|(\d+));?/gu;
const REPLACEMENT = '\ufffd';

/**
 * HTML without the characters that XML forbids, since one of them makes a whole feed unreadable. The HTML may have
 * been sanitised, so where closing the gap could make new markup, as in `java\x18script:`, U+FFFD fills it.
 */
export function withoutNonXml(html: string): string {
  const found = [...html.matchAll(SUSPECT)].filter((match) => !isXmlCharacter(codeOf(match)));
  if (found.length === 0) return html;

  const isInTag = tagMask(html);
  let result = '';
  let copied = 0;
  for (const match of found) {
    const before = html.slice(copied, match.index);
    result += before + substitute(match, before, isInTag[match.index] === 1);
    copied = match.index + match[0].length;
  }
  return result + html.slice(copied);
}

function substitute(match: RegExpExecArray, before: string, isInTag: boolean): string {
  // A form feed is a space to HTML, even between attributes.
  if (match[0] === '\f') return ' ';
  if (isInTag || /[<&][^\s<>&;]*$/.test(before)) return REPLACEMENT;
  // Word writes a line break as a vertical tab, so there is a word on each side.
  return [0xb, 0xc].includes(codeOf(match)) ? ' ' : '';
}

function codeOf([text, hex, decimal]: RegExpExecArray): number {
  if (hex) return Number.parseInt(hex, 16);
  return decimal ? Number(decimal) : (text.codePointAt(0) as number);
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** A 1 for each character of a start tag. */
function tagMask(html: string): Uint8Array {
  const mask = new Uint8Array(html.length);
  walk(parseHtml(html, { positions: true }), {
    enter({ sourceCodeLocation }) {
      const tag = sourceCodeLocation?.startTag;
      if (tag) mask.fill(1, tag.startOffset, tag.endOffset);
      return true;
    },
  });
  return mask;
}
