import { displayUrl, LoaderError, preview } from '@loadstar/core/live';
import { type Lead, type NextLinks, REL_NEXT } from './next-links.ts';

// The errors for a list that goes on, or may, where the loader cannot follow.

function cutShort(message: string, remedy: string): LoaderError {
  return new LoaderError('INVALID_OPTIONS', message, {
    hint: `${remedy} To read no further pages, set next: false.`,
  });
}

/** For a page that turns out to be the last one read, if a visitor could get further. */
export function scriptedLinkError(next: NextLinks, place: string, isFirst: boolean): LoaderError | undefined {
  // On a later page, a link to `#` only marks the end of the list.
  const script = next.scriptUrl ?? (isFirst ? next.fragment : undefined);
  if (script) {
    return cutShort(
      `The next link of ${place} is ${preview(script, 80)}, which only a script can follow`,
      'Give `next` a function that returns the address.',
    );
  }
  if (!next.control) return undefined;
  return cutShort(
    `The next link of ${place} is a <${next.control}> with no href, which cannot be followed`,
    "Name the attribute that has the address, as in next: 'button@data-url', or give `next` a function.",
  );
}

function nameOf({ selector }: Lead): string {
  return selector === REL_NEXT ? 'link with rel=next' : 'link to a next page';
}

export function unfollowedError(place: string, lead: Lead): LoaderError {
  return cutShort(
    `The list at ${place} goes on: its ${nameOf(lead)}, to ${displayUrl(lead.url)}, was not followed`,
    `To read all pages, set next: '${lead.selector}'.`,
  );
}

export function uncheckedError(place: string, lead: Lead, reason: string): LoaderError {
  return cutShort(
    `The list at ${place} may go on, and its ${nameOf(lead)} cannot be checked: ${reason}`,
    `To read all pages, mend that and set next: '${lead.selector}'.`,
  );
}

export function noItemsError(place: string): LoaderError {
  return cutShort(
    `\`next\` also leads to ${place}, where \`items\` matches nothing`,
    'If that is a page of the list, widen `items`. If it is not, narrow `next`.',
  );
}

export function sameItemsError(place: string): LoaderError {
  return cutShort(
    `${place} has the same items as the first page, so a script may be doing the paging`,
    'Give `next` a function that returns the real address, or nothing on the last page.',
  );
}
