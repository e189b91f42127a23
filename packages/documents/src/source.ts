import { pathToFileURL } from 'node:url';
import { copyOf } from '@loadstar/core/internal';
import {
  defineSource,
  type RelatedEntries,
  type Source,
  type SourceContext,
  type SourceEntry,
} from '@loadstar/core/live';
import type { Document } from './document.ts';
import { editedScope } from './edited.ts';
import type { Folder } from './folder.ts';
import { type Format, formatOf } from './format.ts';
import { BUILT_IN_FORMATS } from './formats/built-in.ts';
import { registeredFormats } from './formats/registered.ts';
import { addGitDates } from './git-dates.ts';
import { type History, historyReader } from './git-history.ts';
import { fieldImage } from './images.ts';
import type { DocumentEntry, Layout } from './layout.ts';
import { linkAreaOf } from './links/area.ts';
import { listFiles, Patterns } from './listing.ts';
import { openFolder, projectRoot } from './open-folder.ts';
import { type FileOptions, fileChecks, type LiveFileOptions } from './options.ts';
import { ParseCache } from './parse-cache.ts';
import { RecentLoad } from './recent-load.ts';
import { contentsOf } from './render/content.ts';
import type { RenderScope } from './render/scope.ts';
import { permalinkOf } from './routes.ts';

type Options = FileOptions & LiveFileOptions;

/** The source behind every loader of files: a tree, formats and a layout. */
export function documentsSource<Fields>(
  given: Options,
  layout: Layout<Fields>,
  mode: 'build' | 'live',
): Source<Fields> {
  // The options are not checked yet.
  const options = given ?? {};
  const { from } = options;
  const parseCache = new ParseCache();
  const readHistory = historyReader();
  let recent: RecentLoad<Fields> | undefined;
  let lastBuilt: RenderScope<Fields> | undefined;

  async function load(context: SourceContext): Promise<RelatedEntries<Fields, Document['data']>> {
    const startedAt = Date.now();
    const root = projectRoot(options, context);
    const folder = await openFolder(options, context);
    const formats = formatsOf(options, folder, context);
    const patterns = new Patterns(
      options.pattern,
      formats.filter(({ name }) => layout.formats?.includes(name) ?? true),
    );
    const files = await listFiles(folder, patterns, formats, layout, context);
    const ownFolder = folder.files.fileOf?.(folder.base);
    const history = async (): Promise<History> =>
      ownFolder
        ? readHistory(
            ownFolder,
            formats.flatMap(({ extensions }) => extensions),
          )
        : { missing: 'repository' };
    const documents = await parseCache.read(folder, files, context, pathToFileURL(`${root}/`));

    const urls = context.site?.config ?? {
      base: options.siteBase ?? '/',
      trailingSlash: options.trailingSlash ?? 'ignore',
    };
    const base = pathToFileURL(`${ownFolder ?? `/${folder.base}`}/`);
    const arrangement = await layout.open({
      site: context.site,
      warn: context.warn,
      files: folder.files,
      base: folder.base,
      documents,
      history,
      toPermalink: (path) => permalinkOf(path, urls),
      customId: ({ name, data, problems }) =>
        options.generateId && !problems
          ? (options.generateId({ entry: name, base, data: copyOf(data) })?.toString() ?? '')
          : undefined,
    });
    const placed = arrangement.place(documents);
    if (options.gitDates) addGitDates(placed, await history(), context.warn);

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
        const publication = await arrangement.publish([...valid.keys()]);
        const scope = { options, folder, patterns, formats, documents, publication, context };
        if (mode === 'live' && !from) recent = new RecentLoad(startedAt, placed, scope);
        if (mode === 'build' && !from) lastBuilt = scope;
        const contentOf = contentsOf(scope);
        return publication.entries.map((entry) => ({
          from: valid.get(entry.source) as (typeof entries)[number],
          id: entry.id,
          fields: entry.fields,
          problems: entry.problems,
          content: contentOf(entry),
        }));
      },
    };
  }

  // A file's id may be in its front matter, so a visitor's id is looked up, and never made into a path.
  async function loadEntry(id: string, context: SourceContext): ReturnType<typeof load> {
    const [scope, entry] = [recent?.scope, recent?.find(id)];
    if (!scope || !entry) return load(context);
    const { placed } = entry.source;
    const folder = await openFolder(options, context);
    if (!(await parseCache.isCurrent(placed.document, folder))) return load(context);
    return entriesIn({ ...scope, publication: { ...scope.publication, entries: [entry] }, folder, context });
  }

  async function loadEdited(files: ReadonlySet<string>): Promise<Awaited<ReturnType<typeof load>> | undefined> {
    const scope = lastBuilt && (await editedScope(lastBuilt, files));
    return scope && entriesIn(scope);
  }

  return defineSource({
    name: layout.name,
    url: from?.url,
    headers: from?.headers,
    imageOrigins: from?.imageOrigins,
    settings: [from?.name, from?.settings, String(options.base), options.pattern],
    remote: from ? (from.remote ?? {}) : false,
    options: { ...fileChecks(options, mode === 'live'), ...layout.options },
    linkArea: () => linkAreaOf(options),
    load,
    loadEntry: from ? undefined : loadEntry,
    loadEdited,
  });
}

/** Of two formats with one extension, the first counts: the user's, then Loadstar's, then an integration's. */
function formatsOf({ formats = [], from }: Options, { files }: Folder, { site }: SourceContext): Format[] {
  const known = [...formats, ...BUILT_IN_FORMATS];
  const others = site?.entryTypes?.filter(({ extension }) => !formatOf(known, `a${extension}`)) ?? [];
  // What an integration renders cannot be sanitised, so it reads the site's own files alone.
  return from || !files.fileOf ? known : [...known, ...registeredFormats(others, files.fileOf)];
}

/** Some entries of an earlier load, as it published them. */
function entriesIn<Fields>(scope: RenderScope<Fields>): RelatedEntries<Fields, Document['data']> {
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
