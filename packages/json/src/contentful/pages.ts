import { tooManyPages } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import type { EntriesApi } from './api.ts';
import type { Page } from './reply.ts';

interface PagingLimits {
  pageSize: number;
  maxPages: number;
  /** How many entries to pass over. */
  offset: number;
  /** The most entries to read. */
  most: number;
}

const TRIES = 3;
// A few large entries must not keep all later pages small.
const PAGES_BEFORE_GROWING = 4;

/** The entries, from one state of the list. No entry is an item of two pages. */
export async function readPages(api: EntriesApi, limits: PagingLimits): Promise<Page[]> {
  for (let tries = 1; ; tries++) {
    const result = await walk(api, limits, tries === 1);
    if (Array.isArray(result)) return result;
    if (tries < TRIES) continue;
    const message = `${result.inconsistent.place} did not fit the pages before it or their total, ${TRIES} times in a row`;
    throw new LoaderError('UNAVAILABLE', message, { hint: 'Try again when fewer entries are being published.' });
  }
}

async function walk(
  api: EntriesApi,
  { pageSize, maxPages, offset, most }: PagingLimits,
  revalidate: boolean,
): Promise<Page[] | { inconsistent: Page }> {
  const pages: Page[] = [];
  const ids: string[] = [];
  let limit = pageSize;
  let pagesSinceShrinking = 0;
  let isQueryValid = false;

  while (true) {
    // One entry is read twice. If it has moved, another may have slipped between the pages, even at the same total.
    const overlap = ids.length > 0 && limit > 1 ? 1 : 0;
    limit = Math.min(limit, most - ids.length + overlap);
    const request = { skip: offset + ids.length - overlap, limit, revalidate };
    const page = await (limit > 1 ? api.tryToGet(request) : api.get(request));
    if (!page) {
      // A wrong query is a 400 too. It fails for one entry as well, and then with its reason.
      if (!isQueryValid) await api.get({ ...request, limit: 1 });
      isQueryValid = true;
      limit = Math.floor(limit / 2);
      pagesSinceShrinking = 0;
      continue;
    }

    const items = page.items.slice(overlap);
    const hasMoved = overlap > 0 && page.items[0]?.sys.id !== ids.at(-1);
    const isShort = items.length === 0 && offset + ids.length < page.total;
    if (hasMoved || isShort || page.total !== (pages[0] ?? page).total) return { inconsistent: page };
    pages.push({ ...page, items });
    ids.push(...items.map(({ sys }) => sys.id));
    if (offset + ids.length >= page.total || ids.length >= most) return pages;

    if (pages.length >= maxPages) {
      throw tooManyPages(
        `The page after ${page.place}`,
        maxPages,
        'Raise `pageSize`, lower `depth` so that more entries fit into a reply',
      );
    }
    isQueryValid = true;
    if (++pagesSinceShrinking % PAGES_BEFORE_GROWING === 0) limit = Math.min(limit * 2, pageSize);
  }
}
