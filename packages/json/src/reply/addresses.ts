import { type Field, requestFields } from './envelope.ts';
import { isCursor, isFilled, isPosition } from './field-roles.ts';
import type { Page } from './page.ts';

// Whether two URLs are pages of one list.

/** A reply must not lead the loader to an origin that the user has not named. */
export function isOwnOrigin({ origin }: URL, first: Page): boolean {
  return origin === first.request.url.origin || origin === first.url.origin;
}

/** Whether a link only swaps something that the user has chosen, as `/albums/2` and `?date=2027-01-03` do. */
export function mayBeAnotherList(link: URL, from: URL): boolean {
  const given = requestFields(from, undefined).filter(isFilled);
  const changed = requestFields(link, undefined).filter(
    ({ path, value }) => from.searchParams.get(String(path)) !== value,
  );
  const isSwapped = (field: Field): boolean =>
    !isPosition(field) && !isCursor(field) && given.some(({ name }) => name === field.name);
  if (changed.length > 0) return changed.every(isSwapped);
  const depthOf = ({ pathname }: URL): number => pathname.split('/').filter(Boolean).length;
  return depthOf(link) === depthOf(from) && !/page/i.test(link.pathname);
}

/** Those of `addresses` that differ from another only in a page number or an offset. */
export function pagesAmong(addresses: string[]): Set<string> {
  const lists = addresses.map(withoutPosition);
  const counts = new Map<string, number>();
  for (const list of lists) counts.set(list, (counts.get(list) ?? 0) + 1);
  return new Set(addresses.filter((_, index) => counts.get(lists[index] as string) !== 1));
}

function withoutPosition(address: string): string {
  const url = new URL(address);
  for (const field of requestFields(url, undefined)) {
    // `start=2024` and `p=7` may as well name a list of their own.
    if (isPosition(field) && !['start', 'start_at', 'p'].includes(field.name))
      url.searchParams.delete(String(field.path));
  }
  return url.href;
}
