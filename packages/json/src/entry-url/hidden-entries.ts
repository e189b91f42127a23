import { isKnownCredential } from '@loadstar/core/internal';
import { undefinedOnError } from '../entries/item.ts';
import type { AnyJsonOptions } from '../options.ts';
import { toField } from '../reply/envelope.ts';
import { isAskedSize, isOffset, isPageNumber } from '../reply/field-roles.ts';
import { listsAll } from './graphql.ts';

// These change the order of the items, or their fields, but not which there are.
const SORTING = /^(sort|order|ordering)(_?(by|dir|direction|field|order|\d+))?$|^(dir|direction)$/;
const SHAPE = /^(fields|populate|expand|embed)(_\d+)?$/;

/**
 * Whether `entryUrl` could serve an entry that the list leaves out. If that is unclear, it could, since that only costs a reading
 * of the list. The options are not checked yet.
 */
export function mayHideEntries(options: AnyJsonOptions): boolean {
  const { url, entryUrl, entryBody, method = 'GET', body, items } = options;
  if (entryBody) {
    const isSameEndpoint = String(url) === String(entryUrl ?? url);
    const sample = typeof entryBody === 'function' ? undefinedOnError(() => entryBody('1')) : entryBody;
    return !isSameEndpoint || typeof items === 'function' || !listsAll(body, sample);
  }
  // `entryUrl` is read with a bare GET, and a function in `items` may filter.
  if (body !== undefined || String(method).toUpperCase() !== 'GET' || typeof items === 'function') return true;
  if (!URL.canParse(String(entryUrl))) return true;
  const entry = new URL(String(entryUrl));
  // One list that selects by nothing more has all that `entryUrl` can give.
  return [url].flat().every((list) => !URL.canParse(list) || selectsMore(new URL(list), entry, options));
}

function selectsMore(list: URL, entry: URL, options: AnyJsonOptions): boolean {
  if (list.origin !== entry.origin || !folderOf(entry).startsWith(folderOf(list))) return true;
  return [...list.searchParams].some(
    ([name, value]) => valuesOf(list, name) !== valuesOf(entry, name) && maySelect(name, value, options),
  );
}

// `/posts.json` is the list of `/posts/{id}.json`, but `/posts/published` is only a part of it.
function folderOf({ pathname }: URL): string {
  return `${pathname.replace(/\.json$|\/$/, '')}/`;
}

function valuesOf({ searchParams }: URL, name: string): string {
  return JSON.stringify(searchParams.getAll(name).sort());
}

function maySelect(name: string, value: string, { paginate }: AnyJsonOptions): boolean {
  if (name === Object(paginate).param || isKnownCredential(name, value, 'query')) return false;
  // `limit=all` and `limit=-1` are sizes too.
  const field = toField([name], /^(all|-1)$/.test(value) ? 0 : value, 'query');
  const isPaging = isPageNumber(field) || isOffset(field) || isAskedSize(field);
  return !isPaging && !SORTING.test(field.name) && !SHAPE.test(field.name);
}
