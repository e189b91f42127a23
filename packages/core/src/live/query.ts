import * as z from 'zod';
import type { Data } from '../contract/entry.ts';
import type { Checks } from '../contract/options.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { problemsIn } from '../options/check.ts';
import type { AnyOptions } from '../options/settings.ts';
import type { ParsedQuery, Query } from '../query/language.ts';
import { parseQuery, QUERY_KEYS } from '../query/parse.ts';
import { ON_TOTAL, type OnTotal } from '../query/total.ts';
import { isRecord } from '../text/nesting.ts';

export interface Previewing {
  /**
   * Gives drafts too, if the loader has `drafts: 'preview'`. The result is neither cached nor shared with another request.
   * @default false
   */
  preview?: boolean | undefined;
}

/** The filter of `getLiveCollection`. */
export interface LiveQuery<EntryData = Data> extends Query<EntryData>, Previewing {}

/** What a page has asked of a collection. */
export interface ListRequest {
  collection: string;
  query: ParsedQuery;
  /** The source's own filters. */
  filter: Data;
  isPreview: boolean;
  /** It is there if the page wants to know the total. */
  onTotal: OnTotal | undefined;
}

type Drafts = AnyOptions['drafts'];

/** Returns a function that checks a visitor's filter, and splits it into the common part and the source's own. */
export function listRequestReader(own: Checks = {}, drafts: Drafts): (name: string, filter: unknown) => ListRequest {
  const common = Object.fromEntries([...QUERY_KEYS, 'preview'].map((key) => [key, z.unknown()]));
  const schema = z.strictObject({ ...common, ...own }).partial();
  // A source may have a filter of its own that is called `search` or `preview`.
  const isOwn = (key: string): boolean => key in own && (!(key in common) || key === 'search' || key === 'preview');
  return (collection, given) => {
    const result = schema.safeParse(given ?? {});
    if (!result.success) {
      throw new LoaderError('INVALID_FILTER', `The ${problemsIn(given, schema, 'filter').join('; ')}`, {
        hint: `The filters are ${Object.keys(schema.shape).join(', ')}.`,
      });
    }
    const query: Data = {};
    const filter: Data = {};
    for (const [key, value] of Object.entries(result.data)) (isOwn(key) ? filter : query)[key] = value;
    const isPreview = readPreview(query.preview, drafts);
    return { collection, query: parseQuery(collection, query), filter, isPreview, onTotal: Object(given)[ON_TOTAL] };
  };
}

function readPreview(preview: unknown, drafts: Drafts): boolean {
  if (preview === undefined || preview === false) return false;
  if (preview !== true) {
    throw new LoaderError('INVALID_FILTER', 'The filter "preview" is not a boolean', {
      hint: 'Give true once you have checked that the visitor may see drafts.',
    });
  }
  if (drafts) return true;
  throw new LoaderError('INVALID_FILTER', 'The filter "preview" needs a loader that has previews', {
    hint: "Give the loader drafts: 'preview'.",
  });
}

interface EntryRequest {
  /** `lookup` has the source's own keys. */
  wanted: { id: string } | { lookup: Data };
  isPreview: boolean;
}

/** Checks the filter of `getLiveEntry`. */
export function readEntryRequest(given: unknown, lookup: z.ZodObject | undefined, drafts: Drafts): EntryRequest {
  if (!isRecord(given) || (lookup && 'preview' in lookup.shape))
    return { wanted: targetOf(given, lookup), isPreview: false };
  const { preview, ...filter } = given;
  return { wanted: targetOf(filter, lookup), isPreview: readPreview(preview, drafts) };
}

function targetOf(filter: unknown, lookup: z.ZodObject | undefined): EntryRequest['wanted'] {
  const { id, ...others } = isRecord(filter) ? filter : { id: filter };
  if ((typeof id === 'string' || typeof id === 'number') && Object.keys(others).length === 0) return { id: String(id) };
  const keys = lookup?.safeParse(filter).data;
  if (keys) return { lookup: keys };
  const message =
    lookup && id === undefined
      ? `The ${problemsIn(filter, lookup, 'filter').join('; ')}`
      : 'An entry is found by its id, as a string or as { id }';
  throw new LoaderError('INVALID_FILTER', message, {
    hint: 'To find one by another field, use getLiveCollection with `where` and `limit: 1`.',
  });
}
