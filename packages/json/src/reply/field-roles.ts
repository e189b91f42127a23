import type { Field } from './envelope.ts';

// What a field means for paging, told from the words of its name and the kind of its value. Names are in snake_case.

const QUANTITY = new Set(['total', 'count', 'nb', 'num', 'found']);
const BESIDE_QUANTITY = new Set(
  `all available doc docs documents elements entries estimate estimated approximate filter filtered hit hits item items
   matches matching number objects odata of pagination paging record records result results row rows size x`.split(
    /\s+/,
  ),
);
const BESIDE_NEXT = new Set(
  `after batch continuation cursor href id index key link marker max number odata offset page pagination paging
   record records results skip start token uri url x`.split(/\s+/),
);
/** The words of a flag that name nothing but the list. `done` and `has_more_images` have others. */
const IN_A_FLAG = new Set(
  `available collection content data docs edges elements end entries exists has hasmore hasnext have hits in is item items
   last list more next nodes objects of page pages record records result results rows stream value values x`.split(
    /\s+/,
  ),
);

const PAGE_COUNT =
  /^(x_)?(wp_|pagination_)?((total|nb|num|number_of|max)_?pages(_count)?|pages?_?(count|total)|(total|last)_?page(_count)?|pages)$/;
const PAGE_SIZE = /^(x_)?(pagination_|page_)?(([a-z]+_)?per_?page|page_?size|pagelen|limit|max_?results|top|take)$/;
const PAGE_NUMBER = /^(x_)?(pagination_)?(current_)?(page(_?(number|num|no|index))?|paged|p)$/;
const OFFSET = /^(x_)?(pagination_|page_|result_)?(offset|skip|start(_at|_index)?)$/;
const MORE = /^(x_)?((has|have|is)_?(more|next)|more)(_[a-z_]+)?$|^next(_page)?(_exists|_available)?$/;
const LAST = /^(is_)?(last(_page)?|done)$|^end_of_[a-z]+$/;
const CUT = /^(is_)?truncated$|^exceeded_[a-z_]*limit$/;
/** Tokens that an API leaves out on the last page. */
const TOKEN =
  /^(after|offset|[a-z]*continue|(x_([a-z]+_)?)?continuation(_?token)?|(page|pagination)_token|last_evaluated_key)$/;
/** Tokens that may only mark where a page ends, and so be on the last page too. */
const MARKER = /^(x_)?((end_|after_)?cursor|scroll_(id|param)|bookmark|marker)$/;

/** Whether a flag such as `has_more` is about this list, and not about something beside it. */
export function isAboutList(flag: Field, listName: string): boolean {
  const ownWords = listName.split('_');
  if (flag.name.split('_').every((word) => IN_A_FLAG.has(word) || ownWords.includes(word))) return true;
  // A list named `data` may be the posts of `has_more_posts`. Its yes counts, but its no does not end the list.
  return saysMore(flag) === true && flag.name.startsWith('has_') && IN_A_FLAG.has(listName);
}

export function toCount(value: unknown): number | undefined {
  const isCount = (typeof value === 'string' || typeof value === 'number') && /^\d+$/.test(String(value));
  return isCount ? Number(value) : undefined;
}

/** `listName` makes `total_posts` the total of `posts`, and not of `comments`. */
export function isTotal({ name, parent, value }: Field, listName: string): boolean {
  if (toCount(value) === undefined) return false;
  // json-server 1 has `items: 9`, and Elasticsearch `total: { value: 9 }`.
  if (name === 'items' || name === 'x_wp_total' || (name === 'value' && parent === 'total')) return true;
  if (name === 'hits') return /^meta(data)?$/.test(parent);
  if (name === 'num') return false;
  const words = name.split('_');
  const isKnown = (word: string): boolean =>
    QUANTITY.has(word) || BESIDE_QUANTITY.has(word) || word === listName || `${word}s` === listName;
  return words.every(isKnown) && words.some((word) => QUANTITY.has(word) || word === 'estimate' || word === 'filtered');
}

const counts = (names: RegExp) => (field: Field) => names.test(field.name) && toCount(field.value) !== undefined;

export const isPageCount = counts(PAGE_COUNT);
/** In a reply, a bare `size` or `rows` is as often the count of its items. */
export const isPageSize = counts(PAGE_SIZE);
// In `last: { page: 5 }`, the number is that of another page.
const isOwn = ({ parent }: Field): boolean => !/^(next|prev(ious)?|first|last)$/.test(parent);
export const isPageNumber = (field: Field): boolean => isOwn(field) && counts(PAGE_NUMBER)(field);
export const isOffset = (field: Field): boolean => isOwn(field) && counts(OFFSET)(field);
export const isPosition = (field: Field): boolean => isPageNumber(field) || isOffset(field);
/** In a request, these words ask for a number of items too. */
export const isAskedSize = (field: Field): boolean =>
  isPageSize(field) || counts(/^((page_)?size|rows|count|first|last|num|number|max|[a-z]{2}limit)$/)(field);

/** Whether the field says that there is more, says that there is none, or says neither. */
export function saysMore({ name, value }: Field): boolean | undefined {
  // `has_more: 1` is a flag, but `next: 1` and `last: 1` are the numbers of pages.
  const mayBeNumber = /^(x_)?(has|is)/.test(name);
  const isFlag = /^(true|false)$/i.test(String(value)) || (mayBeNumber && /^[01]$/.test(String(value)));
  if (!isFlag) return undefined;
  const flag = /^(true|1)$/i.test(String(value));
  if (MORE.test(name)) return flag;
  return LAST.test(name) ? !flag : undefined;
}

/** Whether the field of a page with `length` items says that another page lies before it. */
export function saysNotFirst(field: Field, length: number): boolean {
  if (/^(is_)?first(_page)?$/.test(field.name)) return field.value === false;
  if (/^has_prev(ious)?(_page)?$/.test(field.name)) return field.value === true;
  // Some APIs call their first item 1.
  return isOffset(field) && length > 1 && Number(field.value) === length;
}

/** Whether a `total` may be a price: `{ total: 4999, currency: 'usd' }`. */
export function mayBePrice({ name, path }: Field, fields: Field[]): boolean {
  const holder = String(path.slice(0, -1));
  const isMoney = /^(currency(_code)?|sub_?total|tax|vat|shipping|discount)$/;
  return (
    name === 'total' && fields.some((other) => isMoney.test(other.name) && String(other.path.slice(0, -1)) === holder)
  );
}

/** `truncated: false` may be about something else, so it never ends a list. */
export function saysCut({ name, value }: Field): boolean {
  return value === true && CUT.test(name);
}

/** Whether the field is where the next page's URL, number or token goes. It may be empty. */
export function isNext({ name, parent, value }: Field): boolean {
  if (typeof value === 'boolean') return false;
  if (name.startsWith('x_ms_continuation')) return true;
  if (parent === 'next') return BESIDE_NEXT.has(name);
  if (name.includes('next')) return name.split('_').every((word) => word === 'next' || BESIDE_NEXT.has(word));
  // `cursors: { before, after }` are the two ends of this page, and `after: '2024-01-02'` is a filter.
  if (!TOKEN.test(name) || parent === 'cursors' || /^\d{4}-\d\d-\d\d/.test(String(value))) return false;
  // `offset: 0` is the place of this page, and `offset: '+01:00'` a time zone.
  return name !== 'offset' || (typeof value === 'string' && /[a-z]/i.test(value) && value.length > 3);
}

/** In a request: a cursor, which starts the list somewhere in its middle. */
export function isCursor(field: Field): boolean {
  return (
    isMarker(field) ||
    /^((start|next)_(cursor|token)|starting_after)$/.test(field.name) ||
    (isNext(field) && field.name !== 'next')
  );
}

export function isPrevious({ name }: Field): boolean {
  return /^prev(ious)?(_(page|cursor|link|url|token))*$/.test(name);
}

export function isMarker({ name }: Field): boolean {
  return MARKER.test(name);
}

/** APIs end a list with `null`, `''`, `0` or `-1`. */
export function isFilled({ value }: Field): boolean {
  return (typeof value === 'string' || typeof value === 'number') && !/^(|0|-1)$/.test(String(value));
}

export function isLink(value: unknown): value is string {
  return typeof value === 'string' && /^(https?:\/\/|\.{0,2}\/|[\w./-]*\?[^=]+=)/.test(value);
}
