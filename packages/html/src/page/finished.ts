import { LoaderError, type Reply } from '@loadstar/core/live';

/** A 202 is a promise of a page, and often a check for robots. A 206 is a piece of one. Neither has the content. */
export function checkFinished({ status, place }: Pick<Reply<string>, 'status' | 'place'>): void {
  if (status !== 202 && status !== 206) return;
  throw new LoaderError('UNAVAILABLE', `${place} answered ${status}, and not with the whole page`, {
    hint: 'Try again later. If the site keeps robots out, ask its owner for access.',
    status,
  });
}
