import { findDate, isTooDeep, mapLeaves, messageOf, readNumber, Unreadable } from '@loadstar/core/internal';
import { type Data, LoaderError, type Problem, preview } from '@loadstar/core/live';
import type { HTMLElement, Node } from 'node-html-parser';
import {
  type ContentField,
  type Field,
  type FieldOptions,
  type Fields,
  inFull,
  splitSelector,
} from '../options/fields.ts';
import type { AnyHtmlOptions } from '../options/options.ts';
import { isActiveAttribute } from '../page/active-urls.ts';
import { attributeOf, isFallback, publicAttributeOf } from '../page/attributes.ts';
import { checkBudget, sizeOf, spendCharacters, spendSteps, VALUE_SIZE } from '../page/budget.ts';
import { embeddedJson } from '../page/metadata.ts';
import type { ParsedPage } from '../page/page.ts';
import { select } from '../page/select.ts';
import { withoutSession } from '../page/sessions.ts';
import { textOf } from '../page/text.ts';
import { isElement, isRawText } from '../page/tree.ts';
import { markupOf } from './markup.ts';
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

interface Match {
  element: HTMLElement;
  text: string;
  /** The attribute that the text comes from. */
  attribute: string | undefined;
  /** Whether the text is an address that would run a script. */
  isActive?: boolean;
}

export function readFields(scope: HTMLElement, fields: Fields, reading: Reading, prefix = ''): Data {
  const data: Data = {};
  for (const [name, field] of Object.entries(fields)) {
    const value = readField(scope, field, prefix + name, reading);
    if (value === undefined) continue;
    data[name] = value;
    if (inFull(field).as === 'html') reading.htmlFields.push({ data, name });
  }
  return data;
}

export function readField(scope: HTMLElement, field: Field, name: string, reading: Reading): unknown {
  if (typeof field === 'function') {
    try {
      const value = field(elementOf(scope), reading.page);
      if (!(value instanceof Promise)) return reading.isFollowed ? value : published(value, reading);
      value.catch(() => {});
      reading.problems.push({ field: name, message: 'is async. Use `computed` for that' });
    } catch (error) {
      checkBudget();
      reading.problems.push({ field: name, message: `failed: ${messageOf(error)}${reading.page.diagnosis}` });
    }
    return undefined;
  }

  const options = inFull(field);
  const matches = find(scope, options, name, reading);
  if (!options.all && !options.as && !options.fields && matches[0]?.text === '' && isDocument(scope)) {
    reportIfUnrendered(options, name, reading);
  }
  if (!options.all) return matches[0] && convert(matches[0], options, name, reading);
  return matches
    .map((match, index) => convert(match, options, `${name}[${index}]`, reading))
    .filter((value) => value !== undefined);
}

/** What a function or a script's JSON gave, without the page's session id and without its active URLs. */
function published(value: unknown, { page, settings }: Reading): unknown {
  // Core refuses such a value, with an error that names the field.
  if (isTooDeep(value)) return value;
  spendCharacters(sizeOf(value));
  return mapLeaves(value, (leaf) => {
    if (typeof leaf !== 'string' && !(leaf instanceof URL)) return leaf;
    const text = String(leaf);
    if (settings.sanitize !== false && page.hasActiveUrl(text)) return undefined;
    const cleaned = /\s/.test(text) ? text : withoutSession(text);
    return leaf instanceof URL ? new URL(cleaned) : cleaned;
  });
}

/** The HTML for `render(entry)`, which core sanitises. */
export function readContent(scope: HTMLElement, field: ContentField, name: string, reading: Reading) {
  const { all, ...options } = inFull(field);
  const { page } = reading;
  const elements = find(scope, { ...options, as: 'html', all }, name, reading).map(({ element }) => element);
  if (all && elements.length === 0 && !options.optional) reportAbsence(scope, options, name, reading);
  const chosen = new Set(elements);
  const isInner = ({ parentNode }: HTMLElement): boolean => {
    spendSteps(1);
    return parentNode !== null && (chosen.has(parentNode) || isInner(parentNode));
  };
  const pieces = elements
    .filter((element) => !isInner(element))
    .map((element) =>
      markupOf(element, { base: page.base, leftOut: leftOut(element, options, page), standalone: true }),
    );
  if (pieces.length > 0 && pieces.join('') === '') reportIfUnrendered(options, name, reading);
  return pieces.length > 0 ? pieces.join('\n') : undefined;
}

function isDocument(scope: HTMLElement): boolean {
  return !scope.rawTagName;
}

/** The item, or the `<html>` of a page that is one entry. */
function elementOf(scope: HTMLElement): HTMLElement {
  return isDocument(scope) ? (scope.firstElementChild as HTMLElement) : scope;
}

function find(scope: HTMLElement, options: FieldOptions, name: string, reading: Reading): Match[] {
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

function localeOf(options: FieldOptions, { settings, page }: Reading): string | undefined {
  return options.locale ?? settings.locale ?? page.lang;
}

/** A `datetime`, microdata's `content` or the `value` of `<data>`, which win over the text. */
function machineReadable(element: HTMLElement, { as }: FieldOptions): Match | undefined {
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

function leftOut(element: HTMLElement, { remove }: FieldOptions, { quirks }: ParsedPage): Set<Node> | undefined {
  return remove === undefined ? undefined : new Set(select(element, remove, { quirks }));
}

function reportAbsence(scope: HTMLElement, options: FieldOptions, name: string, reading: Reading): void {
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
function reportIfUnrendered({ select, optional }: FieldOptions, name: string, { page, problems }: Reading): void {
  if (!optional && page.diagnosis) problems.push({ field: name, message: `"${select}" is empty${page.diagnosis}` });
}

function convert(match: Match, options: FieldOptions, name: string, reading: Reading): unknown {
  const { element, text, attribute } = match;
  const { page, settings, problems } = reading;
  if (options.fields) return readFields(element, options.fields, reading, `${name}.`);
  if (options.as === undefined) {
    if (!match.isActive || reading.isFollowed || settings.sanitize === false) return text;
    if (!options.optional && !options.all) {
      const fault = `"${options.select}" is ${preview(text, 80)}, which would run a script`;
      problems.push({ field: name, message: `${fault}. To leave it out, set optional: true` });
    }
    return undefined;
  }
  if (options.as === 'html') {
    if (attribute) return text;
    return markupOf(element, { base: page.base, leftOut: leftOut(element, options, page), standalone: false });
  }
  if (text === '' && options.optional) return undefined;

  const locale = localeOf(options, reading);
  try {
    if (options.as === 'json') return published(embeddedJson(text, 'it'), reading);
    if (options.as === 'number')
      return readNumber(text, attribute ? localeOfAttribute(text, attribute, locale) : locale);
    // HTML's own form for a date with no year.
    const isMonthAndDay = attribute === 'datetime' && /^(--)?\d\d-\d\d$/.test(text);
    return findDate(text, {
      locale: isMonthAndDay ? 'en-US' : locale,
      year: options.year,
      timeZone: settings.timeZone,
      needsZone: true,
    });
  } catch (error) {
    checkBudget();
    if (!(error instanceof Unreadable || LoaderError.is(error))) throw error;
    const reason = error instanceof Unreadable ? `, which ${error.message}` : `: ${error.message}`;
    problems.push({ field: name, message: `"${options.select ?? ':scope'}" is ${preview(text, 80)}${reason}` });
    return undefined;
  }
}

// Microdata has a decimal point in every language. Other attributes often do, so `1.234` may mean either there.
function localeOfAttribute(text: string, attribute: string, locale: string | undefined): string | undefined {
  if (!/^-?\d+\.\d+$/.test(text)) return locale;
  const couldBeGrouped = /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) && !/^(content|value)$/.test(attribute);
  return couldBeGrouped ? locale : 'en';
}
