import type { HTMLElement, Node } from 'node-html-parser';
import { select } from '../page/select.ts';
import { HIDDEN, textOf } from '../page/text.ts';

const STRUCK_OR_HIDDEN = `del, s, strike, [style*=line-through], ${HIDDEN}`;

// Noncharacters, which no text has. They stand at the edges of elements, where raised text starts, and between blocks.
const [EDGE, RAISED, BLOCK] = ['\ufdd0', '\ufdd1', '\ufdd2'];
// As a space, this would be read as a separator of thousands.
const BLOCK_IN_DIGITS = /(?<=\p{Nd})[ \ufdd0]*\ufdd2[ \ufdd0\ufdd2]*(?=\p{Nd}{3}(?!\p{Nd}))/gu;
const CENTS = /(?<=\p{Nd})[ \ufdd0]*\ufdd1\ufdd0*(?=\p{Nd}{2}(?![\p{Nd}\ufdd1]))/gu;
const POWER = /(?<=\p{L})\ufdd0*\ufdd1[23](?!\d)/gu;
const BETWEEN_DIGITS = /(?<=\p{Nd})[\ufdd0\ufdd1]+(?=\p{Nd})/gu;
// A counter that has a box for each digit.
const BOXED_DIGITS = /^[^\p{Nd}\ufdd1]*(\p{Nd}[\ufdd0,.]+){2,}\p{Nd}[^\p{Nd}\ufdd1]*$/u;

/**
 * An element's text, with its numbers as a reader sees them. Plain text would make 1999 of `$19<sup>99</sup>`, and
 * 2015 of `<del>20</del><ins>15</ins>`. Digits that only markup keeps apart are kept apart by a bar.
 */
export function numberTextOf(element: HTMLElement, leftOut: ReadonlySet<Node> | undefined, locale?: string): string {
  const marked = (without: ReadonlySet<Node> | undefined): string =>
    textOf(element, without, marksOf, BLOCK)
      .replace(BLOCK_IN_DIGITS, ' | ')
      .replace(/[ \ufdd2]+/g, ' ');
  const current = marked(new Set([...(leftOut ?? []), ...select(element, STRUCK_OR_HIDDEN)]));
  const all = marked(leftOut);
  let text = (replaces(current, all, element) ? current : all).replace(POWER, '');
  if (/\p{Sc}/u.test(text)) text = text.replace(CENTS, () => decimalSign(locale));
  if (!BOXED_DIGITS.test(text)) text = text.replace(BETWEEN_DIGITS, ' | ');
  return text.replace(/[\ufdd0\ufdd1]/g, '').trim();
}

function marksOf({ rawTagName }: HTMLElement): [string, string] {
  return rawTagName === 'wbr' ? ['', ''] : [rawTagName === 'sup' ? RAISED : EDGE, EDGE];
}

/** Whether what is left takes the place of what is struck out. "Sold out" and "25% off" do not. */
function replaces(left: string, all: string, element: HTMLElement): boolean {
  if (!/\p{Nd}/u.test(left)) return /free|gratis|gratuit|kostenlos/i.test(left) || select(element, 'ins').length > 0;
  return !/\p{Sc}/u.test(all) || (/\p{Sc}/u.test(left) && !left.includes('%'));
}

/** Whether this part of an element's plain text has digits that are in different elements. */
export function joinsDigits(part: string, element: HTMLElement): boolean {
  const apart = textOf(element, undefined, () => [EDGE, EDGE]).replace(BETWEEN_DIGITS, '|');
  return !apart.replaceAll(EDGE, '').includes(part);
}

function decimalSign(locale = 'en'): string {
  return (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).charAt(1);
}
