import { tooManyBytes } from '@loadstar/core/internal';
import {
  count,
  isNotFound,
  LoaderError,
  optionsError,
  type RemoteOptions,
  remoteChecks,
  type Tree,
} from '@loadstar/core/live';
import * as z from 'zod';
import {
  addressesOf,
  type ConnectionOptions,
  connectionChecks,
  identityOf,
  repoName,
  repoOption,
} from '../api/connection.ts';
import { Blobs } from './blobs.ts';
import { type Blob, listFiles } from './listing.ts';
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

/** A repository as the `from` of any loader of files. Each load reads one commit. */
export function githubTree(options: GithubTreeOptions): Tree {
  const error = optionsError('githubTree()', options, checks);
  if (error) throw error;
  const { repo: written, ref = 'HEAD', path = '', githubToken: _token, baseUrl: _url, ...remote } = options;
  const repo = repoName(written) as string;
  const root = path
    .split('/')
    .filter((name) => name && name !== '.')
    .join('/');
  const addresses = addressesOf(options);
  const inRepo = (file: string): string => [root, file].filter(Boolean).join('/');

  return {
    name: 'github',
    ...identityOf(options),
    settings: [repo, ref, root],
    remote,
    async open(context) {
      const listing = await listFiles(context, `${addresses.rest}/repos/${repo}`, ref, root).catch((cause) => {
        if (!isNotFound(cause) || cause.status !== 404) throw cause;
        throw new LoaderError('NOT_FOUND', `The repository ${repo} does not exist, or is private`, {
          hint: 'A private one needs a token that can read it.',
          cause,
        });
      });
      const { commit, files, links } = listing;
      const blobs = new Blobs(context, addresses, repo);
      await blobs.prune(listing);

      return {
        describe: (file) => `${repo}/${inRepo(file)}`,
        version: async (file) => files.get(file)?.sha,
        preload: (paths) => blobs.preload(paths.flatMap((file) => files.get(file) ?? [])),
        repository: () => openRepository(context, { addresses, repo, ref, root, listing }),
        async list(folder) {
          const isInside = (file: string): boolean => folder === '' || file.startsWith(`${folder}/`);
          const skipped = links.filter(isInside);
          if (skipped.length)
            context.warn(
              `${repo} has ${count(skipped.length, 'symbolic link or submodule', 'symbolic links or submodules')}, such as ${inRepo(skipped[0] as string)}. They are not followed.`,
            );
          const found = [...files.keys()].filter(isInside);
          return found.length ? found : undefined;
        },
        async read(file) {
          const blob = files.get(file) as Blob;
          const { maxBytes } = context.limits;
          if (blob.size > maxBytes) {
            throw tooManyBytes(maxBytes);
          }
          return blobs.read(blob, `${commit}/${inRepo(file).split('/').map(encodeURIComponent).join('/')}`);
        },
      };
    },
  };
}
