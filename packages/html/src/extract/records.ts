import { sanitizeWith } from '@loadstar/core/internal';
import { type Data, LoaderError, type Location, type Problem, preview, type Warn } from '@loadstar/core/live';
import type { HTMLElement } from 'node-html-parser';
import { splitSelector } from '../options/fields.ts';
import type { AnyHtmlOptions, DetailOptions, Link } from '../options/options.ts';
import { pageUrl } from '../page/attributes.ts';
import { withinBudget } from '../page/budget.ts';
import { type PageReply, ParsedPage } from '../page/page.ts';
import { select } from '../page/select.ts';
import { withoutSession } from '../page/sessions.ts';
import { declaredLeadsOf, type Lead, type NextLinks, nextLinksOf } from '../paging/next-links.ts';
import { plainLeadsOf } from '../paging/plain-links.ts';
import { readContent, readField, readFields } from './fields.ts';
import type { Reading } from './matches.ts';

/** What one item or page gave. It holds nothing of the parsed page, which is free once its records are made. */
export interface PageRecord {
  data: Data;
  html: string | undefined;
  problems: Problem[];
  location: Location;
  /** Its share of the page's length, which bounds how much may be copied from it. */
  sourceLength: number;
}

export interface Item extends PageRecord {
  /** The entry's own page, as it was linked to: its detail page, or the page that it is on. */
  url: URL;
  hasDetail: boolean;
  /** The addresses of the page that lists it, before and after redirects. */
  listedAt?: string[];
}

export interface ListPage {
  items: Item[];
  next: NextLinks;
  /** What the page itself offers as its next one, unless `next` has the last word on where the list ends. */
  leads: Lead[];
  /** Equal for equal items, on whichever page. Empty if no other page is to be compared with this one. */
  itemKeys: string[];
  /** It has no items, and shows nothing else either. */
  isBlank: boolean;
}

/** Parses a page and runs `read` on it, which gets a function that starts the work on an entry. */
function readPage<Value>(
  reply: PageReply,
  options: AnyHtmlOptions,
  warn: Warn,
  read: (page: ParsedPage, startReading: () => Reading) => Value,
): Value {
  const page = new ParsedPage(reply);
  const htmlFields: Reading['htmlFields'] = [];
  const startReading = (): Reading => ({ page, settings: options, problems: [], htmlFields });
  const value = withinBudget(page.place, page.length, () => read(page, startReading));
  // The sanitiser is the slowest step, so it runs only once the page is known to be within its budget.
  const sanitize = (html: string): string => sanitizeWith(html, { sanitize: options.sanitize ?? true, warn });
  for (const { data, name } of htmlFields) {
    const html = data[name] as string | string[];
    data[name] = Array.isArray(html) ? html.map(sanitize) : sanitize(html);
  }
  return value;
}

/** Reads a page that was requested as `asked`. The first one of a list is also searched for plain links to a second. */
export function readListPage(
  reply: PageReply,
  asked: URL,
  options: AnyHtmlOptions,
  warn: Warn,
  isFirst = false,
): ListPage {
  const { items: selector, detail } = options;
  const hasLastWord = options.next === false || typeof options.next === 'function';
  const { texts, ...list } = readPage(reply, options, warn, (page, startReading) => {
    const elements = itemElements(page, options);
    const listedAt = [asked.href, page.url.href];
    const sourceLength = page.length / elements.length;
    const items = elements.map((element, index): Item => {
      const reading = startReading();
      const link = detail && detailUrl(element, detail.url, reading);
      const record = readRecord(element, options, '', reading);
      if (selector) record.location.item = index + 1;
      return { ...record, sourceLength, url: link ?? asked, hasDetail: link !== undefined, listedAt };
    });
    const next: NextLinks = options.next ? readNext(options.next, startReading()) : { addresses: [] };
    const mayGoOn = selector && !hasLastWord;
    const leads = mayGoOn ? declaredLeadsOf(page) : [];
    if (mayGoOn && isFirst && next.addresses.length === 0) leads.push(...plainLeadsOf(page, elements, leads));
    const isBlank = selector ? items.length === 0 && page.isBlank : page.isEmpty;
    const isCompared = Boolean(options.next) || leads.length > 0 || (mayGoOn && !isFirst);
    const textOfItem = (element: HTMLElement): string => (selector ? page.text(element) : '');
    return { items, next, leads, isBlank, texts: isCompared ? elements.map(textOfItem) : undefined };
  });
  if (!texts) return { ...list, itemKeys: [] };

  const itemKeys = list.items.map(({ data, url, hasDetail }, index) => {
    const ownPage = hasDetail || !selector ? withoutSession(url.href) : '';
    return JSON.stringify([texts[index], ownPage, preview(data, Number.POSITIVE_INFINITY)]);
  });
  return { ...list, itemKeys };
}

function itemElements(page: ParsedPage, { items: selector, allowEmpty }: AnyHtmlOptions): HTMLElement[] {
  const elements = selector ? select(page.root, selector, { quirks: page.quirks }) : [page.root];
  if (elements.length > 0 || allowEmpty) return elements;
  throw new LoaderError('PARSE_ERROR', `${page.place}: items "${selector}" matches nothing${page.diagnosis}`, {
    hint: "Compare the selector with the page's source, which may have changed. If the list may be empty, set allowEmpty: true.",
  });
}

function readNext(link: Link, reading: Reading): NextLinks {
  const { page, problems } = reading;
  const { selector, attribute = 'href' } = splitSelector(typeof link === 'string' ? link : '');
  if (selector) return nextLinksOf(page, selector, attribute);
  const address = readLink(page.root, link, 'next', reading, true);
  if (problems[0]) {
    throw new LoaderError('PARSE_ERROR', `${page.place}: next ${problems[0].message}`, {
      hint: 'It must give the link to the next page, or nothing on the last one.',
    });
  }
  return { addresses: address === undefined ? [] : [address] };
}

export function readDetailPage(
  reply: PageReply,
  detail: DetailOptions,
  options: AnyHtmlOptions,
  warn: Warn,
): PageRecord {
  return readPage(reply, options, warn, (page, startReading) =>
    readRecord(page.root, detail, 'detail.', startReading()),
  );
}

function readRecord(
  scope: HTMLElement,
  { fields = {}, content }: Pick<DetailOptions, 'fields' | 'content'>,
  prefix: string,
  reading: Reading,
): PageRecord {
  const { page, problems } = reading;
  const data = readFields(scope, fields, reading);
  const html = content && readContent(scope, content, `${prefix}content`, reading);
  // Optional fields, lists and functions report no problem of their own on an empty page.
  if (page.isEmpty && problems.length === 0) problems.push({ message: 'is an empty page' });
  return { data, html, problems, location: { place: page.place }, sourceLength: page.length };
}

/** A link's selector, with its attribute spelt out. */
export function linkSelector(link: string): string {
  return splitSelector(link).attribute ? link : `${link}@href`;
}

function readLink(scope: HTMLElement, link: Link, name: string, reading: Reading, optional: boolean) {
  const field = typeof link === 'string' ? { select: linkSelector(link), optional } : link;
  const value = readField(scope, field, name, { ...reading, isFollowed: true }) ?? undefined;
  if (typeof value === 'string' || value instanceof URL) return reading.page.resolve(String(value));
  if (value !== undefined || (!optional && reading.problems.length === 0)) {
    reading.problems.push({ field: name, message: `gave ${preview(value)}, not a link` });
  }
  return undefined;
}

function detailUrl(element: HTMLElement, link: Link, reading: Reading): URL | undefined {
  const address = readLink(element, link, 'detail.url', reading, false);
  const url = address === undefined ? undefined : pageUrl(address);
  if (address !== undefined && !url) {
    reading.problems.push({ field: 'detail.url', message: `is ${preview(address, 80)}, not the address of a page` });
  }
  return url;
}
