import { defineSource, type Source } from '@loadstar/core/live';
import { contentOf } from './content.ts';
import type { FeedFields, FeedItem } from './fields.ts';
import { withDistinctIds } from './ids.ts';
import type { Item } from './item.ts';
import { type FeedSourceOptions, feedChecks } from './options.ts';
import { readItems } from './pages.ts';

export function feedSource(options: FeedSourceOptions): Source<FeedFields, FeedItem> {
  // Core checks the options later, so there may be none yet.
  const urls = [options?.url ?? []].flat();
  return defineSource<FeedFields, FeedItem>({
    name: 'feed',
    url: urls,
    imageOrigins: options?.origins,
    options: feedChecks,
    async load(context) {
      const names = [...new Set(urls.map(String))];
      const feeds = await context.parts(names, (url, part) => readItems(url, options, part));
      const items = await withDistinctIds(feeds.flat(), Array.isArray(options.url));
      return items.sort(newestFirst).map(({ id, data, content, location, problems }, sourceIndex) => ({
        id: options.id && problems.length === 0 ? options.id(data, id) : id,
        data,
        fields: { sourceIndex },
        content: contentOf(content),
        location,
        problems,
        lastModified: data.updated ?? data.date,
      }));
    },
  });
}

/** Items with no date come last, in the order of their feeds. */
function newestFirst({ data: a }: Item, { data: b }: Item): number {
  if (a.date && b.date) return b.date.getTime() - a.date.getTime();
  return Number(!a.date) - Number(!b.date);
}
