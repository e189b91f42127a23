import { hasScheme, pick } from '@loadstar/core/internal';
import { isRecord, type Location, type Problem } from '@loadstar/core/live';
import type { AnyJsonOptions } from '../options.ts';
import { idFieldOf, noIdError } from './id-field.ts';

/** An item of a reply, on its way to becoming an entry. */
export interface FoundItem {
  item: unknown;
  /** Its key, in an object keyed by id. */
  key?: string | undefined;
  /** Where the items of its list have their ids, if `id` does not say. */
  idField?: string | undefined;
  location: Location;
  baseUrl: URL;
  /** Its place among the items of all lists, once that is known. */
  sourceIndex?: number;
  /** Why its detail could not be read. */
  problem?: Problem | undefined;
}

type WithKey = Pick<FoundItem, 'item' | 'key' | 'idField'> & { baseUrl?: URL };

export function idOf({ item, key, idField, baseUrl }: WithKey, getter: AnyJsonOptions['id']): unknown {
  const isKeyed = getter === undefined && key !== undefined;
  const id = isKeyed
    ? key
    : pick(item, getter ?? idField ?? idFieldOf([item], baseUrl?.pathname.split('/').slice(-2)) ?? 'id');
  return typeof id === 'string' && id.includes('%') ? decoded(id) : id;
}

// WordPress stores a Greek slug percent-encoded, and Astro looks for a page by its decoded path.
function decoded(id: string): string {
  if (hasScheme(id) || id.includes('%25')) return id;
  // `/`, `?` and `#` would change the shape of a page's URL, so they stay encoded.
  const plain = String(undefinedOnError(() => decodeURIComponent(id.replace(/%(?=2f|3f|23)/gi, '%25'))) ?? id);
  const isPageName = !/\p{Cc}|\\/u.test(plain) && !plain.split('/').some((part) => part === '.' || part === '..');
  return isPageName ? plain : id;
}

/** Settles where the items of one list have their ids. Its first page with items decides for all. */
export function idFinder(getter: AnyJsonOptions['id']): (items: FoundItem[]) => FoundItem[] {
  let idField: string | undefined;
  return (found) => {
    const [first] = found;
    if (getter !== undefined || !first || first.key !== undefined) return found;
    if (idField === undefined) {
      const records = found.filter(({ item, problem }) => isRecord(item) && !problem).map(({ item }) => item);
      idField = idFieldOf(records, first.baseUrl.pathname.split('/').filter(Boolean).slice(-1));
      if (idField === undefined && records.length > 0) throw noIdError(records, first.location.place);
    }
    for (const one of found) one.idField = idField;
    return found;
  };
}

/** The id, or `undefined`. The user's function may throw on anything but the finished item that it is written for. */
export function tryIdOf(found: WithKey, getter: AnyJsonOptions['id']): unknown {
  return undefinedOnError(() => idOf(found, getter)) ?? undefined;
}

export function undefinedOnError(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}
