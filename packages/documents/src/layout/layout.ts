import type { Checks, Data, Problem, SourceContext, TreeFiles } from '@loadstar/core/live';
import type { Document } from '../files/document.ts';
import type { History } from '../files/git-history.ts';

/** Decides which entries the files are, and where they are published. The i18n loaders are layouts. */
export interface Layout<Fields> {
  /** Names the loader. */
  name: string;
  /** A Zod schema for each option that it adds. */
  options: Checks;
  /** The formats whose files are loaded when there is no `pattern`, by name. By default, all. */
  formats?: readonly string[] | undefined;
  /** Whether a file that its format takes for a partial is an entry all the same. `name` is under `base`. */
  isEntry?: ((name: string) => boolean) | undefined;
  /** Whether `base` may be missing, or have no file, since the collection has other sources. */
  mayBeEmpty?: boolean | undefined;
  /** Called once for each load. Under `astro dev`, a save in a large collection may call it again before the next. */
  open(context: LayoutContext): Arrangement<Fields> | Promise<Arrangement<Fields>>;
}

export interface LayoutContext extends Pick<SourceContext, 'site' | 'warn'> {
  files: TreeFiles;
  /** The path of `base` in the tree. */
  base: string;
  /** Those that `place` will be given. */
  documents: Document[];
  /** What git knows of the files, by their names under `base`. */
  history(): Promise<History>;
  /** Whether this is a live loader with `drafts: true`. Otherwise no entry but a draft should lead to a draft. */
  servesDrafts: boolean;
  /** A path on the site as a URL, under its `base` and `trailingSlash`. */
  toPermalink(path: string): string;
  /** The id that `generateId` gives, if the user has set it. */
  customId(document: Document): string | undefined;
}

export interface Arrangement<Fields> {
  /** Before validation. A document may become several entries. */
  place(documents: Document[]): DocumentEntry<Fields>[];
  /** After `schema` and `filter`, with those that passed. */
  publish(entries: PublishedEntry<Fields>['source'][]): Publication<Fields> | Promise<Publication<Fields>>;
}

/** A document as an entry, before validation. */
export interface DocumentEntry<Fields> {
  id: string;
  document: Document;
  data: Data;
  /** Those that `filter` can see. */
  fields?: Partial<Fields> | undefined;
  problems?: Problem[] | undefined;
  /** The absolute path that the entry has for Astro and the site's plugins. Nothing need be there. */
  appearsAt?: string | undefined;
  /** The line of a field, where `data` is not laid out as the file is. */
  lineOf?: ((path: readonly PropertyKey[]) => number | undefined) | undefined;
  /** Values of `data` that came from another file, whose images are relative to that file. */
  inherited?: { document: Document; data: Data } | undefined;
}

/** A valid entry, at the URL where it is published. */
export interface PublishedEntry<Fields> {
  id: string;
  /** Where its content comes from, and its data: validated, with the fields of `placed`. */
  source: { placed: DocumentEntry<Fields>; data: Data };
  fields: Partial<Fields>;
  permalink: string | undefined;
  problems?: Problem[] | undefined;
}

export interface Publication<Fields> {
  entries: PublishedEntry<Fields>[];
  /** The entry that a link to a file leads to, for a reader of `from`. `name` is under `base`, and may not exist. */
  target(name: string, from: PublishedEntry<Fields>): PublishedEntry<Fields> | undefined;
  /** What a reader of `from` gets in place of an entry of another source. */
  localize?(target: PublishedEntry<unknown>, from: PublishedEntry<Fields>): PublishedEntry<unknown>;
  /**
   * For a link with no origin that leads to no entry as it is written: a relative one that does, a URL, or
   * `false` if it is known to be dead.
   */
  redirect?(href: string, from: PublishedEntry<Fields>): string | false | undefined;
  /** For a link to a file that is no entry of any source: an entry that appears to be at that path. */
  appearingAt?(href: string, from: PublishedEntry<Fields>): PublishedEntry<unknown> | undefined;
  /** As `target`, for a link from another collection, whose entry may have a `locale`. By default, the file's first entry. */
  targetIn?(name: string, locale: string | undefined): PublishedEntry<Fields> | undefined;
}
