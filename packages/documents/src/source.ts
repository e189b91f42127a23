import { type CollectionLoad, defineSource, type Source, type SourceContext } from '@loadstar/core/live';
import { type DocumentEntries, entriesOf } from './entries.ts';
import type { Folder } from './files/folder.ts';
import { listFiles, Patterns } from './files/listing.ts';
import { openFolder } from './files/open-folder.ts';
import { ParseCache } from './files/parse-cache.ts';
import { serveImagesOf } from './files/serve-images.ts';
import { BUILT_IN_FORMATS } from './formats/built-in.ts';
import { type Format, formatOf } from './formats/format.ts';
import { registeredFormats } from './formats/registered.ts';
import { LastLoad } from './last-load.ts';
import { arrangerFor } from './layout/arrange.ts';
import type { Layout } from './layout/layout.ts';
import { expectArea, linkAreaOf } from './links/area.ts';
import { offerBuiltPages } from './links/built-pages.ts';
import { joinLinks, type LoadLinks } from './links/stages.ts';
import { type FileOptions, fileChecks, type LiveFileOptions } from './options.ts';

type Options = FileOptions & LiveFileOptions;

/**
 * The source behind every loader of files: a tree, formats and a layout.
 * @example
 * const source = documentsSource({ base: 'src/content/notes' }, plainLayout('notes', '/notes/[id]/'), 'build');
 * const notes = defineCollection({ loader: toLoader(source) });
 */
export function documentsSource<Fields>(
  given: Options,
  layout: Layout<Fields>,
  mode: 'build' | 'live',
): Source<Fields> {
  // The options are not checked yet.
  const options = given ?? {};
  const { from } = options;
  const parseCache = new ParseCache();
  const arrange = arrangerFor(layout);
  const checks = fileChecks(options, mode === 'live');
  const linksByLoad = new WeakMap<CollectionLoad, LoadLinks>();
  let lastLoad: LastLoad<Fields> | undefined;

  const isPlaceValid = checks.base?.safeParse(options.base).success && checks.from?.safeParse(from).success;
  if (mode === 'build' && isPlaceValid) expectArea(linkAreaOf(options));
  if (mode === 'live' && isPlaceValid) serveImagesOf(options);

  function linksOf({ load }: SourceContext): LoadLinks {
    return linksByLoad.get(load) ?? { links: undefined, anchorChecks: new Map() };
  }

  async function load(context: SourceContext): Promise<DocumentEntries<Fields>> {
    const startedAt = Date.now();
    const folder = await openFolder(options, context);
    const formats = formatsOf(options, folder, context);
    const patterns = new Patterns(
      options.pattern,
      formats.filter(({ name }) => layout.formats?.includes(name) ?? true),
    );
    const files = await listFiles(folder, patterns, formats, layout, context);
    const documents = await parseCache.read(folder, files, context);
    const read = { options, folder, patterns, formats, documents, context, ...linksOf(context) };
    const { placed, arrangement } = await arrange(read);

    return entriesOf(placed, folder, async (valid) => {
      const scope = { ...read, publication: await arrangement.publish(valid) };
      if (!from && !context.load.isPreview) lastLoad = new LastLoad(startedAt, placed, scope);
      offerBuiltPages(scope);
      return scope;
    });
  }

  // A file's id may be in its front matter, so a visitor's id is looked up, and never made into a path.
  async function loadEntry(id: string, context: SourceContext): ReturnType<typeof load> {
    if (context.load.isPreview) return load(context);
    return (await lastLoad?.entry(id, { context, ...linksOf(context) }, parseCache)) ?? load(context);
  }

  return defineSource({
    name: layout.name,
    url: from?.url,
    headers: from?.headers,
    imageOrigins: from?.imageOrigins,
    unsentHeaders: from?.unsentHeaders,
    settings: [from?.name, from?.settings, String(options.base), options.pattern],
    remote: from ? (from.remote ?? {}) : false,
    options: { ...checks, ...layout.options },
    isLocal: !from,
    stages(load) {
      const { stages, ...links } = joinLinks(load, options);
      linksByLoad.set(load, links);
      return stages;
    },
    load,
    loadEntry: from ? undefined : loadEntry,
    loadEdited: async (files) => lastLoad?.edited(files, arrange),
  });
}

/** Of two formats with one extension, the first counts: the user's, then Loadstar's, then an integration's. */
function formatsOf({ formats = [], from }: Options, { files }: Folder, { site }: SourceContext): Format[] {
  const known = [...formats, ...BUILT_IN_FORMATS];
  const others = site?.entryTypes?.filter(({ extension }) => !formatOf(known, `a${extension}`)) ?? [];
  // What an integration renders cannot be sanitised, so it reads the site's own files alone.
  return from || !files.fileOf ? known : [...known, ...registeredFormats(others, files.fileOf)];
}
