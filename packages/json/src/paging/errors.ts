import { LoaderError, type SourceContext } from '@loadstar/core/live';
import type { Paginate } from '../options.ts';
import { isPageNumber, saysNotFirst, toCount } from '../reply/field-roles.ts';
import { fetchPage, type Page, type PageOptions } from '../reply/page.ts';
import { type PageRequest, type Parameter, readParameter, withParameter } from '../request.ts';
import { type Advice, adviseBody, advisePaginate, writeAdvice } from './advice.ts';
import { type Ending, type Shortfall, shortfallOf } from './completeness.ts';
import { isRepeat } from './consistency.ts';
import type { Progress } from './pagers.ts';
import type { Signs } from './signs.ts';

const FROM_ZERO = 'If the pages count from 0, set `start: 0` in `paginate`.';

/** Throws if the page 1 that we asked for by default says that another lies before it. */
export function checkStart(first: Page, { fields }: Signs, paginate: Paginate | undefined, given: PageRequest): void {
  if (typeof paginate !== 'object' || paginate.type !== 'page' || paginate.start !== undefined) return;
  if (hasParameter(given, paginate) || !fields.some((field) => saysNotFirst(field, first.items.length))) return;
  throw new LoaderError('INVALID_OPTIONS', `${first.place} says that it is not the first page`, {
    hint: `${FROM_ZERO} To begin with this page all the same, set \`start: 1\`.`,
  });
}

/** Throws if paging has ended although the list says that there is more. Where that is only our guess, it warns. */
export async function checkEnd(ending: Ending, options: PageOptions, context: SourceContext): Promise<void> {
  const shortfall = shortfallOf(ending, options.paginate);
  if (!shortfall) return;
  const { last, stoppedBy, progress } = ending;
  const answer = stoppedBy?.kind === 'repeat' ? 'repeats it' : `answered ${stoppedBy?.page.status}`;
  const message = `${last.place} ${shortfall.sign}${stoppedBy ? `, and ${stoppedBy.page.place} ${answer}` : ''}`;
  const hint =
    !options.paginate && progress.pages === 1 && !stoppedBy
      ? await hintForUnpaged(ending, shortfall, options, context)
      : hintForPaged(ending, shortfall, options.paginate);
  if (!shortfall.isGuess) throw new LoaderError('INVALID_OPTIONS', message, { hint });
  context.warn(`${message}. ${hint}`, { kind: 'maybe-more-pages' });
}

async function hintForUnpaged(
  { first, progress: { signs } }: Ending,
  { isGuess }: Shortfall,
  options: PageOptions,
  { uncachedHttp }: SourceContext,
): Promise<string> {
  const write = (advice: Advice): string =>
    `To read all pages, set ${writeAdvice(advice)}. To read only this one, set paginate: false.${adviseBody(first)}`;
  const advice = advisePaginate(first, signs);
  if (typeof advice === 'string' || advice.type !== 'page' || advice.start !== undefined) return write(advice);
  const parameter = { ...advice, param: advice.param ?? '' };
  if (hasParameter(first.request, parameter) || signs.fields.some(isPageNumber)) return write(advice);

  // Nothing shows whether the pages count from 0 or from 1. A load that goes on is not made to wait for the answer.
  if (isGuess) return `${write(advice)} ${FROM_ZERO}`;
  try {
    const pageOne = await fetchPage(uncachedHttp, withParameter(first.request, parameter, 1), options, {
      isFirst: true,
    });
    return write(isRepeat(pageOne, first, true) ? advice : { ...advice, start: 0 });
  } catch {
    return `${write(advice)} ${FROM_ZERO}`;
  }
}

function hasParameter(request: PageRequest, parameter: Parameter): boolean {
  return toCount(readParameter(request, parameter)) !== undefined;
}

function hintForPaged({ last, progress }: Ending, { isCount }: Shortfall, paginate: Paginate | undefined): string {
  const isOnFirstPage = progress.pages === 1;
  if (typeof paginate === 'object' && (progress.signs.next || isOnFirstPage)) {
    const advice = advisePaginate(last, progress.signs);
    const isInUse =
      typeof advice === 'object' &&
      (paginate.type === 'next' ? advice.path === paginate.path : advice.param === paginate.param);
    if (!isInUse) return `Try ${writeAdvice(advice)}.`;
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
  const start = Object(paginate).type === 'page' ? `${FROM_ZERO} ` : '';
  return `${start}If the server limits how deep a list can be read, split it into several URLs. ${wayOut}`;
}

export function refused({ place, status }: Page, { items }: Progress): LoaderError {
  const message = `${place} answered ${status}, although the list has more than the ${items} items before it`;
  return new LoaderError(status === 404 ? 'NOT_FOUND' : 'LIMIT_EXCEEDED', message, {
    hint: 'The server may limit how deep a list can be read. Split it into several URLs, or page by cursor. If its count is wrong, set `total: false` in `paginate`.',
    status,
  });
}

export function keptChanging({ place }: Page, tries: number): LoaderError {
  const message = `${place} belongs to a list that changed while it was read, ${tries} times in a row`;
  return new LoaderError('UNAVAILABLE', message, {
    hint: 'Try again when the list is changing less. If its total is only an estimate, set `total: false` in `paginate`.',
  });
}
