import { LoaderError } from '@loadstar/core/live';

/** APIs answer so where nothing matches, for a page past the end, and for a value that is unknown to them or too long. */
const STATUSES = [400, 404, 413, 414, 416, 422, 431];

/** Whether a request with a query in it may have failed only for that. */
export function mayBeAboutQuery(error: unknown): error is LoaderError {
  return LoaderError.is(error) && (STATUSES.includes(error.status ?? 0) || error.code === 'PARSE_ERROR');
}

/** The loader then runs the query itself, on the whole list. */
export function cannotAnswer(reason: string): LoaderError {
  return new LoaderError('INVALID_FILTER', reason, { hint: 'Ask the API for less of the query.' });
}
