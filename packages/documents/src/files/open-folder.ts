import { posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { posixRelative } from '@loadstar/core/internal/node';
import type { SourceContext } from '@loadstar/core/live';
import type { FileOptions, LiveFileOptions } from '../options.ts';
import { aliasResolver } from './aliases.ts';
import { Folder } from './folder.ts';
import { localFiles } from './local-tree.ts';

type Place = Pick<FileOptions & LiveFileOptions, 'base' | 'from' | 'root' | 'charset'>;

export function toPath(place: string | URL): string {
  return place instanceof URL || place.startsWith('file:') ? fileURLToPath(place) : place;
}

/** Opens `base`, in the tree of `from` or else in the project, whose files may name an image by an alias. */
export async function openFolder(place: Place, context: SourceContext): Promise<Folder> {
  const { base = '', from, charset } = place;
  const root = resolve(toPath(context.site?.config.root ?? place.root ?? '.'));
  if (from) {
    const inTree = posix.normalize(`/${base}/`).slice(1, -1);
    return new Folder(await from.open(context), inTree, context, {
      root,
      charset,
      place,
      isRemote: from.remote !== false,
    });
  }
  const pathOf = (file: string): string => posixRelative(root, resolve(root, file));
  const path = pathOf(toPath(base));
  const resolveAlias = aliasResolver(root, context.site);
  const aliased = async (name: string): Promise<string[]> => (await resolveAlias(name)).map(pathOf);
  return new Folder(localFiles(root, path, context), path, context, { root, charset, place, isRemote: false, aliased });
}
