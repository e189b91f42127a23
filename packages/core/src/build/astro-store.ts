import type { DataStore } from 'astro/loaders';
import { markedSource, type WithAssets } from '../images/markers.ts';
import { bodyOf, type KeptRender, type PendingEntry } from '../pipeline/pending-entry.ts';
import { digestOf } from '../store/digest.ts';

export interface Changes {
  /** How many entries the collection now has. */
  total: number;
  added: number;
  changed: number;
  removed: number;
}

export function storedRender(store: DataStore, id: string): KeptRender | undefined {
  const rendered = store.get(id)?.rendered;
  const { headings, frontmatter, imagePaths, loadstar } = rendered?.metadata ?? {};
  if (!rendered || typeof loadstar !== 'string') return undefined;
  const end = loadstar.indexOf('\n');
  // Notes without a line end are those of another release, whose HTML is rendered again in any case.
  if (end === -1) return undefined;
  const [key, digest, derived, sanitizerWarnings, downloads] = JSON.parse(loadstar.slice(0, end));
  return {
    html: rendered.html,
    headings,
    frontmatter,
    images: imagePaths,
    key,
    digest,
    memo: loadstar.slice(end + 1) || undefined,
    derived: derived ?? {},
    downloads,
    sanitizerWarnings,
  } as KeptRender;
}

/**
 * Makes the store equal `entries`, but for the ids in `kept`, which stay as they are. It must stay synchronous: Astro has
 * no rollback, and saves on a timer.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/mutable-data-store.ts
 */
export function writeEntries(store: DataStore, entries: PendingEntry[], kept: string[] = []): Changes {
  const changes = { total: entries.length + kept.length, added: 0, changed: 0, removed: 0 };
  const gone = new Set(store.keys());

  for (const pending of entries) {
    const isKnown = gone.delete(pending.id);
    if (writeEntry(store, pending)) changes[isKnown ? 'changed' : 'added']++;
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

/** Whether the store had to change. */
export function writeEntry(store: DataStore, { id, data, content, rendered, filePath, images }: PendingEntry): boolean {
  const html = rendered?.mdx ? undefined : rendered;
  const body = content && !('retainBody' in content && content.retainBody === false) ? bodyOf(content) : '';
  // Astro keeps the old entry when the digest is equal, so the digest covers all that a page can see.
  const digest = digestOf(data, rendered?.digest ?? '', filePath ?? '', rendered?.memo ? body !== '' : body);
  const assetImports = filePath
    ? [...(html?.images ?? []), ...[...(images ?? [])].flatMap((marker) => markedSource(marker) ?? [])]
    : undefined;
  if (filePath) addImports(store, filePath, Boolean(rendered?.mdx), assetImports);
  if (store.get(id)?.digest === digest) return false;

  store.set({
    id,
    data,
    digest,
    ...(body && { body }),
    ...(filePath && { filePath }),
    ...(assetImports && { assetImports }),
    ...(rendered?.mdx && { deferredRender: true }),
    ...(html && { rendered: { html: html.html, metadata: metadataOf(html) } }),
  });
  return true;
}

// Astro 5 forgets modules and images between runs, even those of unchanged entries.
function addImports(store: DataStore, filePath: string, isModule: boolean, images: string[] | undefined): void {
  if (isModule) store.addModuleImport(filePath);
  if (images?.length) (store as WithAssets).addAssetImports(images, filePath);
}

function metadataOf({
  headings,
  frontmatter = {},
  images = [],
  key,
  digest,
  memo = '',
  derived,
  sanitizerWarnings,
  downloads,
}: KeptRender) {
  const notes = [key, digest, derived, sanitizerWarnings, downloads];
  // Most entries have only the first two.
  while (notes.length > 2 && !notes.at(-1)) notes.pop();
  // Astro writes and reads its whole store after each save in dev. Inside JSON, a memo that is JSON would double in size.
  return { headings, frontmatter, imagePaths: images, loadstar: `${JSON.stringify(notes)}\n${memo}` };
}
