import { valueAt } from '@loadstar/core/internal';
import { isRecord, LoaderError, preview } from '@loadstar/core/live';
import { snakeCase } from '../reply/envelope.ts';
import { quote, toPath } from '../reply/paths.ts';

const ID_FIELDS = ['id', '_id', 'uuid', 'slug', 'Id', 'ID', 'sys.id'];
const SOUNDS_LIKE_ID = /id$|(^|_)(key|slug|handle|code|sku|number)$/;
const MOST_CANDIDATES = 5;

/** Where these items have their ids, if it is one of the usual fields. `names` may be those of their list. */
export function idFieldOf(items: unknown[], names: string[] = []): string | undefined {
  const records = items.filter(isRecord);
  const has = (field: string) => (item: unknown) => (valueAt(item, field) ?? undefined) !== undefined;
  // An item that lacks the `id` of the others is invalid. It must not change the ids of them all.
  if (records.some(has('id'))) return 'id';
  // The id of `/items` may be `item_id`, but its `user_id` is another thing's.
  const plurals = names.map((name) => snakeCase(name.replace(/\.json$/, '')));
  const isOwnId = (key: string): boolean =>
    plurals.includes(snakeCase(key).replace(/_id$/, 's')) && /_id$/.test(snakeCase(key));
  const present = [...ID_FIELDS, ...Object.keys(records[0] ?? {}).filter(isOwnId)].filter((field) =>
    records.some(has(field)),
  );
  return present.find((field) => records.every(has(field))) ?? present[0];
}

/** The paths at which each item has a value of its own. Those that sound like an id come first. */
export function idCandidates(items: unknown[]): string[] {
  const values = new Map<string, Set<unknown>>();
  const visit = (value: unknown, keys: string[]): void => {
    if (isRecord(value) && keys.length < 2) {
      for (const [key, child] of Object.entries(value)) visit(child, [...keys, key]);
    } else if (Number.isInteger(value) || (typeof value === 'string' && value !== '')) {
      values.set(toPath(keys), (values.get(toPath(keys)) ?? new Set()).add(value));
    }
  };
  for (const item of items.filter(isRecord)) visit(item, []);
  const paths = [...values].filter(([, distinct]) => distinct.size === items.length).map(([path]) => path);
  const likely = paths.filter((path) => SOUNDS_LIKE_ID.test(snakeCase(path)));
  return [...new Set([...likely, ...paths])].slice(0, MOST_CANDIDATES);
}

export function noIdError(items: unknown[], place: string): LoaderError {
  const [best, ...others] = idCandidates(items).map(quote);
  const message = `The items of ${place} have no "id", "_id", "uuid" or "slug". The first is ${preview(items[0])}`;
  const alternatives = others.length > 0 ? `, or one of ${others.join(', ')}` : '';
  return new LoaderError('INVALID_OPTIONS', message, {
    hint: best
      ? `To use a field that tells them apart, set id: ${best}${alternatives}.`
      : 'No field tells them apart. Set `id` to a function that joins several.',
  });
}
