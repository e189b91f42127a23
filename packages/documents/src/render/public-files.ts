import { posix, relative, sep } from 'node:path';
import { decodePath } from '@loadstar/core/internal';
import { projectRoot, toPath } from '../files/open-folder.ts';
import type { RenderScope } from './scope.ts';

const ANY_ORIGIN = 'https://site.invalid';

/**
 * Whether a browser finds a file of `public/` at a relative `src`, from the page at `permalink`. Without that, it may
 * if the path of such a file ends as `src` does.
 */
export async function isPublicFile<Fields>(
  src: string,
  permalink: string | undefined,
  scope: RenderScope<Fields>,
): Promise<'yes' | 'maybe' | 'no'> {
  scope.publicFiles ??= listPublicFiles(scope);
  const files = await scope.publicFiles;
  const { pathname = '' } = URL.parse(src, new URL(permalink ?? '/', ANY_ORIGIN).href) ?? {};
  const path = decodePath(pathname);
  if (permalink === undefined)
    return files.get(posix.basename(path))?.some((file) => file.endsWith(path)) ? 'maybe' : 'no';
  return files.get(posix.basename(path))?.includes(path) ? 'yes' : 'no';
}

/** The paths at which they are served, by the name of the file. */
async function listPublicFiles<Fields>({
  options,
  context,
  folder,
}: RenderScope<Fields>): Promise<Map<string, string[]>> {
  if (options.from) return new Map();
  const { publicDir, base = options.siteBase ?? '/' } = context.site?.config ?? {};
  const inProject = publicDir
    ? relative(projectRoot(options, context), toPath(publicDir)).replaceAll(sep, '/')
    : 'public';
  const byName = new Map<string, string[]>();
  for (const path of (await folder.files.list(inProject, ['**/*'])) ?? []) {
    const name = posix.basename(path);
    const namesakes = byName.get(name) ?? [];
    namesakes.push(posix.join('/', base, path.slice(inProject.length)));
    byName.set(name, namesakes);
  }
  return byName;
}
