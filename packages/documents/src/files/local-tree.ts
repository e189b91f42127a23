import { readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { tooManyBytes } from '@loadstar/core/internal';
import { fileVersion, posixRelative } from '@loadstar/core/internal/node';
import type { SourceContext, TreeFiles } from '@loadstar/core/live';
import { globSync } from 'tinyglobby';
import { isNegation } from './listing.ts';

/** The files of a project. Reading is synchronous, which for many small files is several times as fast. */
export function localFiles(root: string, base: string, { limits }: SourceContext): TreeFiles {
  // Each file is asked about several times in a load, and resolving its path costs more than a stat.
  const files = new Map<string, string>();
  const fileOf = (path: string): string => {
    const file = files.get(path) ?? resolve(root, path);
    files.set(path, file);
    return file;
  };
  const statOf = (path: string): Stats | undefined => {
    try {
      return statSync(fileOf(path), { throwIfNoEntry: false });
    } catch (error) {
      if (['ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE'].includes(Object(error).code)) return undefined;
      throw error;
    }
  };

  return {
    fileOf,
    describe: (path) => (path.startsWith('../../') ? fileOf(path) : path || '.'),
    async list(folder, patterns) {
      if (!statOf(folder)?.isDirectory()) return undefined;
      const wanted = patterns
        .filter((pattern) => !isNegation(pattern))
        .flatMap((pattern) => [pattern, pattern.normalize('NFD')]);
      const names = globSync([...new Set(wanted)], {
        cwd: fileOf(folder),
        expandDirectories: false,
        caseSensitiveMatch: false,
        ignore: wanted.some((pattern) => pattern.includes('node_modules')) ? [] : ['**/node_modules/**'],
      });
      return names.map((name) => (folder ? `${folder}/${name}` : name));
    },
    async version(path) {
      const stats = statOf(path);
      return stats?.isFile() ? fileVersion(stats) : undefined;
    },
    async read(path) {
      if ((statOf(path)?.size ?? 0) <= limits.maxBytes) return readFileSync(fileOf(path));
      throw tooManyBytes(limits.maxBytes);
    },
    // `base` may itself be a link to a folder elsewhere, and what is in that folder belongs to the tree.
    async realPath(path) {
      const real = realpathSync(fileOf(path));
      const inBase = posixRelative(realpathSync(fileOf(base)), real);
      if (inBase.startsWith('../')) return posixRelative(realpathSync(root), real);
      return base ? `${base}/${inBase}` : inBase;
    },
  };
}
