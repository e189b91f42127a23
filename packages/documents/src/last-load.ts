import { digestOf } from '@loadstar/core/internal/node';
import type { SourceContext } from '@loadstar/core/live';
import { type DocumentEntries, entriesIn, entriesOf } from './entries.ts';
import type { Document } from './files/document.ts';
import { openFolder } from './files/open-folder.ts';
import { type ParseCache, readAlone } from './files/parse-cache.ts';
import type { Arrange } from './layout/arrange.ts';
import type { DocumentEntry, PublishedEntry } from './layout/layout.ts';
import type { LoadLinks } from './links/stages.ts';
import type { RenderScope } from './render/scope.ts';

// With the time of the next load, an edit still shows within a second.
const USABLE_MS = 750;

/**
 * What the latest look at all files found. It says which file has an id, and where links lead, so that loading a few
 * entries again costs the same in a folder of any size.
 */
export class LastLoad<Fields> {
  readonly #startedAt: number;
  readonly #placed: readonly DocumentEntry<Fields>[];
  readonly #scope: RenderScope<Fields>;
  #byId: Map<string, PublishedEntry<Fields>> | undefined;

  constructor(startedAt: number, placed: readonly DocumentEntry<Fields>[], scope: RenderScope<Fields>) {
    this.#startedAt = startedAt;
    this.#placed = placed;
    this.#scope = scope;
  }

  /** Live: the entry with this id, if the load is recent, and its file is unchanged. */
  async entry(
    id: string,
    request: LoadLinks & { context: SourceContext },
    parseCache: ParseCache,
  ): Promise<DocumentEntries<Fields> | undefined> {
    const age = Date.now() - this.#startedAt;
    if (age < 0 || age >= USABLE_MS) return undefined;
    this.#byId ??= this.#entriesWithUniqueIds();
    const entry = this.#byId.get(id);
    if (!entry) return undefined;
    const scope = await this.#reopen([entry], request);
    return (await parseCache.isCurrent(entry.source.placed.document, scope.folder)) ? entriesIn(scope) : undefined;
  }

  /** Under `astro dev`: the entries of `files`, which are read again. */
  async edited(files: ReadonlySet<string>, arrange: Arrange<Fields>): Promise<DocumentEntries<Fields> | undefined> {
    const { publication, folder, context, links } = this.#scope;
    const entries = publication.entries.filter(({ source }) =>
      files.has(folder.files.fileOf?.(source.placed.document.path) ?? ''),
    );
    if (entries.length === 0) return undefined;

    // Other collections go on seeing all of the last load, and the next load gives the warnings.
    const quiet = { context: { ...context, warn() {} }, links: links?.detached(), anchorChecks: new Map() };
    const scope = await this.#reopen(entries, quiet);
    const edited = new Map<string, Document>();
    let hasNewFields = false;
    for (const old of new Set(entries.map(({ source }) => source.placed.document))) {
      const document = await readAlone(old, scope.folder, scope.context);
      // An editor may have emptied the file in order to write it.
      if (!document?.parsed || document.parsed.isPartial || document.text === '') return undefined;
      edited.set(old.path, document);
      hasNewFields ||= digestOf(document.data) !== digestOf(old.data);
    }
    if (hasNewFields) return this.#arrangeAnew(scope, edited, arrange);
    // In place, because a layout may know its entries by identity.
    for (const { source } of entries) source.placed.document = edited.get(source.placed.document.path) as Document;
    return entriesIn(scope);
  }

  /** The scope of these entries alone, with a new look at the files. */
  async #reopen(
    entries: PublishedEntry<Fields>[],
    request: LoadLinks & { context: SourceContext },
  ): Promise<RenderScope<Fields>> {
    const { options, publication } = this.#scope;
    const folder = await openFolder(options, request.context);
    return { ...this.#scope, ...request, folder, publication: { ...publication, entries } };
  }

  // An id, a URL and the loader's fields may rest on the fields, so the layout runs again. Only the edited entries are validated.
  async #arrangeAnew(
    { anchors: _outdated, ...scope }: RenderScope<Fields>,
    edited: Map<string, Document>,
    arrange: Arrange<Fields>,
  ): Promise<DocumentEntries<Fields>> {
    const read = { ...scope, documents: scope.documents.map((document) => edited.get(document.path) ?? document) };
    const { placed, arrangement } = await arrange(read);
    const isEdited = ({ document }: DocumentEntry<Fields>): boolean => edited.has(document.path);
    const keyOf = ({ document, id }: DocumentEntry<Fields>): string => `${document.path}\0${id}`;
    const validData = new Map(this.#scope.publication.entries.map(({ source }) => [keyOf(source.placed), source.data]));

    return entriesOf(placed.filter(isEdited), scope.folder, async (valid) => {
      const all = placed.flatMap((one) => {
        if (isEdited(one)) return valid.filter((source) => source.placed === one);
        const data = validData.get(keyOf(one));
        return data ? { placed: one, data } : [];
      });
      const publication = await arrangement.publish(all);
      const entries = publication.entries.filter(({ source }) => isEdited(source.placed));
      return { ...read, publication: { ...publication, entries } };
    });
  }

  /** The sound entries whose id no other file has claimed. */
  #entriesWithUniqueIds(): Map<string, PublishedEntry<Fields>> {
    const { entries } = this.#scope.publication;
    const byId = new Map(entries.map((entry) => [entry.id, entry]));
    for (const entry of entries) if (entry.problems?.length || byId.get(entry.id) !== entry) byId.delete(entry.id);
    for (const one of this.#placed) if (byId.get(one.id)?.source.placed !== one) byId.delete(one.id);
    return byId;
  }
}
