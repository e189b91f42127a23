import { getLiveCollection, type LiveContentConfig } from 'astro:content';
import { ON_TOTAL } from '@loadstar/core/internal';
import { isRecord } from '@loadstar/core/live';
import type { LiveDataCollectionResult } from 'astro';
import type { LiveLoader } from 'astro/loaders';
import type { z } from 'astro/zod';

type Collections = LiveContentConfig['collections'];
type LiveName = keyof Collections & string;

type TypesOf<Name extends LiveName> =
  Collections[Name]['loader'] extends LiveLoader<infer EntryData, infer _Lookup, infer Filter, infer Failure>
    ? { data: EntryData; filter: Filter; error: Failure }
    : never;

/** A collection's own `schema` has the last word. */
type DataOf<Name extends LiveName> = Collections[Name]['schema'] extends undefined
  ? TypesOf<Name>['data']
  : z.infer<Exclude<Collections[Name]['schema'], undefined>>;

/** What `getLiveCollection` gives, and the total. */
export type LiveResult<Name extends LiveName> = LiveDataCollectionResult<
  Extract<DataOf<Name>, object>,
  TypesOf<Name>['error']
> & {
  /**
   * How many entries match, whatever `limit` and `offset` say. It is `undefined` after an error, and where only a part
   * of a list was read, from an API that does not say how long that is.
   */
  total: number | undefined;
};

/**
 * `getLiveCollection`, with the number of entries that match.
 *
 * @example
 * const { entries, total, error } = await queryLive('products', { search: 'tea', limit: 20, offset: 40 });
 */
export async function queryLive<Name extends LiveName>(
  name: Name,
  query?: TypesOf<NoInfer<Name>>['filter'],
): Promise<LiveResult<Name>> {
  let total: number | undefined;
  const onTotal = (counted: number | undefined): void => {
    total = counted;
  };
  const given = query ?? {};
  // The loader reports a query that is no object.
  const result = await getLiveCollection(name, isRecord(given) ? { ...given, [ON_TOTAL]: onTotal } : given);
  return { ...result, total: result.error ? undefined : total };
}
