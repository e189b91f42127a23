import { tooManyPages } from '@loadstar/core/internal';
import type { LoaderError, SourceContext } from '@loadstar/core/live';
import type { AnyJsonOptions } from '../options.ts';
import { type Signs, signsOf, USUAL_PAGE_SIZES } from '../paging/signs.ts';
import { readPages } from '../paging/walk.ts';
import { fetchPage, type Page } from '../reply/page.ts';
import type { PageRequest } from '../request.ts';
import { cannotAnswer, mayBeAboutQuery } from './refusal.ts';
import { requestFor } from './request.ts';

/** What the items of a list, or of a stretch of it, have been converted to. */
export interface Stretch<Value> {
  values: Value[];
  /** The items of the whole list, if that is known. */
  total: number | undefined;
}

type Convert<Value> = (page: Page) => Value[] | Promise<Value[]>;

/** Reads as much of a list as `context.query` needs, with its parts in the requests. */
export async function readStretch<Value>(
  address: string,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: Convert<Value>,
): Promise<Stretch<Value>> {
  const { query } = context;
  const { request, taken } = requestFor(address, options, query);
  try {
    if (taken.offset !== undefined) return await readByOffset(address, options, context, convert);
    return await readFromStart(request, options, context, convert);
  } catch (error) {
    const hasParameters = taken.where?.length || taken.search || taken.sort || taken.limit;
    throw hasParameters && mayBeAboutQuery(error) ? cannotAnswer(error.message) : error;
  }
}

async function readFromStart<Value>(
  { url, body }: PageRequest,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: Convert<Value>,
): Promise<Stretch<Value>> {
  const { limit, enough = limit } = context.query;
  const pageOptions = { ...options, body };
  if (enough === undefined) {
    const values = (await readPages(url, pageOptions, context, convert)).flat();
    return { values, total: values.length };
  }

  let isCut = false;
  const pages = await readPages(
    url,
    pageOptions,
    context,
    async (page) => ({ values: await convert(page), signs: signsOf(page, options), hasLost: hasLostItems(page) }),
    (read, mayGoOn) => {
      const count = read.reduce((sum, { values }) => sum + values.length, 0);
      // A reply that has just the size that was asked for need not show that it was cut.
      isCut = count >= enough && (mayGoOn || count === limit);
      return isCut;
    },
  );
  const values = pages.flatMap((page) => page.values);
  if (!isCut) return { values, total: values.length };
  const { signs } = pages.at(-1) as { signs: Signs };
  return { values, total: pages.some(({ hasLost }) => hasLost) ? undefined : statedTotal(signs, values.length) };
}

/** One request is enough, unless the API lowers the limit. */
async function readByOffset<Value>(
  address: string,
  options: AnyJsonOptions,
  context: SourceContext,
  convert: Convert<Value>,
): Promise<Stretch<Value>> {
  const { query, http, limits } = context;
  const { limit = 0 } = query;
  let values: Value[] = [];
  let total: number | undefined;
  for (let pages = 1; ; pages++) {
    const offset = query.offset + values.length;
    const { request, taken } = requestFor(address, options, { ...query, offset });
    if (taken.offset === undefined) throw lowered(limit);
    const page = await fetchPage(http, request, { ...options, body: request.body }, { first: undefined });
    if (hasLostItems(page)) throw cannotAnswer('`items` leaves some out, so the API counts them differently');
    const signs = signsOf(page, options);
    if (isLastPageAgain(page, signs, offset)) return { values, total: signs.total };
    values = values.concat(await convert(page));

    const end = offset + page.items.length;
    // A server may count nothing on an empty page.
    if (page.items.length > 0 || signs.total) total = statedTotal(signs, page.items.length > 0 ? end : 0);
    if (values.length >= limit || page.items.length === 0) return { values, total };
    if (total === undefined ? !mayBeLowered(page, signs) : end >= total) {
      if (!(await isLastPage(page, offset, address, options, context))) throw lowered(limit);
      return { values, total: end };
    }
    if (pages >= limits.maxPages) throw tooManyPages(page.place, limits.maxPages, 'Ask for fewer entries');
  }
}

function lowered(limit: number): LoaderError {
  return cannotAnswer(`The API gives fewer than ${limit} items at a time`);
}

/** Whether a short page is the end of the list, and not cut by a lowered limit. That may take another request. */
async function isLastPage(
  page: Page,
  offset: number,
  address: string,
  options: AnyJsonOptions,
  { query, http }: SourceContext,
): Promise<boolean> {
  const { limit = 0 } = query;
  async function itemsAt(position: number): Promise<unknown[]> {
    const { request, taken } = requestFor(address, options, { ...query, offset: position });
    if (taken.offset === undefined) throw lowered(limit);
    return (await fetchPage(http, request, { ...options, body: request.body }, { first: undefined })).items;
  }

  // A function may count in pages, and with smaller ones this page starts elsewhere.
  const mayCountPages = typeof options.params?.offset === 'function';
  if (mayCountPages && offset > 0) return (await itemsAt(0)).length >= limit;
  const { total, wouldSayMore } = signsOf(page, options);
  if (total !== undefined || wouldSayMore) return true;
  const { items } = page;
  const next = await itemsAt(offset + (mayCountPages ? limit : items.length)).catch((error) => {
    if (mayBeAboutQuery(error)) return [];
    throw error;
  });
  return next.length === 0 || JSON.stringify(next) === JSON.stringify(items);
}

/** Past the end, some servers repeat their last page. A count that equals a page's size may be that page's own, though. */
function isLastPageAgain({ items }: Page, { total, isTotalAmbiguous, pages }: Signs, offset: number): boolean {
  if (items.length === 0 || total === undefined || isTotalAmbiguous || total > offset) return false;
  return total > items.length || pages === 1;
}

/** A function in `items` may leave some out. */
function hasLostItems({ items, envelope }: Page): boolean {
  return items.length < (envelope.list?.length ?? 0);
}

/** The reply's total, unless that may count only the items up to `end`, as a bare `count` does. */
function statedTotal(signs: Signs, end: number): number | undefined {
  const { total, isTotalAmbiguous, hasMore, next, wouldSayMore } = signs;
  if (total === undefined || isTotalAmbiguous || total < end) return undefined;
  return total > end || (wouldSayMore && !hasMore && !next) ? total : undefined;
}

/** Whether a page that is shorter than was asked for may still not be the last. */
function mayBeLowered({ items }: Page, { isLast, hasMore, next, size }: Signs): boolean {
  if (isLast) return false;
  return hasMore || next !== undefined || size === items.length || USUAL_PAGE_SIZES.includes(items.length);
}
