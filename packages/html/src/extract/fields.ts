import {
  findDate,
  findDateRange,
  isTooDeep,
  mapLeaves,
  messageOf,
  readNumber,
  Unreadable,
} from '@loadstar/core/internal';
import { type Data, LoaderError, preview } from '@loadstar/core/live';
import type { HTMLElement } from 'node-html-parser';
import { type ContentField, type Field, type FieldOptions, type Fields, inFull } from '../options/fields.ts';
import { checkBudget, sizeOf, spendCharacters, spendSteps } from '../page/budget.ts';
import { embeddedJson } from '../page/metadata.ts';
import { withoutSession } from '../page/sessions.ts';
import { markupOf } from './markup.ts';
import {
  elementOf,
  find,
  isDocument,
  leftOut,
  localeOf,
  type Match,
  type Reading,
  reportAbsence,
  reportIfUnrendered,
} from './matches.ts';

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
    return (options.as === 'dateRange' ? findDateRange : findDate)(text, {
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
