import { isRecord } from '@loadstar/core/live';
import { tryIdOf } from '../entries/item.ts';
import type { Paginate } from '../options.ts';
import { requestFields } from '../reply/envelope.ts';
import { isPosition } from '../reply/field-roles.ts';
import type { Page, PageOptions } from '../reply/page.ts';
import type { PageRequest } from '../request.ts';
import type { Progress } from './pagers.ts';

// How a page fits with the one before it.

/** What tells each item of a page from the others: its id, or else all of it. */
export function identitiesOf({ items, keys }: Page, { id }: PageOptions): string[] {
  return items.map((item, index) => JSON.stringify(tryIdOf({ item, key: keys?.[index] }, id) ?? item));
}

/** With `byId`, items with the same `id` are the same, even if a counter in them has moved on. */
export function isRepeat({ items, keys }: Page, previous: Page, byId: boolean): boolean {
  if (items.length === 0 || items.length !== previous.items.length) return false;
  if (String(keys) !== String(previous.keys)) return false;
  const identityOf = (item: unknown): string => JSON.stringify((byId && isRecord(item) ? item.id : undefined) ?? item);
  return items.every((item, index) => identityOf(item) === identityOf(previous.items[index]));
}

/** Whether the total changed between two pages. An item may then have moved from one to the other, unread. */
export function hasTotalChanged(before: Progress, after: Progress, previous: Page, page: Page): boolean {
  const [was, is] = [before.signs.total, after.signs.total];
  // A total that is no more than what has been read may be the count of one page, and says nothing.
  if (was === undefined || is === undefined || was === is || was <= before.items) return false;
  // Some servers count what is left, and some count nothing on an empty page.
  return page.items.length > 0 ? is !== was - previous.items.length : is > 0;
}

/**
 * Whether a request names its page by a place in the list, as `?page=3` does. A cursor names an item instead, and so
 * loses nothing when the list changes.
 */
export function isByPosition(request: PageRequest, first: PageRequest, paginate: Paginate | undefined): boolean {
  const type = typeof paginate === 'object' ? paginate.type : undefined;
  if (type === 'page' || type === 'offset') return true;
  const fixed = new Set(requestFields(first.url, first.body).map(({ path, value }) => `${path} ${value}`));
  const own = requestFields(request.url, request.body).filter(({ path, value }) => !fixed.has(`${path} ${value}`));
  if (own.some(isPosition)) return true;
  return type !== 'cursor' && own.every(({ value }) => /^\d+$/.test(String(value)));
}
