import { pathToFileURL } from 'node:url';
import { digestOf } from '@loadstar/core/internal/node';
import type { SourceContext } from '@loadstar/core/live';
import type { Document } from './document.ts';
import { openFolder, projectRoot } from './open-folder.ts';
import { readAlone } from './parse-cache.ts';
import type { RenderScope } from './render/scope.ts';

/**
 * Under `astro dev`: the scope of the last load, narrowed to the entries of `files`, which are read again. It gives
 * `undefined` if the fields of one have changed, since its id and URL, and the links to it, may rest on those.
 */
export async function editedScope<Fields>(
  last: RenderScope<Fields>,
  files: ReadonlySet<string>,
): Promise<RenderScope<Fields> | undefined> {
  const { options, publication } = last;
  const entries = publication.entries.filter(({ source }) =>
    files.has(last.folder.files.fileOf?.(source.placed.document.path) ?? ''),
  );
  if (entries.length === 0) return undefined;

  const context = withoutTraces(last.context);
  const folder = await openFolder(options, context);
  const root = pathToFileURL(`${projectRoot(options, context)}/`);
  const edited = new Map<string, Document>();
  for (const { source } of entries) {
    const old = source.placed.document;
    const document =
      edited.get(old.path) ?? (await readAlone(old, folder, await old.format.open({ site: context.site, root })));
    if (!document?.parsed || document.parsed.isPartial || digestOf(document.data) !== digestOf(old.data))
      return undefined;
    edited.set(old.path, document);
    // In place, because a layout may know its entries by identity.
    source.placed.document = document;
  }
  return { ...last, folder, context, publication: { ...publication, entries } };
}

/** Other collections go on seeing all of the last load, and the next load gives the warnings. */
function withoutTraces(context: SourceContext): SourceContext {
  const { site } = context;
  const links = site?.links && { ...site.links, offer() {}, dependOn() {} };
  return { ...context, warn() {}, site: site && { ...site, links } };
}
