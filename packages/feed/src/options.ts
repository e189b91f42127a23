import {
  type Checks,
  type EntrySchema,
  functionOption,
  type LoaderOptions,
  type RemoteOptions,
  urlOption,
} from '@loadstar/core/live';
import * as z from 'zod';
import type { FeedFields, FeedItem } from './fields.ts';

export interface FeedSourceOptions {
  /** A feed, or a page that links to one, or a list of those. */
  url: string | URL | readonly (string | URL)[];
  /**
   * Makes the id of an entry, as for a page of its own. It is also given the default.
   * @default the item's own id, or else its URL, or else a hash
   */
  id?: ((item: FeedItem, id: string) => string | number) | undefined;
  /** Reads a date that the loader cannot, which would make its item invalid. `undefined` leaves the date out. */
  fallbackDate?: ((text: string) => Date | undefined) | undefined;
  /**
   * `false` reads only the first page of a feed that links to a next one.
   * @default true
   */
  paginate?: boolean | undefined;
  /** Further origins on which a page's feed, or a feed's next page, may be. They do not get `headers`. */
  origins?: readonly (string | URL)[] | undefined;
}

export interface FeedOptions<Schema extends EntrySchema = EntrySchema<FeedItem>, Computed = unknown>
  extends FeedSourceOptions,
    LoaderOptions<Schema, Computed, FeedFields>,
    RemoteOptions {}

export const feedChecks: Checks = {
  url: z.custom((value) => {
    const urls = [value].flat();
    return urls.length > 0 && urls.every((url) => urlOption.safeParse(url).success);
  }, 'expected a URL that starts with http:// or https://, or a list of them'),
  id: functionOption.optional(),
  fallbackDate: functionOption.optional(),
  paginate: z.boolean().optional(),
  origins: z.array(urlOption).optional(),
};
