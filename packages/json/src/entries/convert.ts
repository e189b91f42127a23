import { each, failsWholeLoad, isDraft, messageOf, pick, valueAt } from '@loadstar/core/internal';
import {
  type Content,
  isRecord,
  LoaderError,
  type Problem,
  preview,
  type SourceContext,
  type SourceEntry,
} from '@loadstar/core/live';
import type { JsonFields } from '../fields.ts';
import type { AnyJsonOptions } from '../options.ts';
import { type HtmlMemo, withSanitizedField } from './html-field.ts';
import { type FoundItem, idOf, tryIdOf } from './item.ts';

export type JsonEntry = SourceEntry<JsonFields>;

/** Makes entries of the items of one load. What goes wrong with an item is a problem of its entry alone. */
export class Converter {
  readonly #options: AnyJsonOptions;
  readonly #context: SourceContext;
  /** It is there if the content is HTML that is to be sanitised. */
  readonly #memo: HtmlMemo | undefined;
  readonly #contentKind: string;
  readonly #contentGetter: string | ((item: never) => unknown) | undefined;
  #firstRecord: FoundItem | undefined;
  #hasSeenContent = false;

  constructor(options: AnyJsonOptions, context: SourceContext, memo: HtmlMemo | undefined) {
    this.#options = options;
    this.#context = context;
    this.#memo = memo;
    [this.#contentKind, this.#contentGetter] = Object.entries(options.content ?? {})[0] ?? [''];
  }

  /** In the order of the items. */
  async toEntries(items: FoundItem[]): Promise<JsonEntry[]> {
    const getter = this.#contentGetter;
    if (typeof getter === 'string') {
      this.#firstRecord ??= items.find(({ item, problem }) => isRecord(item) && !problem);
      this.#hasSeenContent ||= items.some(({ item }) => valueAt(item, getter) !== undefined);
    }
    const entries: JsonEntry[] = [];
    if (typeof getter === 'function') {
      // The function may make a request, so several run at a time.
      await each(items, this.#context.limits.concurrency, async (found, index) => {
        entries[index] = await this.toEntry(found);
      });
    } else for (const found of items) entries.push(await this.toEntry(found));
    return entries;
  }

  async toEntry(found: FoundItem): Promise<JsonEntry> {
    const { item, location, baseUrl, sourceIndex } = found;
    const { id, map, sanitize } = this.#options;
    const getter = this.#contentGetter;
    const entry: JsonEntry = { id: undefined, data: item, location };
    if (sourceIndex !== undefined) entry.fields = { sourceIndex };
    const fail = (problem: Problem): JsonEntry => ({ ...entry, problems: [problem] });
    if (found.problem) return { ...fail(found.problem), id: tryIdOf(found, id) as JsonEntry['id'] };
    if (!isRecord(item) && !map) return fail({ message: `is ${preview(item)}, not an object` });

    let field = 'id';
    try {
      entry.id = idOf(found, id) as JsonEntry['id'];
      if (entry.id === undefined || entry.id === null) {
        return fail({ field, message: `is missing${typeof id === 'string' ? ` at "${id}"` : ''} in ${preview(item)}` });
      }

      field = 'content';
      const text = getter && (await pick(item, getter));
      if (typeof text === 'string') {
        entry.content = { [this.#contentKind]: text, baseUrl } as unknown as Content;
        if (this.#memo) entry.data = withSanitizedField(item, text, sanitize, this.#memo, this.#context);
      } else if (text !== undefined && text !== null) {
        return fail({ field: typeof getter === 'string' ? getter : field, message: `is ${preview(text)}, not text` });
      }

      field = 'map';
      if (map) entry.data = await mapKeepingDraft(entry.data, map);
      return entry;
    } catch (error) {
      if (failsWholeLoad(error)) throw error;
      const details = LoaderError.is(error) && { code: error.code, hint: error.hint };
      return fail({ field, message: `failed: ${messageOf(error)}`, ...details });
    }
  }

  /** Throws for a path in `content` that no item has had, with which every page would be blank. */
  checkContentPath(): void {
    if (!this.#firstRecord || this.#hasSeenContent) return;
    const { location, item } = this.#firstRecord;
    const message = `No item of ${location.place} has content at "${this.#contentGetter}". The first is ${preview(item)}`;
    throw new LoaderError('INVALID_OPTIONS', message, {
      hint: 'Correct the path in `content`. If every item may lack its text, give a function in its place.',
    });
  }
}

/** A draft stays one, unless `map` gives a `draft` of its own. */
async function mapKeepingDraft(item: unknown, map: (item: never) => unknown): Promise<unknown> {
  // `map` may change the item.
  const wasDraft = isDraft(item);
  const data = await map(item as never);
  return wasDraft && isRecord(data) ? { ...data, draft: data.draft ?? true } : data;
}
