import { createHash } from 'node:crypto';

export const TOKEN = 'stand-in-github-token-0123456789';

export interface Release {
  tag: string;
  name?: string | null;
  body?: string | null;
  html?: string;
  draft?: boolean;
  prerelease?: boolean;
  createdAt?: string;
  publishedAt: string | null;
  assets?: number;
  /** Only for a release from before late 2021, which has two node ids. */
  nodeIds?: { old: string; next: string };
}

export interface Commit {
  sha: string;
  message: string;
  parents: string[];
}

export interface Repository {
  name: string;
  databaseId?: number;
  formerName?: string;
  isPrivate?: boolean;
  releases?: Release[];
  /** Oldest first. */
  commits?: Commit[];
  files?: Record<string, string | Uint8Array>;
  /** Those of `files` that are a symbolic link, whose content is its target, or a submodule. */
  kinds?: Record<string, 'link' | 'submodule'>;
  /** When each of `files` was last committed. */
  committedAt?: Record<string, string>;
}

export interface Push {
  repo: string;
  ref: string;
  before: string;
  head: string;
  createdAt: string;
}

export const sha1 = (content: string | Uint8Array): string => createHash('sha1').update(content).digest('hex');

export function blobId(content: string | Uint8Array): string {
  const bytes = Buffer.from(content);
  return sha1(Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes]));
}

export const BRANCHES = ['main', 'docs/next'];

/** The id of a folder of `files`. That of the root also serves as the id of their commit. */
export function treeId({ files = {} }: Repository, folder: string): string {
  return sha1(
    folder +
      Object.entries(files).flatMap(([path, content]) => (path.startsWith(folder) ? [path, blobId(content)] : [])),
  );
}

/** `isNext` stands for the header `X-Github-Next-Global-ID`. */
export function nodeId(repository: Repository, release: Release, isNext = false): string {
  if (release.nodeIds) return release.nodeIds[isNext ? 'next' : 'old'];
  return `RE_${sha1(repository.name + release.tag).slice(0, 14)}`;
}

export function releases(count: number): Release[] {
  return Array.from({ length: count }, (_, index) => ({
    tag: `v1.${index}.0`,
    body: `Notes ${index}`,
    html: `<p>Notes ${index}</p>`,
    publishedAt: new Date(Date.UTC(2024, 0, index + 1)).toISOString().replace('.000', ''),
  }));
}

export const createdAt = (release: Release): string =>
  release.createdAt ?? release.publishedAt ?? '2020-01-01T00:00:00Z';

/** As GitHub lists them: newest creation first, with drafts only for a token. */
export function listed(repository: Repository, hasToken: boolean): Release[] {
  return (repository.releases ?? [])
    .filter(({ draft }) => hasToken || !draft)
    .sort((a, b) => createdAt(b).localeCompare(createdAt(a)));
}

export function latest(repository: Repository): Release | undefined {
  return listed(repository, false).find(({ prerelease }) => !prerelease);
}

export function assetsOf(repository: Repository, { tag, assets = 0 }: Release) {
  return Array.from({ length: assets }, (_, size) => ({
    name: `file-${size}.zip`,
    size,
    url: `https://github.com/${repository.name}/releases/download/${tag}/file-${size}.zip`,
  }));
}

/** A commit and its ancestors, newest first. */
export function ancestry({ commits = [] }: Repository, head: string): Commit[] {
  const reached = new Set([head]);
  return commits
    .toReversed()
    .filter(({ sha, parents }) => reached.has(sha) && parents.every((parent) => reached.add(parent)));
}
