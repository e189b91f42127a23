import { isDraft, pick, valueAt } from '@loadstar/core/internal';
import {
  type Content,
  each,
  isRecord,
  LoaderError,
  type Location,
  messageOf,
  type Problem,
  preview,
  type RemoteOptions,
  type SourceEntry,
} from '@loadstar/core/live';
import type { JsonSourceOptions } from '../options.ts';
import { quote } from '../reply/paths.ts';
import type { SanitizeField } from './html-field.ts';

export type AnyJsonOptions = JsonSourceOptions<never, unknown, never> & RemoteOptions;

export interface Found {
  item: unknown;
  /** Its key, in an object keyed by id. */
  key?: string | undefined;
  location: Location;
  baseUrl: URL;
  /** Why its detail could not be read. */
  problem?: Problem | undefined;
}

/** Where items that have no `id` most often have what tells them apart. */
const OTHER_IDS = ['slug', '_id', 'uuid', 'uid', 'guid', 'objectID', 'Id', 'ID', 'key', 'handle', 'sys.id', 'node.id'];

export function idOf({ item, key }: Pick<Found, 'item' | 'key'>, getter: AnyJsonOptions['id']): unknown {
  return getter === undefined && key !== undefined ? key : pick(item, getter ?? 'id');
}

/** The id, or `undefined`. The user's function may throw on anything but the finished item that it is written for. */
export function tryIdOf(found: Pick<Found, 'item' | 'key'>, getter: AnyJsonOptions['id']): unknown {
  return orNothing(() => idOf(found, getter)) ?? undefined;
}

export function orNothing(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** In the order of the items. A function in `content` may make a request, so `width` of those run at a time. */
export async function toEntries(
  found: Found[],
  options: AnyJsonOptions,
  width: number,
  sanitizeField: SanitizeField | undefined,
): Promise<SourceEntry<never>[]> {
  const entries: SourceEntry<never>[] = [];
  if (typeof Object.values(options.content ?? {})[0] === 'function') {
    await each(found, width, async (one, index) => {
      entries[index] = await toEntry(one, options, sanitizeField);
    });
  } else for (const one of found) entries.push(await toEntry(one, options, sanitizeField));
  return entries;
}

/** One item as an entry. What goes wrong with it becomes a problem of this entry alone. */
async function toEntry(
  found: Found,
  options: AnyJsonOptions,
  sanitizeField: SanitizeField | undefined,
): Promise<SourceEntry<never>> {
  const { item, location, baseUrl } = found;
  const entry: SourceEntry<never> = { id: undefined, data: item, location };
  const fail = (problem: Problem): SourceEntry<never> => ({ ...entry, problems: [problem] });
  if (found.problem) return { ...fail(found.problem), id: tryIdOf(found, options.id) as SourceEntry['id'] };
  if (!isRecord(item) && !options.map) return fail({ message: `is ${preview(item)}, not an object` });

  let field = 'id';
  try {
    entry.id = idOf(found, options.id) as SourceEntry['id'];
    if (entry.id === undefined || entry.id === null) return fail({ field, message: missingId(item, options.id) });
    field = 'content';
    for (const [kind, getter] of Object.entries(options.content ?? {})) {
      const text = (await pick(item, getter)) ?? undefined;
      if (text === undefined) continue;
      if (typeof text !== 'string')
        return fail({ field: typeof getter === 'string' ? getter : field, message: `is ${preview(text)}, not text` });
      entry.content = { [kind]: text, baseUrl } as unknown as Content;
      if (sanitizeField) entry.data = sanitizeField(item, text);
    }
    field = 'map';
    if (options.map) entry.data = await mapKeepingDraft(entry.data, options.map);
    return entry;
  } catch (error) {
    const details = LoaderError.is(error) && { code: error.code, hint: error.hint };
    return fail({ field, message: `failed: ${messageOf(error)}`, ...details });
  }
}

/** A draft stays one, unless `map` gives a `draft` of its own. */
async function mapKeepingDraft(item: unknown, map: (item: never) => unknown): Promise<unknown> {
  // `map` may change the item.
  const wasDraft = isDraft(item);
  const data = await map(item as never);
  return wasDraft && isRecord(data) ? { ...data, draft: data.draft ?? true } : data;
}

function missingId(item: unknown, getter: AnyJsonOptions['id']): string {
  const message = `is missing${typeof getter === 'string' ? ` at "${getter}"` : ''} in ${preview(item)}`;
  const other = getter === undefined && OTHER_IDS.find((path) => /^(string|number)$/.test(typeof valueAt(item, path)));
  return other ? `${message}. To use its ${other}, set id: ${quote(other)}` : message;
}

/** Notices a path in `content` that no item has, with which every page would be blank. */
export class ContentWatch {
  readonly #path: unknown;
  #sample: Found | undefined;
  #isFound = false;

  constructor({ content }: AnyJsonOptions) {
    [this.#path] = Object.values(content ?? {});
  }

  see(found: Found[]): void {
    const path = this.#path;
    this.#sample ??= found.find(({ item, problem }) => isRecord(item) && !problem);
    this.#isFound ||= typeof path !== 'string' || found.some(({ item }) => valueAt(item, path) !== undefined);
  }

  check(): void {
    if (!this.#sample || this.#isFound) return;
    const { location, item } = this.#sample;
    const message = `No item of ${location.place} has content at "${this.#path}". The first is ${preview(item)}`;
    throw new LoaderError('INVALID_OPTIONS', message, {
      hint: 'Correct the path in `content`. If every item may lack its text, give a function in its place.',
    });
  }
}
