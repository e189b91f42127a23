import { LoaderError } from '../errors/loader-error.ts';

/** How many times its own length a document may become when it is parsed or rendered, before code is highlighted. */
export const MAX_GROWTH = 50;
/** What any document may become besides, however short it is. */
const ALLOWANCE = 1024 * 1024;

/** The most characters of HTML that a source of `length` characters may stand for. Each included file counts once. */
export function growthLimit(length: number): number {
  return ALLOWANCE + MAX_GROWTH * length;
}

/** A file needs no `place`, since the report of invalid entries names it. */
export function grewTooFar(hint: string, place?: string): LoaderError {
  const message = `would grow to more than ${MAX_GROWTH} times its size`;
  return new LoaderError('LIMIT_EXCEEDED', place ? `${place} ${message}` : message, { hint });
}
