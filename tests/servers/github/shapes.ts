// The REST replies. A test checks this file against GitHub's OpenAPI types.
import type { components } from '@octokit/openapi-types';
import { assetsOf, type Commit, createdAt, nodeId, type Push, type Release, type Repository } from './model.ts';

type Some<Value> = Value extends object ? { [Key in keyof Value]?: Some<Value[Key]> } : Value;
type Shape<Name extends keyof components['schemas']> = Some<components['schemas'][Name]>;

export const AVATAR = 'https://avatars.githubusercontent.com/u/1';

export function repositoryShape(repository: Repository): Shape<'full-repository'> {
  const { name, databaseId = 1, isPrivate = false } = repository;
  return {
    id: databaseId,
    full_name: name,
    html_url: `https://github.com/${name}`,
    stargazers_count: 7,
    private: isPrivate,
    default_branch: 'main',
    owner: { type: 'Organization' },
  };
}

export function releaseShape(repository: Repository, release: Release, withHtml: boolean): Shape<'release'> {
  return {
    node_id: nodeId(repository, release),
    html_url: `https://github.com/${repository.name}/releases/tag/${encodeURIComponent(release.tag)}`,
    name: release.name ?? null,
    tag_name: release.tag,
    body: release.body ?? null,
    ...(withHtml && release.html !== undefined && { body_html: release.html }),
    draft: release.draft ?? false,
    prerelease: release.prerelease ?? false,
    created_at: createdAt(release),
    published_at: release.publishedAt,
    author: { login: 'sample-user', html_url: 'https://github.com/sample-user', avatar_url: `${AVATAR}?v=4` },
    assets: assetsOf(repository, release).map(({ name, size, url }) => ({
      name,
      size,
      browser_download_url: url,
      content_type: 'application/zip',
      download_count: 3,
    })),
  };
}

export function eventShape(
  { repo, ref, before, head, createdAt: created_at }: Push,
  index: number,
  login: string,
): Shape<'event'> {
  return {
    id: String(index),
    type: 'PushEvent',
    actor: { login, avatar_url: AVATAR },
    repo: { name: repo },
    ...(!repo.startsWith(`${login}/`) && { org: { login: repo.split('/')[0] ?? '', avatar_url: AVATAR } }),
    payload: { repository_id: 1, push_id: index, ref, before, head },
    created_at,
  };
}

export function commitShape({ sha, message }: Commit): Shape<'commit'> {
  return { sha, commit: { message } };
}

const MODES = { link: { type: 'blob', mode: '120000' }, submodule: { type: 'commit', mode: '160000' } };

export function treeShape(
  tree: { path: string; sha: string; size?: number; kind?: keyof typeof MODES }[],
  truncated: boolean,
): Shape<'git-tree'> {
  return {
    truncated,
    tree: tree.map(({ kind, ...item }) => ({
      ...item,
      ...(item.size === undefined ? { type: 'tree', mode: '040000' } : { type: 'blob', mode: '100644' }),
      ...(kind && MODES[kind]),
    })),
  };
}
