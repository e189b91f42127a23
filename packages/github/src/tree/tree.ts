import { count, remoteChecks, tooManyBytes } from '@loadstar/core/internal';
import { isNotFound, LoaderError, optionsError, type RemoteOptions, type Tree } from '@loadstar/core/live';
import * as z from 'zod';
import {
  addressesOf,
  type ConnectionOptions,
  connectionChecks,
  connectionOf,
  missingRepository,
  repoName,
  repoOption,
} from '../api/connection.ts';
import { Blobs } from './blobs.ts';
import { Links } from './links.ts';
import { type Blob, join, listFiles } from './listing.ts';
import { openRepository } from './repository.ts';

export interface GithubTreeOptions extends ConnectionOptions, Omit<RemoteOptions, 'charset'> {
  /** `owner/repo`, or the repository's URL. */
  repo: string;
  /**
   * A branch, tag or commit.
   * @default the default branch
   */
  ref?: string | undefined;
  /**
   * The folder that is the tree's root. Includes and images cannot leave it.
   * @default the repository's root
   */
  path?: string | undefined;
}

// No system makes a longer path.
const LONGEST_LINK = 4096;

const noDots = (text: string): boolean => !text.split('/').includes('..');
// Files are bytes to the tree. Their `charset` is an option of the loader.
const { charset: _charset, ...treeChecks } = remoteChecks;
const checks = {
  ...treeChecks,
  ...connectionChecks,
  repo: repoOption,
  ref: z.string().min(1).refine(noDots, 'expected a branch, a tag or a commit').optional(),
  path: z.string().refine(noDots, 'expected a folder of the repository').optional(),
};

/**
 * A repository as the `from` of any loader of files. Each load reads one commit.
 * @example
 * documentsLoader({ from: githubTree({ repo: 'withastro/roadmap', ref: 'main' }), base: 'proposals' });
 */
export function githubTree(options: GithubTreeOptions): Tree {
  const error = optionsError('githubTree()', options, checks);
  if (error) throw error;
  const { repo: written, ref = 'HEAD', path = '', githubToken: _token, baseUrl: _url, ...remote } = options;
  const repo = repoName(written) as string;
  const root = join(...path.split('/').filter((name) => name !== '.'));
  const addresses = addressesOf(options);

  return {
    name: 'github',
    ...connectionOf(options),
    settings: [repo, ref, root],
    remote,
    async open(context) {
      const listing = await listFiles(context, `${addresses.rest}/repos/${repo}`, ref, root).catch((cause) => {
        throw isNotFound(cause) && cause.status === 404 ? missingRepository(repo, cause) : cause;
      });
      const blobs = new Blobs(context, addresses, repo);
      await blobs.prune(listing);
      const describe = (file: string): string => `${repo}/${join(root, file)}`;
      const readBlob = async (file: string, blob: Blob, maxBytes: number): Promise<Uint8Array> => {
        if (blob.size > maxBytes) throw tooManyBytes(maxBytes);
        return blobs.read(blob, listing.commit, join(root, file));
      };
      const links = new Links(listing, root, async (file, link) =>
        new TextDecoder().decode(await readBlob(file, link, LONGEST_LINK)),
      );
      const find = async (file: string): Promise<{ real: string; blob: Blob } | undefined> => {
        const real = await links.realPath(file);
        const blob = real === undefined ? undefined : listing.files.get(real);
        return real !== undefined && blob ? { real, blob } : undefined;
      };
      const listed = new Set<string>();

      return {
        describe,
        // A broken link needs a version, or it would be left out in silence, and `read` could not report it.
        version: async (file) => (await find(file))?.blob.sha ?? (listed.has(file) ? 'broken link' : undefined),
        // Such a link counts as leaving the tree, so that no include can use it.
        realPath: async (file) => (await find(file))?.real ?? `../${file}`,
        async preload(paths) {
          const found = await Promise.all(paths.map(find));
          await blobs.preload(found.flatMap((one) => one?.blob ?? []));
        },
        repository: () => openRepository(context, { addresses, repo, ref, root, listing }),
        async list(folder) {
          await blobs.preload([...listing.links.values()]);
          const { files, skipped } = await links.walk(folder);
          if (skipped[0] !== undefined) {
            const amount = count(skipped.length, 'submodule or linked folder', 'submodules or linked folders');
            const message = `${repo} has ${amount} whose files cannot be listed, such as ${join(root, skipped[0])}.`;
            context.warn(message, { kind: 'unlisted-folder' });
          }
          for (const file of files) listed.add(file);
          return files.length ? files : undefined;
        },
        async read(file) {
          const found = await find(file);
          if (found) return readBlob(found.real, found.blob, context.limits.maxBytes);
          throw new LoaderError('PARSE_ERROR', `${describe(file)} is a symbolic link to no file of the tree`, {
            hint: 'If it leads outside `path`, name the folder in `base` instead. Or leave it out with `pattern`.',
          });
        },
      };
    },
  };
}
