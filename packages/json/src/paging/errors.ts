import { LoaderError, type Warn } from '@loadstar/core/live';
import type { Paginate } from '../options.ts';
import { isOwnOrigin } from '../reply/addresses.ts';
import { isLink, saysNotFirst, toCount } from '../reply/field-roles.ts';
import type { Page } from '../reply/page.ts';
import { asCode } from '../reply/paths.ts';
import { type PageRequest, readParameter } from '../request.ts';
import { type Ending, shortfallOf } from './completeness.ts';
import { placeOf } from './guesses.ts';
import type { Progress } from './pagers.ts';
import type { Signs } from './signs.ts';

const MOST_EMPTY_PAGES = 20;
const FROM_ZERO = 'If the pages count from 0, set `start: 0` in `paginate`.';
const WRONG_TOTAL = 'If its count is wrong, set `total: false` in `paginate`.';
const ONLY_FIRST = 'To read only this one, set paginate: false.';
const SET_PAGINATE = `Set \`paginate\` as the API's documentation says. GraphQL needs a variable in the query. ${ONLY_FIRST}`;
const TOO_DEEP = 'If the server limits how deep a list can be read, split it into several URLs.';

/** Throws if the page 1 that we asked for by default says that another lies before it. */
export function checkStart(first: Page, { fields }: Signs, paginate: Paginate | undefined, given: PageRequest): void {
  if (typeof paginate !== 'object' || paginate.type !== 'page' || paginate.start !== undefined) return;
  if (toCount(readParameter(given, paginate)) !== undefined) return;
  if (!fields.some((field) => saysNotFirst(field, first.items.length))) return;
  throw new LoaderError('INVALID_OPTIONS', `${first.place} says that it is not the first page`, {
    hint: `${FROM_ZERO} To begin with this page all the same, set \`start: 1\`.`,
  });
}

/** Throws if paging has ended although the list says that there is more. Where that is only our guess, it warns. */
export function checkEnd(ending: Ending, paginate: Paginate | undefined, warn: Warn): void {
  const shortfall = shortfallOf(ending, paginate);
  // Where a page was merely full, the usual ways to ask for another have been tried.
  if (!shortfall || (shortfall.isOnlySize && !paginate)) return;
  const { last, stoppedBy } = ending;
  const answer = stoppedBy?.kind === 'repeat' ? 'repeats it' : `answered ${stoppedBy?.page.status}`;
  const message = `${last.place} ${shortfall.sign}${stoppedBy ? `, and ${stoppedBy.page.place} ${answer}` : ''}`;
  const hint = hintFor(ending, paginate);
  if (!shortfall.isGuess) throw new LoaderError('INVALID_OPTIONS', message, { hint });
  warn(`${message}. ${hint}`, { kind: 'maybe-more-pages' });
}

function hintFor({ progress, isDiscovered }: Ending, paginate: Paginate | undefined): string {
  if (isDiscovered) return `It was read with paginate: ${asCode(Object(paginate))}. ${TOO_DEEP} ${WRONG_TOTAL}`;
  if (progress.pages > 1) return `${FROM_ZERO} ${TOO_DEEP} ${WRONG_TOTAL}`;
  if (paginate) return `Check \`paginate\`, or leave it out for the loader to work it out. ${WRONG_TOTAL}`;
  const { next } = progress.signs;
  if (!isLink(next?.value)) return `None of the usual ways gave a second page. ${SET_PAGINATE}`;
  return `If it leads to more of this list, set paginate: ${asCode({ type: 'next', ...placeOf(next) })}. ${ONLY_FIRST}`;
}

export function refused({ place, status }: Page, { items }: Progress): LoaderError {
  const message = `${place} answered ${status}, although the list has more than the ${items} items before it`;
  return new LoaderError(status === 404 ? 'NOT_FOUND' : 'LIMIT_EXCEEDED', message, {
    hint: `${TOO_DEEP} ${WRONG_TOTAL}`,
    status,
  });
}

export function keptChanging({ place }: Page, tries: number): LoaderError {
  const message = `${place} belongs to a list that changed while it was read, ${tries} times in a row`;
  return new LoaderError('UNAVAILABLE', message, {
    hint: 'Try again when the list is changing less. If its total is only an estimate, set `total: false` in `paginate`.',
  });
}

/** A `paginate` that the user has not chosen may lead neither to another origin, nor through empty pages without end. */
export function checkDiscovered(
  page: Page,
  { emptyPages }: Progress,
  next: PageRequest,
  first: Page,
  paginate: Paginate | undefined,
): void {
  const pin = `set paginate: ${asCode(Object(paginate))}`;
  if (!isOwnOrigin(next.url, first)) {
    throw new LoaderError('DISALLOWED', `${page.place} has its next page at another origin, ${next.url.origin}`, {
      hint: `If you trust that origin, ${pin}.`,
    });
  }
  if (emptyPages < MOST_EMPTY_PAGES) return;
  throw new LoaderError('LIMIT_EXCEEDED', `${page.place} leads on, after ${emptyPages} empty pages in a row`, {
    hint: `To read on, ${pin}. To stop at an empty page, give \`paginate\` a function.`,
  });
}
