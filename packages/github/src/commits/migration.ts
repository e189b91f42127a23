import type { StorageInspector } from '@loadstar/core/internal';
import type { SourceContext } from '@loadstar/core/live';
import type { History, KnownPush } from './history.ts';

const FORMER_NAME = 'history';

/**
 * Returns a function that adds to a history what 0.1 and 0.2 stored. Their key held the collection's name and some
 * headers, so the whole storage is searched, once, for sources that read `eventsUrl`. The old texts are left as they
 * are, since a write may fail in silence.
 */
export function migration(eventsUrl: string) {
  const isOfUser = (url: string): boolean => url.toLowerCase().startsWith(`${eventsUrl.toLowerCase()}?`);
  // A storage that cannot list its keys in time must not delay each request.
  let hasSearchFailed = false;

  return async (history: History, { cache }: SourceContext, storage: StorageInspector | undefined): Promise<void> => {
    const own = await cache.read(FORMER_NAME);
    const shouldSearch = !history.isMigrated && !hasSearchFailed;
    const found = shouldSearch ? await storage?.findOwn(FORMER_NAME, isOfUser) : undefined;
    if (shouldSearch) hasSearchFailed = found === undefined;
    if (found) history.isMigrated = true;

    const known = history.pushes.size;
    for (const text of [own ?? [], found ?? []].flat()) {
      const pushes: KnownPush[] = JSON.parse(text).pushes;
      // A push that GitHub had refused was stored with no commits.
      for (const push of pushes)
        history.add({ ...push, isKept: true, ...(!push.commits.length && { isIncomplete: true }) });
    }
    // Saved before any request: the search finds an old history by its stored replies, which a 401 or 404 would delete.
    if (found || history.pushes.size > known) await history.save();
  };
}
