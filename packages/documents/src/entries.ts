import { copyOf } from '@loadstar/core/internal';
import type { RelatedEntries, SourceEntry } from '@loadstar/core/live';
import type { Document } from './files/document.ts';
import type { Folder } from './files/folder.ts';
import { fieldImage } from './files/images.ts';
import type { DocumentEntry, PublishedEntry } from './layout/layout.ts';
import { contentsOf } from './render/content.ts';
import type { RenderScope } from './render/scope.ts';

export type DocumentEntries<Fields> = RelatedEntries<Fields, Document['data']>;

/** `placed` as the engine takes them. `publish` gets those that pass `schema` and `filter`, and says what they become. */
export function entriesOf<Fields>(
  placed: DocumentEntry<Fields>[],
  folder: Folder,
  publish: (valid: PublishedEntry<Fields>['source'][]) => Promise<RenderScope<Fields>>,
): DocumentEntries<Fields> {
  return {
    entries: placed.map((one) => toEntry(one, folder)),
    async relate(entries) {
      const valid = new Map(
        entries.map((entry) => {
          const one = placed[entry.index] as DocumentEntry<Fields>;
          // Under `astro dev`, a broken file comes with the id of its last good version.
          return [{ placed: one.id === entry.id ? one : { ...one, id: entry.id }, data: entry.data }, entry];
        }),
      );
      const scope = await publish([...valid.keys()]);
      const contentOf = contentsOf(scope);
      return scope.publication.entries.map((entry) => ({
        from: valid.get(entry.source) as (typeof entries)[number],
        id: entry.id,
        fields: entry.fields,
        problems: entry.problems,
        content: contentOf(entry),
      }));
    },
  };
}

/** Some entries of an earlier load, as it published them. */
export function entriesIn<Fields>(scope: RenderScope<Fields>): DocumentEntries<Fields> {
  const { entries } = scope.publication;
  const contentOf = contentsOf(scope);
  const placed = [...new Set(entries.map(({ source }) => source.placed))];
  return {
    entries: placed.map((one) => toEntry({ ...one, fields: copyOf(one.fields) }, scope.folder)),
    relate: (valid) =>
      valid.flatMap((from) =>
        entries
          .filter(({ source }) => source.placed === placed[from.index])
          .map((entry) => ({ from, id: entry.id, fields: copyOf(entry.fields), content: contentOf(entry) })),
      ),
  };
}

function toEntry<Fields>(
  placed: DocumentEntry<Fields>,
  folder: Folder,
): SourceEntry<Partial<Fields>, Document['data']> {
  const { id, data, fields, document } = placed;
  const { path, parsed, problems = placed.problems } = document;
  return {
    id,
    data,
    fields,
    problems,
    untyped: parsed?.untyped,
    // For `filter`. What is rendered is settled once all entries are known.
    content: parsed?.body === undefined ? undefined : { markdown: parsed.body },
    location: {
      place: folder.files.describe(path),
      lineOf: (field) => (placed.lineOf ?? parsed?.lineOf)?.(field) ?? 1,
    },
    file: folder.files.fileOf?.(path),
    appearsAt: placed.appearsAt,
    findImage: (src) => fieldImage(src, placed, folder),
    lastModified: new Date(document.modifiedAt),
  };
}
