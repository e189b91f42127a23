// This runs beside the site's pages: in dev, while a build renders them, and in a deployed server.
import { isPointer, PART, type Row, Segment, type Span, segmentsIn } from '@loadstar/core/internal/pages';
import { parse } from 'devalue';
import { type AstroStoreClass, type Collections, devStores } from './thin/astro-store.ts';

/** A server has one file. Anywhere else, pages read the store of renders itself. */
export type ContentPlace = { file: URL } | { folder: string };

const records = new Map<string, { segment: Segment; row: Row }>();
const segments = new Map<string, Segment>();

/** Has Astro give pages entries whose `body` and `rendered` are read from `place`, when a page asks for them. */
export function fillThinEntries(Store: AstroStoreClass, place: ContentPlace): void {
  const { fromModule } = Store;
  Store.fromModule = async () => {
    const inMemory = 'folder' in place ? devStores().get(place.folder)?.() : undefined;
    const store = await (inMemory ? Store.fromMap(inMemory) : fromModule.call(Store));
    fillAll(store.collections(), place);
    return store;
  };
}

function fillAll(collections: Collections, place: ContentPlace): void {
  for (const entries of collections.values()) {
    for (const entry of entries.values()) {
      // A collection of `meta` has any values.
      if (typeof entry === 'object' && entry !== null) fill(entry, place);
    }
  }
}

function fill(entry: { body?: unknown; rendered?: unknown }, place: ContentPlace): void {
  // A dev server hands over an unchanged entry again, and reading `body` would run its getter.
  const body: unknown = Object.getOwnPropertyDescriptor(entry, 'body')?.value;
  if (isPointer(body)) defineLazily(entry, 'body', () => read(body.loadstar, PART.body, place));
  if (!isPointer(entry.rendered)) return;
  const { loadstar: id } = entry.rendered;
  const rendered = {};
  defineLazily(rendered, 'html', () => read(id, PART.html, place));
  defineLazily(rendered, 'metadata', () => parse(read(id, PART.metadata, place)));
  entry.rendered = rendered;
}

function defineLazily(object: object, name: string, find: () => unknown): void {
  let known: { value: unknown } | undefined;
  Object.defineProperty(object, name, {
    configurable: true,
    enumerable: true,
    get() {
      known ??= { value: find() };
      return known.value;
    },
    set(value) {
      known = { value };
    },
  });
}

function read(id: string, part: number, place: ContentPlace): string {
  const readKnown = (): string | undefined => {
    const record = records.get(id);
    return record?.segment.text(record.row.spans[part] as Span);
  };
  let text = readKnown();
  if (text === undefined) openSegments(place);
  text ??= readKnown();
  if (text !== undefined) return text;
  throw new Error(
    'file' in place
      ? `Loadstar cannot read the site's content from ${place.file}. Deploy that file with the server. If you bundle the server again, set loadstar({ thinEntries: false }).`
      : `Loadstar cannot read the site's content from ${place.folder}. Start Astro again.`,
  );
}

/** Opens those that are new, and lets go of those that are gone. */
function openSegments(place: ContentPlace): void {
  const paths = new Set(pathsIn(place));
  for (const [path, segment] of segments) {
    if (paths.has(path)) continue;
    segment.close();
    segments.delete(path);
    for (const { id } of segment.rows) if (records.get(id)?.segment === segment) records.delete(id);
  }
  for (const path of paths) {
    if (segments.get(path)?.rows.length) continue;
    segments.get(path)?.close();
    const segment = new Segment(path);
    segments.set(path, segment);
    for (const row of segment.rows) records.set(row.id, { segment, row });
  }
}

function pathsIn(place: ContentPlace): string[] {
  if ('file' in place) return [process.getBuiltinModule('node:url').fileURLToPath(place.file)];
  const { existsSync, readdirSync } = process.getBuiltinModule('node:fs');
  const names = existsSync(place.folder) ? readdirSync(place.folder) : [];
  return names.flatMap((name) => segmentsIn(`${place.folder}/${name}`));
}
