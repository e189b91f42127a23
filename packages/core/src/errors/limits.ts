import { LoaderError } from './loader-error.ts';
import { count } from './wording.ts';

/** For a list that goes on past `maxPages`. `remedy` is what else would help: `Ask for larger pages`. */
export function tooManyPages(place: string, maxPages: number, remedy?: string): LoaderError {
  return new LoaderError('LIMIT_EXCEEDED', `${place} is past maxPages (${count(maxPages, 'page')})`, {
    hint: remedy ? `${remedy}, or raise \`maxPages\`.` : 'Raise `maxPages`.',
  });
}

/** For a reply or a file past `maxBytes`. A file needs no `place`, since the report of invalid entries names it. */
export function tooManyBytes(maxBytes: number, place?: string): LoaderError {
  const message = `is larger than maxBytes (${count(maxBytes, 'byte')})`;
  return new LoaderError('LIMIT_EXCEEDED', place ? `${place} ${message}` : message, {
    hint: `${place ? 'Ask for smaller pages' : 'Split it'}, or raise \`maxBytes\`.`,
  });
}

/** For a remote file with more than `most` of a `shape` on which its parser is slow. */
export function tooSlow(shape: string, most: number): LoaderError {
  const message = `has more than ${most.toLocaleString('en')} ${shape}, which would take too long to read`;
  return new LoaderError('LIMIT_EXCEEDED', message, {
    hint: 'This limit is for remote files. Correct the file, or leave it out with `pattern`.',
  });
}
