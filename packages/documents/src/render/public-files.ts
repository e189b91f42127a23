import { posix } from 'node:path';
import { decodePath, liveSite } from '@loadstar/core/internal';
import { posixRelative } from '@loadstar/core/internal/node';
import { toPath } from '../files/open-folder.ts';
import { NO_ORIGIN } from '../links/paths.ts';
import type { RenderScope } from './scope.ts';

/**
 * Whether a browser finds a file of `public/` at a relative `src`, from the page at `permalink`. Without that, it may
 * if the path of such a file ends as `src` does.
 */
export async function isPublicFile(
  src: string,
  permalink: string | undefined,
  scope: RenderScope,
): Promise<'yes' | 'maybe' | 'no'> {
  scope.publicFiles ??= listPublicFiles(scope);
  const files = await scope.publicFiles;
  const { pathname = '' } = URL.parse(src, new URL(permalink ?? '/', NO_ORIGIN).href) ?? {};
  const path = decodePath(pathname);
  const namesakes = files.get(posix.basename(path)) ?? [];
  if (permalink === undefined) return namesakes.some((file) => file.endsWith(path)) ? 'maybe' : 'no';
  return namesakes.includes(path) ? 'yes' : 'no';
}

/** The paths at which they are served, by the name of the file. */
async function listPublicFiles({ options, context, folder }: RenderScope): Promise<Map<string, string[]>> {
  if (options.from) return new Map();
  const { publicDir, base = options.siteBase ?? liveSite()?.config.base ?? '/' } = context.site?.config ?? {};
  const inProject = publicDir ? posixRelative(folder.root, toPath(publicDir)) : 'public';
  const byName = new Map<string, string[]>();
  for (const path of (await folder.files.list(inProject, ['**/*'])) ?? []) {
    const name = posix.basename(path);
    const namesakes = byName.get(name) ?? [];
    namesakes.push(posix.join('/', base, path.slice(inProject.length)));
    byName.set(name, namesakes);
  }
  return byName;
}
