import { pathToFileURL } from 'node:url';
import { copyOf, liveSite } from '@loadstar/core/internal';
import { type History, historyReader } from '../files/git-history.ts';
import { type RenderScope, servesDrafts } from '../render/scope.ts';
import { addGitDates } from './git-dates.ts';
import type { Arrangement, DocumentEntry, Layout } from './layout.ts';
import { permalinkOf } from './routes.ts';

export type Arrange<Fields> = (
  read: Omit<RenderScope<Fields>, 'publication'>,
) => Promise<{ placed: DocumentEntry<Fields>[]; arrangement: Arrangement<Fields> }>;

/** Returns a function that has the layout make entries of the documents of one load. */
export function arrangerFor<Fields>(layout: Layout<Fields>): Arrange<Fields> {
  const readHistory = historyReader();
  return async ({ options, folder, formats, documents, context }) => {
    const ownFolder = folder.files.fileOf?.(folder.base);
    const extensions = formats.flatMap((format) => format.extensions);
    const history = async (): Promise<History> =>
      ownFolder ? readHistory(ownFolder, extensions) : { missing: 'repository' };
    const urls = context.site?.config ?? {
      base: options.siteBase ?? liveSite()?.config.base ?? '/',
      trailingSlash: options.trailingSlash ?? liveSite()?.config.trailingSlash ?? 'ignore',
    };
    const base = pathToFileURL(`${ownFolder ?? `/${folder.base}`}/`);
    const arrangement = await layout.open({
      site: context.site,
      warn: context.warn,
      files: folder.files,
      base: folder.base,
      documents,
      history,
      servesDrafts: servesDrafts({ options, context }),
      toPermalink: (path) => permalinkOf(path, urls),
      customId: ({ name, data, problems }) =>
        options.generateId && !problems
          ? (options.generateId({ entry: name, base, data: copyOf(data) })?.toString() ?? '')
          : undefined,
    });
    const placed = arrangement.place(documents);
    if (options.gitDates) addGitDates(placed, await history(), context.warn);
    return { placed, arrangement };
  };
}
