import { pathToFileURL } from 'node:url';
import { digestOf } from '@loadstar/core/internal/node';
import { type DocumentEntries, entriesIn, entriesOf } from './entries.ts';
import type { Document } from './files/document.ts';
import { openFolder, projectRoot } from './files/open-folder.ts';
import { readAlone } from './files/parse-cache.ts';
import type { Arrange } from './layout/arrange.ts';
import type { DocumentEntry } from './layout/layout.ts';
import type { RenderScope } from './render/scope.ts';

/** Under `astro dev`: the entries of `files`, which are read again. All other entries count as the last load left them. */
export async function editedEntries<Fields>(
  last: RenderScope<Fields>,
  files: ReadonlySet<string>,
  arrange: Arrange<Fields>,
): Promise<DocumentEntries<Fields> | undefined> {
  const { options, publication } = last;
  const entries = publication.entries.filter(({ source }) =>
    files.has(last.folder.files.fileOf?.(source.placed.document.path) ?? ''),
  );
  if (entries.length === 0) return undefined;

  // Other collections go on seeing all of the last load, and the next load gives the warnings.
  const context = { ...last.context, warn() {} };
  const links = last.links && { ...last.links, offer() {}, dependOn() {} };
  const folder = await openFolder(options, context);
  const root = pathToFileURL(`${projectRoot(options, context)}/`);
  const edited = new Map<string, Document>();
  let hasNewFields = false;
  for (const old of new Set(entries.map(({ source }) => source.placed.document))) {
    const document = await readAlone(old, folder, await old.format.open({ site: context.site, root }));
    // An editor may have emptied the file in order to write it.
    if (!document?.parsed || document.parsed.isPartial || document.text === '') return undefined;
    edited.set(old.path, document);
    hasNewFields ||= digestOf(document.data) !== digestOf(old.data);
  }

  const scope = { ...last, folder, context, links, anchorChecks: new Map() };
  if (hasNewFields) return arrangedAnew(scope, edited, arrange);
  // In place, because a layout may know its entries by identity.
  for (const { source } of entries) source.placed.document = edited.get(source.placed.document.path) as Document;
  return entriesIn({ ...scope, publication: { ...publication, entries } });
}

// An id, a URL and the loader's fields may rest on the fields, so the layout runs again. Only the edited entries are validated.
async function arrangedAnew<Fields>(
  { publication: before, anchors: _, ...last }: RenderScope<Fields>,
  edited: Map<string, Document>,
  arrange: Arrange<Fields>,
): Promise<DocumentEntries<Fields>> {
  const read = { ...last, documents: last.documents.map((document) => edited.get(document.path) ?? document) };
  const { placed, arrangement } = await arrange(read);
  const isEdited = ({ document }: DocumentEntry<Fields>): boolean => edited.has(document.path);
  const keyOf = ({ document, id }: DocumentEntry<Fields>): string => `${document.path}\0${id}`;
  const validData = new Map(before.entries.map(({ source }) => [keyOf(source.placed), source.data]));

  return entriesOf(placed.filter(isEdited), last.folder, async (valid) => {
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
