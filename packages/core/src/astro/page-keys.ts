import { LoaderError } from '../errors/loader-error.ts';
import { preview } from '../errors/wording.ts';
import { hash } from '../text/hash.ts';

/**
 * `true`, or a function that gives whatever else an entry's page reads, such as its neighbours. It may be async, and
 * may give entries, lists and plain data.
 */
export type Incremental<Entry> = boolean | ((entry: Entry) => unknown);

interface StoredEntry {
  id: string;
  data: object;
  filePath?: string | undefined;
}

/**
 * The default export of `astro:asset-imports`: each image of the store, by `<src>?…&importer=<filePath>`.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/mutable-data-store.ts
 */
export type ImageImports = Map<string, unknown>;

/**
 * Returns a function that gives the `cacheKey` of an entry's page, for Astro's incremental builds. `all` is the
 * collection, in which the entry's translations are looked for. `props` is what else the page is given.
 */
export function pageKeys<Entry extends StoredEntry>(
  all: readonly Entry[],
  incremental: Incremental<Entry>,
  imageImports: ImageImports,
): (entry: Entry, props?: unknown) => Promise<string> {
  const translations = groupBy(all, ({ data }) => Reflect.get(data, 'translationId'));
  // An entry's digest stays the same when an image in its body is replaced, though the image's URL changes.
  const images = groupBy(imageImports, ([id]) => new URLSearchParams(id.slice(id.lastIndexOf('?'))).get('importer'));
  const hashes = new WeakMap<object, Promise<string>>();

  async function textOf(value: unknown, parents: unknown[]): Promise<string> {
    if (typeof value === 'string') return JSON.stringify(value);
    if (Object(value) !== value) return `${typeof value} ${String(value)}`;
    const object = value as Record<string, unknown>;
    if (parents.includes(object)) return `parent ${parents.length - parents.indexOf(object)}`;
    const path = [...parents, object];
    const inside = async (values: unknown[]): Promise<string> =>
      `[${await Promise.all(values.map((one) => textOf(one, path)))}]`;

    // Reading an image's own fields tells Astro to publish its original file. Reading those of its `clone` does not.
    // https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/assets/internal.ts
    if (typeof object.fsPath === 'string' && object.clone) return inside([object.clone]);
    if (object instanceof Promise) return textOf(await object, parents);
    if (Symbol.iterator in object) return `list ${await inside([...(object as Iterable<unknown>)])}`;
    if (object instanceof RegExp) return `pattern ${object}`;
    if (typeof object.toJSON === 'function') return `json ${await inside([object.toJSON()])}`;
    const fields = Object.entries(object).flat();
    if (typeof object.collection !== 'string' || !object.data) return inside(fields);

    // An entry is a neighbour or a translation of many others, so it is read once.
    const known = hashes.get(object) ?? inside([...fields, images.get(object.filePath)]).then(hash);
    hashes.set(object, known);
    return known;
  }

  return async (entry, props) => {
    const more = typeof incremental === 'function' ? incremental(entry) : undefined;
    const siblings = translations.get(Reflect.get(entry.data, 'translationId'));
    return hash(await textOf([entry, siblings, props, more], []));
  };
}

export function checkIncremental(helper: string, incremental: unknown): void {
  if (['undefined', 'boolean', 'function'].includes(typeof incremental)) return;
  throw new LoaderError('INVALID_OPTIONS', `${helper}: "incremental" is ${preview(incremental)}`, {
    hint: 'It must be true, or a function that gives whatever else the page reads.',
  });
}

/** Items without a key are in no group. */
function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Map<unknown, Item[]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (typeof key === 'string') groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return groups;
}
