import { count } from '@loadstar/core/internal';
import { preview } from '@loadstar/core/live';
import type { Paginate } from '../options.ts';
import { requestFields } from '../reply/envelope.ts';
import { isAskedSize, isCursor, isFilled, isOffset, isPageNumber, isPrevious, toCount } from '../reply/field-roles.ts';
import type { Page } from '../reply/page.ts';
import type { Progress } from './pagers.ts';
import { isElasticsearch, USUAL_PAGE_SIZES } from './signs.ts';

/** How the reading of a list ended. */
export interface Ending {
  first: Page;
  last: Page;
  progress: Progress;
  /** What came in place of the page after `last`, if one was asked for. */
  stoppedBy?: { page: Page; kind: 'refusal' | 'repeat' } | undefined;
  /** Whether the total changed from page to page where that does no harm, which shows it to be an estimate. */
  hasTotalMoved: boolean;
  /** Whether the last page with items had fewer than the first. */
  endsShort: boolean;
  /** Whether the loader has worked out `paginate` by itself. */
  isDiscovered?: boolean;
}

/** What speaks against a list being complete. */
interface Shortfall {
  /** What the last page does: "says that there is more". */
  sign: string;
  /** Whether the sign is only that the page is full. */
  isOnlySize?: boolean;
  /** Whether a complete list shows the same sign. It then fails no load. */
  isGuess?: boolean;
}

/** Whether the last page says, by a flag or a count, that there is more. */
export function promisesMore(ending: Ending, paginate: Paginate | undefined): boolean {
  return [flagSign(ending), countSign(ending, paginate)].some((found) => found && !found.isGuess);
}

/** The strongest sign that there is more, although paging has ended. */
export function shortfallOf(ending: Ending, paginate: Paginate | undefined): Shortfall | undefined {
  if (paginate === false) return undefined;
  // A function ends the list where its author wants, unless the server ignores what it asks for.
  const isIgnored = ending.stoppedBy?.kind === 'repeat' && ending.progress.pages === 1;
  if (typeof paginate === 'function' && !isIgnored) return undefined;
  const found = [flagSign(ending), countSign(ending, paginate), nextSign(ending, paginate), sizeSign(ending, paginate)];
  return found.find((one) => one && !one.isGuess) ?? found.find(Boolean);
}

function flagSign({ progress: { signs }, last }: Ending): Shortfall | undefined {
  if (signs.hasMore || (signs.isCut && last.items.length > 0)) return { sign: 'says that there is more' };
  return signs.more ? { sign: 'has a flag that may mean that there is more', isGuess: true } : undefined;
}

function countSign(ending: Ending, paginate: Paginate | undefined): Shortfall | undefined {
  const { progress, hasTotalMoved } = ending;
  const { signs } = progress;
  const before = skipped(ending, paginate);
  if (!before || hasTotalMoved) return undefined;
  // Beside a cursor, a total is often an estimate, or counts items that the caller may not see.
  const isByCursor = typeof paginate === 'object' && paginate.type === 'cursor';
  if (signs.isLast && (isByCursor || !paginate)) return undefined;
  const isShort = progress.listed < (pageSize(ending) ?? 0);
  if (isShort && (isByCursor || before.pages > 0)) return undefined;

  const isUnpaged = !paginate && progress.pages === 1;
  const total = signs.total ?? (isUnpaged && !isShort ? signs.estimate : undefined) ?? 0;
  const pages = signs.pages ?? 0;
  const [items, read] = [before.items + progress.listed, before.pages + progress.pages];
  if (before.pages > 0 && pages === read) return undefined;
  const ofItems = { sign: `says that there are ${total} items, but paging ended after ${items}` };
  if (total > items && !signs.isTotalAmbiguous) return ofItems;
  // Pages cannot be counted from an offset.
  if (pages > read && (before.items === 0 || before.pages > 0))
    return { sign: `says that there are ${pages} pages, but paging ended after ${read}` };
  return total > items && signs.more !== false ? { ...ofItems, isGuess: true } : undefined;
}

function nextSign(ending: Ending, paginate: Paginate | undefined): Shortfall | undefined {
  const { progress, stoppedBy, endsShort, last } = ending;
  const { next, marker, total, pages, wouldSayMore } = progress.signs;
  if (progress.signs.isLast || pages === progress.pages) return undefined;
  const isNumbered = typeof paginate === 'object' && (paginate.type === 'page' || paginate.type === 'offset');
  const hasItems = last.items.length > 0;
  // A filter may empty the first page of a list that goes on.
  const isReliable = isNumbered
    ? total !== progress.listed && (stoppedBy !== undefined || !hasItems) && !endsShort
    : progress.pages === 1 && (hasItems || (next !== undefined && total !== 0));
  const mayGoOn = (!isNumbered || progress.pages === 1) && !wouldSayMore && progress.listed >= (pageSize(ending) ?? 0);
  const field = next ?? (mayGoOn ? marker : undefined);
  if (!isReliable || !field) return undefined;
  const name = field.name === 'next' ? 'next' : (field.path.at(-1) ?? '');
  return {
    sign: `has ${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${preview(name)} that was not followed`,
    // Some servers give a next link on every page, however far past the end.
    isGuess: isNumbered && !hasItems,
  };
}

// With no sign at all, only the number of items can give a cut away.
function sizeSign(ending: Ending, paginate: Paginate | undefined): Shortfall | undefined {
  const { progress, stoppedBy } = ending;
  const { listed, pages, signs } = progress;
  // A total that equals the size of a full page may be the count of that page, which a request can find out.
  const isExplained = paginate ? signs.wouldSayMore || stoppedBy?.kind !== 'repeat' : signs.saysEnd;
  if (pages > 1 || listed === 0 || isExplained) return undefined;
  if (listed !== pageSize(ending) && !USUAL_PAGE_SIZES.includes(listed)) return undefined;
  return {
    sign: `has exactly ${count(listed, 'item')}, a full page, so there may be more`,
    isOnlySize: true,
    isGuess: true,
  };
}

function pageSize({ first: { request }, progress }: Ending): number | undefined {
  const asked = requestFields(request.url, request.body).find(isAskedSize);
  // A GraphQL query may have the size in its text: `posts(first: 50)`.
  const written = /\b(?:first|limit)\s*:\s*(\d+)/.exec(Object(request.body).query)?.[1];
  return progress.signs.size ?? toCount(asked?.value ?? written);
}

// What lies before the user's own first request was not asked for. After a cursor, nobody knows how much that is.
function skipped(ending: Ending, paginate: Paginate | undefined): { items: number; pages: number } | undefined {
  const { first, progress } = ending;
  const asked = requestFields(first.request.url, first.request.body);
  // With `paginate`, a reply from the middle of the list may come of a wrong `start`.
  const fields = !paginate && progress.pages === 1 ? [...asked, ...progress.signs.fields] : asked;
  const number = toCount(fields.find(isPageNumber)?.value);
  // `start=2024` is no place in a list of 90 items, and some APIs call their first item 1.
  const from = isElasticsearch(first) ? asked.find(({ name }) => name === 'from') : undefined;
  const place = toCount((from ?? fields.find(isOffset))?.value) ?? 0;
  const offset = place > 1 && place < (progress.signs.total ?? Number.POSITIVE_INFINITY) ? place : undefined;
  if (!number && !offset) {
    const isInMiddle = asked.filter(isFilled).some(isCursor) || fields.filter(isFilled).some(isPrevious);
    if (isInMiddle) return undefined;
  }
  const pages = Math.max(0, (number ?? 1) - 1);
  // One page alone may be the short last one, and so does not show the size of those before it.
  const size = pageSize(ending) ?? (progress.items > first.items.length ? first.items.length : undefined);
  if (pages > 0 && size === undefined && progress.signs.pages === undefined) return undefined;
  return { pages, items: offset ?? pages * (size ?? first.items.length) };
}
