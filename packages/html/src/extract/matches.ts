import { type Data, type Problem, preview } from '@loadstar/core/live';
import type { HTMLElement, Node } from 'node-html-parser';
import { type FieldOptions, splitSelector } from '../options/fields.ts';
import type { AnyHtmlOptions } from '../options/options.ts';
import { isActiveAttribute } from '../page/active-urls.ts';
import { attributeOf, isFallback, publicAttributeOf } from '../page/attributes.ts';
import { spendCharacters, VALUE_SIZE } from '../page/budget.ts';
import type { ParsedPage } from '../page/page.ts';
import { select } from '../page/select.ts';
import { textOf } from '../page/text.ts';
import { isElement, isRawText } from '../page/tree.ts';
import { joinsDigits, numberTextOf } from './number-text.ts';

/** The work on one entry. A field that goes wrong adds a problem, so that one report can name them all. */
export interface Reading {
  page: ParsedPage;
  settings: Pick<AnyHtmlOptions, 'locale' | 'timeZone' | 'sanitize'>;
  problems: Problem[];
  /** The fields that hold HTML, which the caller must sanitise. */
  htmlFields: { data: Data; name: string }[];
  /** The value is a link to follow, and is not published. So it stays as the page has it. */
  isFollowed?: boolean;
}

export interface Match {
  element: HTMLElement;
  text: string;
  /** The attribute that the text comes from. */
  attribute: string | undefined;
  /** Whether the text is an address that would run a script. */
  isActive?: boolean;
}

export function isDocument(scope: HTMLElement): boolean {
  return !scope.rawTagName;
}

/** The item, or the `<html>` of a page that is one entry. */
export function elementOf(scope: HTMLElement): HTMLElement {
  return isDocument(scope) ? (scope.firstElementChild as HTMLElement) : scope;
}

export function find(scope: HTMLElement, options: FieldOptions, name: string, reading: Reading): Match[] {
  const { page } = reading;
  const { selector, attribute } = splitSelector(options.select);
  const matches: Match[] = [];
  const take = (element: HTMLElement): boolean => {
    spendCharacters(VALUE_SIZE);
    if (attribute && isFallback(element) && matches.length > 0) return false;
    const match = toMatch(element, attribute, options, reading);
    if (match) matches.push(match);
    return match !== undefined;
  };
  if (selector) select(scope, selector, { quirks: page.quirks, first: !options.all, where: take });
  else take(elementOf(scope));
  if (matches.length === 0 && !options.all && !options.optional) reportAbsence(scope, options, name, reading);
  return matches;
}

function toMatch(
  element: HTMLElement,
  attribute: string | undefined,
  options: FieldOptions,
  reading: Reading,
): Match | undefined {
  const { page } = reading;
  if (options.fields || (options.as === 'html' && !attribute)) return { element, text: '', attribute };
  const stated = attribute || options.match ? undefined : machineReadable(element, options);
  if (stated) return stated;
  const whole = wholeTextOf(element, attribute, options, reading);
  if (whole === undefined) return undefined;
  const hasMarkup = options.as === 'number' && !attribute && element.childNodes.some(isElement);
  const seen = hasMarkup ? numberTextOf(element, leftOut(element, options, page), localeOf(options, reading)) : whole;
  const isActive = (text: string): boolean => attribute !== undefined && isActiveAttribute(element, attribute, text);
  if (!options.match) return { element, text: seen, attribute, isActive: isActive(seen) };
  let text = partOf(whole, options.match);
  // `match` may pick any number, a struck one too, but not digits that only run together in plain text.
  if (seen !== whole && (text === undefined || joinsDigits(text, element))) text = partOf(seen, options.match);
  return text === undefined ? undefined : { element, text, attribute: undefined, isActive: isActive(text) };
}

function wholeTextOf(element: HTMLElement, attribute: string | undefined, options: FieldOptions, reading: Reading) {
  const { page, isFollowed } = reading;
  if (attribute) return (isFollowed ? attributeOf : publicAttributeOf)(element, attribute, page.base)?.trim();
  if (!isRawText(element)) return textOf(element, leftOut(element, options, page));
  spendCharacters(element.rawText.length);
  return element.rawText.trim();
}

function partOf(text: string, pattern: RegExp): string | undefined {
  // A global expression remembers where it stopped.
  pattern.lastIndex = 0;
  const part = pattern.exec(text);
  return part ? (part[1] ?? part[0]).trim() : undefined;
}

export function localeOf(options: FieldOptions, { settings, page }: Reading): string | undefined {
  return options.locale ?? settings.locale ?? page.lang;
}

/** A `datetime`, microdata's `content` or the `value` of `<data>`, which win over the text. */
function machineReadable(element: HTMLElement, { as }: FieldOptions): Match | undefined {
  if (as === 'dateRange') return statedRange(element);
  if (as !== 'date' && as !== 'number') return undefined;
  let holder = element;
  let attribute = element.rawTagName === 'data' ? 'value' : 'content';
  if (as === 'date') {
    attribute = 'datetime';
    const [only, other] = element.hasAttribute(attribute) ? [] : select(element, '[datetime]:not(del, ins)');
    if (only && !other) holder = only;
  }
  if (!holder.hasAttribute(attribute)) attribute = 'content';
  const text = holder.getAttribute(attribute)?.trim();
  spendCharacters(text?.length ?? 0);
  return text ? { element: holder, text, attribute } : undefined;
}

/** One `datetime` may be the start alone, so only two win over the text. */
function statedRange(element: HTMLElement): Match | undefined {
  const ends = select(element, '[datetime]:not(del, ins)');
  if (ends.length !== 2) return undefined;
  const text = ends.map((end) => end.getAttribute('datetime')).join(' – ');
  spendCharacters(text.length);
  return { element, text, attribute: 'datetime' };
}

export function leftOut(element: HTMLElement, { remove }: FieldOptions, { quirks }: ParsedPage): Set<Node> | undefined {
  return remove === undefined ? undefined : new Set(select(element, remove, { quirks }));
}

export function reportAbsence(scope: HTMLElement, options: FieldOptions, name: string, reading: Reading): void {
  const { page, problems } = reading;
  const { selector, attribute } = splitSelector(options.select);
  const [element] = selector ? select(scope, selector, { quirks: page.quirks, first: true }) : [scope];
  const text = element && toMatch(element, attribute, { ...options, as: undefined, match: undefined }, reading)?.text;
  let reason = `matches nothing${page.diagnosis}`;
  if (text !== undefined) reason = `is ${preview(text, 80)}, in which ${options.match} matches nothing`;
  else if (element) reason = `matches nothing: <${element.localName || 'html'}> has no ${attribute}`;
  problems.push({ field: name, message: `"${options.select ?? ':scope'}" ${reason}` });
}

/** An empty element is a match. On a page that scripts would fill, it is a sign that nothing was read. */
export function reportIfUnrendered(
  { select, optional }: FieldOptions,
  name: string,
  { page, problems }: Reading,
): void {
  if (!optional && page.diagnosis) problems.push({ field: name, message: `"${select}" is empty${page.diagnosis}` });
}
