import { linksInHeader, pick } from '@loadstar/core/internal';
import { type Field, requestFields, snakeCase, toField } from '../reply/envelope.ts';
import * as roles from '../reply/field-roles.ts';
import type { Page, PageOptions } from '../reply/page.ts';

/** The headers that may say something about paging. */
const PAGING_HEADER = /^link$|^content-range$|total|count|pag(e|ing|ination)|next|more|cursor|continuation/;

export const USUAL_PAGE_SIZES = [
  10, 12, 15, 16, 20, 24, 25, 30, 32, 36, 40, 48, 50, 60, 64, 100, 200, 250, 500, 1000, 2000, 5000, 10_000,
];

/** What a page says about the rest of its list. */
export interface Signs {
  total: number | undefined;
  /** Whether that may count something else, as `totalSize` may count bytes. */
  isTotalAmbiguous: boolean;
  /** A total that calls itself an estimate. */
  estimate: number | undefined;
  pages: number | undefined;
  /** An explicit yes or no, such as `has_more`. */
  more: boolean | undefined;
  /** Whether that is a yes which can be relied on. A flag such as `done` may be about something else. */
  hasMore: boolean;
  /** The same for a no. */
  isLast: boolean;
  /** A field such as `truncated: true`. */
  isCut: boolean;
  /** Where the next page's URL, number or token is. */
  next: Field | undefined;
  /** The same, but no URL. */
  token: Field | undefined;
  /** A cursor that an API may give on its last page too, such as `endCursor`. */
  marker: Field | undefined;
  /** The page size that the reply states. */
  size: number | undefined;
  /** Whether the reply has a field that would name a next page, such as `next: null`, or says that it is the last. */
  saysEnd: boolean;
  /** The same, or it has a total or some flag. */
  wouldSayMore: boolean;
  /** The names of the headers that gave a sign. */
  headers: string[];
  /** All that was looked at, in the body and the headers. */
  fields: Field[];
}

export function signsOf(page: Page, { paginate }: PageOptions): Signs {
  const fields = [...page.envelope.fields, ...headerFields(page)];
  const listName = snakeCase(page.envelope.listPath.at(-1) ?? '');

  const getter = typeof paginate === 'object' ? paginate.total : undefined;
  const isPrice = (field: Field): boolean => !paginate && roles.mayBePrice(field, fields) && !showsPaging(page, fields);
  const counts = getter === false ? [] : fields.filter((field) => roles.isTotal(field, listName) && !isPrice(field));
  const estimates = counts.filter(({ name }) => /estimate|approximate/.test(name));
  const exact = counts.filter((field) => !estimates.includes(field));
  // Beside a count of what the filter lets through, the total is that of the whole table.
  const filtered = exact.filter(({ name }) => name.includes('filter'));
  // `count` is the whole list's to some servers and the page's to others, so the largest wins.
  const total = largest(filtered.length > 0 ? filtered : exact);
  const ownTotal = getter && page.reply ? roles.toCount(pick(page.reply, getter)) : undefined;
  const pages = getter === false ? undefined : largest(fields.filter(roles.isPageCount));

  const flags = isBackwards(page, paginate)
    ? fields.filter(({ name }) => name === 'has_previous_page').map((field) => ({ ...field, name: 'has_next_page' }))
    : fields.filter((field) => roles.saysMore(field) !== undefined);
  const sure = flags.find((field) => roles.isAboutList(field, listName));
  // An empty page whose flag is about something else would be followed without end.
  const flag = sure ?? flags.find((field) => page.items.length > 0 || !roles.saysMore(field));
  const nexts = fields.filter(roles.isNext);
  const filled = nexts.filter((field) => roles.isFilled(field) && !leadsToItself(field, page));
  const tokens = filled.filter(({ value }) => !roles.isLink(value));
  const token = tokens.find(({ name }) => name.includes('next')) ?? tokens[0];
  const isLast = sure !== undefined && roles.saysMore(sure) === false;
  const hasEmptyMarker = fields.some((field) => roles.isMarker(field) && !roles.isFilled(field));
  const saysEnd = isLast || pages !== undefined || nexts.length > 0 || hasEmptyMarker;

  return {
    total: ownTotal ?? roles.toCount(total?.value),
    isTotalAmbiguous: ownTotal === undefined && total?.name === 'total_size',
    estimate: roles.toCount(largest(estimates)?.value),
    pages: roles.toCount(pages?.value),
    more: flag && roles.saysMore(flag),
    hasMore: sure !== undefined && roles.saysMore(sure) === true,
    isLast,
    isCut: fields.some(roles.saysCut),
    next: filled.find(({ value }) => roles.isLink(value)) ?? token,
    token,
    marker: fields.find((field) => roles.isMarker(field) && roles.isFilled(field)),
    size: roles.toCount(fields.find(roles.isPageSize)?.value),
    saysEnd,
    wouldSayMore:
      saysEnd || Boolean(flag) || counts.some(({ name }) => !/^((x|result|item|record)s?_)*count$/.test(name)),
    headers: [...counts, ...nexts, pages, flag].flatMap((field) => (field?.in === 'header' ? field.path : [])),
    fields,
  };
}

/** Whether the list is a GraphQL connection that is read from its end, with `last` and `before`. */
export function isBackwards({ request }: Page, paginate?: PageOptions['paginate']): boolean {
  if (typeof paginate === 'object') return paginate.type === 'cursor' && /\.startCursor$/.test(String(paginate.path));
  const query = String(Object(request.body).query);
  return /\blast\s*:/.test(query) && !/\bfirst\s*:/.test(query);
}

/** Its offset is called `from`, which elsewhere is as often a date. */
export function isElasticsearch({ envelope }: Page): boolean {
  return envelope.listPath.join('.') === 'hits.hits';
}

// A list of products may name its currency too. Its total is then a count, and it has a page size or a place.
function showsPaging({ request, items }: Page, fields: Field[]): boolean {
  const all = [...fields, ...requestFields(request.url, request.body)];
  const isPaged = all.some((field) => roles.isAskedSize(field) || roles.isPageNumber(field) || roles.isOffset(field));
  return isPaged || USUAL_PAGE_SIZES.includes(items.length);
}

// Some servers end a list with a link to its last page.
function leadsToItself({ value }: Field, { url }: Page): boolean {
  return roles.isLink(value) && URL.canParse(value, url) && new URL(value, url).href === url.href;
}

function largest(fields: Field[]): Field | undefined {
  return fields.toSorted((a, b) => Number(b.value) - Number(a.value))[0];
}

function headerFields(page: Page): Field[] {
  const fields: Field[] = [];
  for (const [header, value] of page.headers) {
    if (!PAGING_HEADER.test(header)) continue;
    const field = toField([header], value, 'header');
    if (header === 'content-range') {
      // `0-24/319` or `items 0-24/*`. A range of bytes is no range of items.
      const [, offset, total] = /^(?!bytes)(?:[a-z]+[ =])?(?:(\d+)-\d+|\*)\/(\d+|\*)$/i.exec(value) ?? [];
      fields.push({ ...field, name: 'offset', value: offset }, { ...field, name: 'total', value: total });
    } else if (header !== 'link') fields.push(field);
    else if (/rel="?(next|prev|first|last)/i.test(value))
      fields.push({ ...field, name: 'next', value: linked(page, 'next')?.href });
  }
  return fields;
}

/** The target of a `Link` header. */
export function linked({ headers, url }: Page, rel: 'next' | 'last'): URL | undefined {
  const target = linksInHeader(headers, rel).find((address) => address && URL.canParse(address, url));
  return target ? new URL(target, url) : undefined;
}
