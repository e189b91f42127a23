import { pick } from '@loadstar/core/internal';
import { isRecord, LoaderError, preview } from '@loadstar/core/live';
import { isBody, type NextPage, type Paginate } from '../options.ts';
import { nextAmongLinks } from '../reply/envelope.ts';
import { toCount } from '../reply/field-roles.ts';
import type { Page } from '../reply/page.ts';
import { toPath } from '../reply/paths.ts';
import { type PageRequest, readParameter, withParameter, withQuery } from '../request.ts';
import { linked, type Signs } from './signs.ts';

/** How far a list has been read, up to and including the page at hand. */
export interface Progress {
  pages: number;
  items: number;
  /** The items as the server counts them, before a function in `items` has left any out. */
  listed: number;
  /** How many pages in a row, up to this one, were empty. */
  emptyPages: number;
  signs: Signs;
}

/** One way to find the next page. */
export interface Pager {
  first: PageRequest;
  next(page: Page, progress: Progress): PageRequest | undefined | Promise<PageRequest | undefined>;
  /** Guesses later requests from the first page, so that they can start early. A wrong guess costs only time. */
  predict?(first: Page, signs: Signs): Prediction | undefined;
  /** Whether the server itself has named the page after this one, in a field that `Signs` may not know. */
  promises?(page: Page): boolean;
  /** Whether requests are made up and not given by the server, so that one may lie past the end. */
  mayPassTheEnd?: boolean;
}

export interface Prediction {
  pages: number;
  /** `index` counts from the first page, which is 0. */
  request(index: number): PageRequest;
}

/** A filter may empty a few pages of a list. But some servers give a next link however far past the end. */
const MOST_EMPTY_PAGES = 5;

type Of<Type> = Extract<Paginate, { type: Type }>;

export function pagerFor(paginate: Paginate | undefined, first: PageRequest): Pager {
  if (paginate === false) return { first, next: () => undefined };
  if (paginate === undefined) return byLink(first, (page) => linked(page, 'next'));
  if (typeof paginate === 'function') return byFunction(first, paginate);
  if (paginate.type === 'next') return byLink(first, (page) => nextLink(page, paginate));
  return paginate.type === 'cursor' ? byCursor(first, paginate) : byNumber(first, paginate);
}

// The body may hold credentials, so it does not follow a link to another origin.
function follow(url: URL, first: PageRequest): PageRequest {
  return { url, body: url.origin === first.url.origin ? first.body : undefined };
}

function byLink(first: PageRequest, find: (page: Page) => URL | undefined): Pager {
  return {
    first,
    promises: () => true,
    next(page, { items, signs }) {
      // Some servers give a next link however far past the end.
      if (page.items.length === 0 && (signs.isLast || signs.total === items)) return undefined;
      const url = find(page);
      return url && follow(url, first);
    },
    predict(page, signs) {
      const url = find(page);
      const counter = [...(url?.searchParams ?? [])].find(
        ([name, value]) => /^_?page(\[number\])?$/.test(name) && value === '2',
      );
      if (!url || !counter) return undefined;
      const pages = Number(linked(page, 'last')?.searchParams.get(counter[0]) ?? pageCount(page, signs));
      return { pages, request: (index) => follow(withQuery(url, counter[0], String(index + 1)), first) };
    },
  };
}

function valueIn({ reply, headers }: Page, { path, header }: Of<'next' | 'cursor'>): unknown {
  if (header !== undefined) return headers.get(header);
  return reply === undefined || path === undefined ? undefined : pick(reply, path);
}

function nextLink(page: Page, paginate: Of<'next'>): URL | undefined {
  const value = valueIn(page, paginate);
  const found = Array.isArray(value) ? nextAmongLinks(value) : value;
  const link = isRecord(found) ? found.href : found;
  if (!found) return undefined;
  // json-server 1 gives the number of the page.
  const counter = [...page.request.url.searchParams.keys()].find((name) => /^_?page$/.test(name));
  if (counter && /^\d+$/.test(String(link))) return withQuery(page.request.url, counter, String(link));
  if (typeof link === 'string' && /[/?]|\.json/.test(link) && URL.canParse(link, page.url))
    return new URL(link, page.url);
  throw new LoaderError('PARSE_ERROR', `${page.place} gives ${preview(found)} as its next page, which is not a URL`, {
    hint: "For a page number use paginate: { type: 'page' }, and for a token { type: 'cursor' }.",
  });
}

function byCursor(first: PageRequest, paginate: Of<'cursor'>): Pager {
  return {
    first,
    // The id of the last item is a cursor on every page, and promises nothing.
    promises: ({ envelope }) => envelope.fields.some(({ path }) => toPath(path) === paginate.path),
    next(page, { signs }) {
      // Some servers give a new cursor however far past the end.
      const isOver = signs.isLast || (signs.more === false && page.items.length === 0);
      const cursor = isOver ? undefined : valueIn(page, paginate);
      if (cursor === undefined || cursor === null || cursor === '' || cursor === false) return undefined;
      return withParameter(first, paginate, cursor);
    },
  };
}

function byNumber(base: PageRequest, paginate: Of<'page' | 'offset'>): Pager {
  const isOffset = paginate.type === 'offset';
  const start = paginate.start ?? toCount(readParameter(base, paginate)) ?? (isOffset ? 0 : 1);
  const at = (pages: number, items: number): PageRequest =>
    withParameter(base, paginate, start + (isOffset ? items : pages));
  return {
    first: at(0, 0),
    mayPassTheEnd: true,
    next(page, progress) {
      const { pages, items, signs } = progress;
      if (signs.more) return at(pages, items);
      // A short page is no end: servers lower the limit, and filter pages, in silence.
      const endsEmpty = page.items.length === 0 && (isOffset || !goesOnAfterEmptyPage(progress));
      return signs.isLast || endsEmpty || hasReachedCount(progress, start) ? undefined : at(pages, items);
    },
    predict: (page, signs) => ({
      pages: pageCount(page, signs),
      request: (index) => at(index, index * page.items.length),
    }),
  };
}

function hasReachedCount({ pages, items, signs }: Progress, start: number): boolean {
  if (signs.total === undefined) return signs.pages === pages && start <= 1;
  // A total that equals the first page's size may be the count of that page.
  return signs.total === items && (pages > 1 || signs.pages === 1);
}

function goesOnAfterEmptyPage({ pages, items, emptyPages, signs }: Progress): boolean {
  if (signs.pages !== undefined) return pages < signs.pages;
  const isBelowTotal = signs.total === undefined || items < signs.total;
  return signs.next !== undefined && emptyPages < MOST_EMPTY_PAGES && isBelowTotal;
}

function pageCount({ items }: Page, { pages, total = 0 }: Signs): number {
  return pages ?? (items.length ? Math.ceil(total / items.length) : 0);
}

function byFunction(first: PageRequest, find: Extract<Paginate, (page: never) => unknown>): Pager {
  return {
    first,
    async next({ reply, items, url, headers, request, place }, { pages }) {
      if (reply === undefined) return undefined;
      // Copies, since a function will often change what it is given and return that.
      const body =
        request.body instanceof URLSearchParams ? new URLSearchParams(request.body) : structuredClone(request.body);
      const next: NextPage = await find({ reply, items, url: new URL(url), headers, body, page: pages });
      if (!next) return undefined;
      const wanted = typeof next === 'string' || next instanceof URL ? { url: next } : next;
      if (!isRecord(wanted) || !(wanted.url || wanted.body)) {
        throw new LoaderError('INVALID_OPTIONS', `The "paginate" function returned ${preview(next)} for ${place}`, {
          hint: 'Return the next URL, { url, body }, or nothing at the end.',
        });
      }
      const target = new URL(wanted.url ?? request.url, url);
      if (wanted.body === undefined) return follow(target, { ...first, body: request.body });
      if (isBody(wanted.body)) return { url: target, body: wanted.body };
      const message = `The "paginate" function returned a body that cannot be sent, for ${place}`;
      throw new LoaderError('INVALID_OPTIONS', message, { hint: 'Give a plain object, URLSearchParams or a string.' });
    },
  };
}
