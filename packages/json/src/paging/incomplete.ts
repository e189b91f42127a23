import { LoaderError } from '@loadstar/core/live';
import type { Paginate } from '../options.ts';
import { quote } from '../paths.ts';
import { adviseBody, advisePaginate } from './advice.ts';
import { type Ending, shortfallOf } from './completeness.ts';
import type { Page } from './page.ts';
import type { Progress } from './pagers.ts';

/** Throws if paging has ended although the list says that there is more. Where that is only our guess, it warns. */
export function checkEnd(ending: Ending, paginate: Paginate | undefined, warn: (message: string) => void): void {
  const shortfall = shortfallOf(ending, paginate);
  if (!shortfall) return;
  const { last, obstacle } = ending;
  const answer = obstacle?.kind === 'repeat' ? 'repeats it' : `answered ${obstacle?.page.status}`;
  const message = `${last.place} ${shortfall.sign}${obstacle ? `, and ${obstacle.page.place} ${answer}` : ''}`;
  const hint = hintFor(ending, paginate, Boolean(shortfall.isCount));
  if (!shortfall.isGuess) throw new LoaderError('INVALID_OPTIONS', message, { hint });
  warn(`${message}. ${hint}`);
}

function hintFor(ending: Ending, paginate: Paginate | undefined, isCount: boolean): string {
  const { first, last, progress, obstacle } = ending;
  const { signs } = progress;
  const isOnFirstPage = progress.pages === 1;
  if (!paginate && isOnFirstPage && !obstacle)
    return `To read all pages, set ${advisePaginate(first, signs)}. To read only this one, set paginate: false.${adviseBody(first)}`;

  if (typeof paginate === 'object' && (signs.next || isOnFirstPage)) {
    const advice = advisePaginate(last, signs);
    const isInUse = advice.includes(quote(paginate.type === 'next' ? `${paginate.path}` : paginate.param));
    if (!isInUse) return `Try ${advice}.`;
  }
  const wayOut =
    isCount && typeof paginate === 'object'
      ? 'If the server counts items that it never gives, set `total: false` in `paginate`.'
      : 'A function in `paginate` may end the list anywhere.';
  if (isOnFirstPage) {
    const check =
      "Check `paginate` against the reply. The API's documentation may have another name for its parameter.";
    return isCount ? `${check} ${wayOut}` : check;
  }
  const start = Object(paginate).type === 'page' ? 'If the pages count from 0, set `start: 0` in `paginate`. ' : '';
  return `${start}If the server limits how deep a list can be read, split it into several URLs. ${wayOut}`;
}

export function refused({ place, status }: Page, { items }: Progress): LoaderError {
  const message = `${place} answered ${status}, although the list has more than the ${items} items before it`;
  return new LoaderError(status === 404 ? 'NOT_FOUND' : 'LIMIT_EXCEEDED', message, {
    hint: 'The server may limit how deep a list can be read. Split it into several URLs, or page by cursor. If its count is wrong, set `total: false` in `paginate`.',
    status,
  });
}
