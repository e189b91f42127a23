import { LoaderError, preview, type SourceContext } from '@loadstar/core/live';
import * as z from 'zod';
import { retryAfter } from '../api/rate-limits.ts';
import { encodePath, getJson } from '../api/rest.ts';

export interface Blob {
  sha: string;
  size: number;
}

export interface Listing {
  commit: string;
  /** By their paths under the tree's root. */
  files: Map<string, Blob>;
  /** Symbolic links. The content of each is the path that it leads to. */
  links: Map<string, Blob>;
  submodules: string[];
  /** What is at each path of the whole repository, in GitHub's word for its URL. */
  kinds: Map<string, 'blob' | 'tree'>;
  /** Whether `kinds` lacks some folders outside the tree, since the repository is too large to list at once. */
  isPartial: boolean;
}

const LINK_MODE = '120000';

const treeSchema = z.object({
  truncated: z.boolean(),
  tree: z.array(
    z.object({
      path: z.string(),
      mode: z.string(),
      type: z.string(),
      sha: z.string().regex(/^[\da-f]+$/),
      size: z.number().optional(),
    }),
  ),
});

/** The files under `root` in the commit that `ref` is at. While that stays the same, this is one request. */
export async function listFiles({ http }: SourceContext, repoUrl: string, ref: string, root: string): Promise<Listing> {
  const { body, place, status } = await http.text(`${repoUrl}/commits/${encodePath(ref)}`, {
    headers: { accept: 'application/vnd.github.sha' },
    allow: [409, 422],
    retryAfter,
  });
  if (status !== 200) {
    throw new LoaderError('NOT_FOUND', `${place} names no commit`, {
      hint: 'Check `ref`, and that the repository is not empty.',
      status,
    });
  }
  const commit = body.trim();
  if (!/^[\da-f]{40,64}$/.test(commit)) {
    throw new LoaderError('PARSE_ERROR', `${place} is ${preview(body)}, not the id of a commit`, {
      hint: "Check that `baseUrl` is the API's root.",
    });
  }

  const listing: Listing = {
    commit,
    files: new Map(),
    links: new Map(),
    submodules: [],
    kinds: new Map(),
    isPartial: false,
  };
  // A tree never changes, so its own id is its version.
  const read = async (sha: string, query: string) =>
    (await getJson(http, `${repoUrl}/git/trees/${sha}${query}`, treeSchema, { version: sha })).body;

  async function walk(sha: string, folder: string): Promise<void> {
    const whole = await read(sha, '?recursive=1');
    const { tree, truncated } = whole.truncated ? await read(sha, '') : whole;
    if (truncated) {
      throw new LoaderError('LIMIT_EXCEEDED', `GitHub cannot list all files of the folder "${folder}" in ${repoUrl}`, {
        hint: 'Split the folder.',
      });
    }
    const deeper: Promise<void>[] = [];
    for (const { path: name, mode, type, sha: id, size = 0 } of tree) {
      const full = folder + name;
      listing.kinds.set(full, type === 'blob' ? 'blob' : 'tree');
      const path = relativeTo(root, full);
      if (type === 'tree' && whole.truncated) {
        const isNeeded = path !== undefined || relativeTo(full, root) !== undefined;
        if (isNeeded) deeper.push(walk(id, `${full}/`));
        else listing.isPartial = true;
      }
      if (type === 'tree' || !path) continue;
      if (type !== 'blob') listing.submodules.push(path);
      else if (mode === LINK_MODE) listing.links.set(path, { sha: id, size });
      else listing.files.set(path, { sha: id, size });
    }
    await Promise.all(deeper);
  }

  await walk(commit, '');
  return listing;
}

/** Joins the parts of a path. An empty one is the root. */
export function join(...parts: string[]): string {
  return parts.filter(Boolean).join('/');
}

/** `undefined` if the path is not in the folder. */
export function relativeTo(folder: string, path: string): string | undefined {
  if (folder === '') return path;
  return `${path}/`.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}
