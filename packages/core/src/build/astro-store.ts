import type { DataStore } from 'astro/loaders';
import { markedSource, type WithAssets } from '../images/markers.ts';
import { bodyOf, type PendingEntry } from '../pipeline/pending-entry.ts';
import { digestOf } from '../store/digest.ts';
import { isPointer } from '../store/render-record.ts';
import { metadataOf } from '../store/render-store.ts';

type StoredEntry = NonNullable<ReturnType<DataStore['get']>>;

export interface Changes {
  /** How many entries the collection now has. */
  total: number;
  added: number;
  changed: number;
  removed: number;
}

// What a page would show if it got a thin entry as it is stored.
const NOT_DELIVERED = '<p>This content needs the Loadstar integration. Start Astro again.</p>';

/** The record of ours that has the content of a thin entry. */
export function recordIdOf(stored: StoredEntry | undefined): string | undefined {
  const pointer = stored?.body ?? stored?.rendered;
  return isPointer(pointer) ? pointer.loadstar : undefined;
}

/**
 * Makes the store equal `entries`, but for the ids in `kept`, which stay as they are. It must stay synchronous: Astro has
 * no rollback, and saves on a timer. With `isThin`, an entry has a pointer in place of its body and its HTML.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/mutable-data-store.ts
 */
export function writeEntries(store: DataStore, entries: PendingEntry[], kept: string[], isThin: boolean): Changes {
  const changes = { total: entries.length + kept.length, added: 0, changed: 0, removed: 0 };
  const gone = new Set(store.keys());

  for (const pending of entries) {
    const isKnown = gone.delete(pending.id);
    if (writeEntry(store, pending, isThin)) changes[isKnown ? 'changed' : 'added']++;
  }

  for (const id of kept) {
    gone.delete(id);
    const { filePath, deferredRender, assetImports } = store.get(id) ?? {};
    if (filePath) addImports(store, filePath, Boolean(deferredRender), assetImports);
  }
  for (const id of gone) store.delete(id);
  changes.removed = gone.size;
  return changes;
}

/** Whether the entry has changed, for a page. */
export function writeEntry(store: DataStore, pending: PendingEntry, isThin: boolean): boolean {
  const { id, data, content, rendered, filePath, images } = pending;
  const html = rendered?.mdx ? undefined : rendered;
  const body = content && !('retainBody' in content && content.retainBody === false) ? bodyOf(content) : '';
  // Astro keeps the old entry when the digest is equal, so the digest covers all that a page can see.
  const digest = digestOf(data, rendered?.digest ?? '', filePath ?? '', body !== '', pending.salt);
  const assetImports = filePath
    ? [...(html?.images ?? []), ...[...(images ?? [])].flatMap((marker) => markedSource(marker) ?? [])]
    : undefined;
  if (filePath) addImports(store, filePath, Boolean(rendered?.mdx), assetImports);

  const recordId = isThin && (body || html) ? pending.recordId : undefined;
  const old = store.get(id);
  const isSame = old?.digest === digest;
  if (isSame && recordIdOf(old) === recordId) return false;
  // Only the pointer differs. A deletion would move the entry to the end.
  if (isSame) store.set({ id, data: {} });

  const pointer = recordId && { loadstar: recordId };
  store.set({
    id,
    data,
    digest,
    ...(body && { body: (pointer || body) as string }),
    ...(filePath && { filePath }),
    ...(assetImports && { assetImports }),
    ...(rendered?.mdx && { deferredRender: true }),
    ...(html && {
      rendered: pointer ? { html: NOT_DELIVERED, ...pointer } : { html: html.html, metadata: metadataOf(html) },
    }),
  });
  return !isSame;
}

// Astro 5 forgets modules and images between runs, even those of unchanged entries.
function addImports(store: DataStore, filePath: string, isModule: boolean, images: string[] | undefined): void {
  if (isModule) store.addModuleImport(filePath);
  if (images?.length) (store as WithAssets).addAssetImports(images, filePath);
}
