import type { Condition } from '../query/language.ts';

/** A visitor's query, as a source sees it. Its values are a visitor's too, so they must stay values in a request. */
export interface SourceQuery {
  /** All must hold. Those under `or` are not here, since they always run in the loader. */
  where: Condition[];
  search: string | undefined;
  /** Fields, each with a `-` before it for descending. */
  sort: string[];
  /** How many entries to give, from `offset` on. To give fewer says that the list ends there, and more do no harm. */
  limit: number | undefined;
  /** How many entries to pass over. A source gets it only with `limit`. */
  offset: number;
  /**
   * In place of `limit`, for a source that makes the same requests whatever the query, and only stops sooner: how many
   * entries will do. Queries then share their replies.
   */
  enough: number | undefined;
}

/** What a build asks for. */
export function wholeQuery(): SourceQuery {
  return { where: [], search: undefined, sort: [], limit: undefined, offset: 0, enough: undefined };
}
