import { valueAt } from '@loadstar/core/internal';
import { isRecord, type RemoteOptions, type SourceContext, toLiveLoader } from '@loadstar/core/live';
import { idCandidates, idFieldOf } from './entries/id-field.ts';
import { readPages } from './paging/walk.ts';
import type { Page } from './reply/page.ts';

type ProbeOptions = RemoteOptions & { url: string; items?: string | undefined };

/**
 * For `loadstar probe`: the items of a list, and the options that pin what the loader has worked out about it. It
 * stops after the page with which it has `mostItems` items or `mostPages` pages.
 */
export async function probeJson({ url, items, ...remote }: ProbeOptions, { mostItems = 0, mostPages = 0 }) {
  let pages: Page[] = [];
  let paginate: object | undefined;
  let isCut = false;
  const isEnough = (read: Page[], mayGoOn: boolean): boolean => {
    const size = read.reduce((sum, page) => sum + page.items.length, 0);
    isCut = mayGoOn && (read.length >= mostPages || size >= mostItems);
    return isCut;
  };
  const onDiscovered = (way: object): void => {
    paginate = way;
  };

  async function load(context: SourceContext): Promise<[]> {
    const warn: SourceContext['warn'] = (message, details) =>
      details?.level === 'info' || context.warn(message, details);
    pages = await readPages(new URL(url), { items, onDiscovered }, { ...context, warn }, (page) => page, isEnough);
    return [];
  }
  const loader = toLiveLoader({ name: 'json', url, load }, remote);
  const result = await loader.loadCollection({ collection: 'probe' });
  if ('error' in result) throw result.error;

  const records = pages.flatMap((page) => page.items);
  const names = new URL(url).pathname.split('/').filter(Boolean).slice(-1);
  const isKeyed = pages[0]?.keys !== undefined;
  const idField = idFieldOf(records, names);
  const usualId = idField !== undefined && tellsApart(idField, records) ? idField : undefined;
  return {
    records,
    isCut,
    options: { items: pages[0]?.getter, id: isKeyed ? undefined : usualId, paginate },
    /** Set if the items need an `id` that is not a usual one. */
    idCandidates: isKeyed || usualId ? undefined : idCandidates(records.filter(isRecord)),
  };
}

function tellsApart(path: string, records: unknown[]): boolean {
  const values = records.map((record) => valueAt(record, path));
  const ids = values.filter((value) => typeof value === 'string' || typeof value === 'number');
  return new Set(ids.map(String)).size === records.length;
}
