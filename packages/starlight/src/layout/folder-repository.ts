import { existsSync, realpathSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { TreeRepository } from '@loadstar/core';
import { posixRelative } from '@loadstar/core/internal/node';
import type { LayoutContext } from '@loadstar/documents';
import { encodePath, git } from '@loadstar/documents/internal';
import type { SiteSettings } from '../site-settings.ts';

/** What git prints, or `undefined` if there is no git, or no repository. */
async function askGit(folder: string, ...args: string[]): Promise<string | undefined> {
  const printed = await git(folder, ...args).catch(() => '');
  return printed.trim() || undefined;
}

/** `path`, as a URL under `folderUrl`. It may start with `../`. */
export function urlUnder(folderUrl: string, path: string): string {
  return new URL(`./${encodePath(path)}`, folderUrl.replace(/\/?$/, '/')).href;
}

/** As `urlUnder`, but `undefined` if `../` climbs out of `/edit/<branch>/`: the folder is then not in that repository. */
function urlOnBranch(editBaseUrl: string, path: string): string | undefined {
  const url = urlUnder(editBaseUrl, path);
  const [branch] = /^https?:\/\/[^/]+\/[^/]+\/.+?\/edit\/[^/]+\//.exec(urlUnder(editBaseUrl, '')) ?? [];
  return branch && !url.startsWith(branch) ? undefined : url;
}

/** A mounted folder of this machine as a repository. `editUrl` is the mount's own, if it has one. */
export async function folderRepository(
  { base, history }: LayoutContext,
  site: SiteSettings,
  editUrl: string | undefined,
): Promise<TreeRepository> {
  const folder = realpathSync(resolve(site.root, base));
  const [top, siteTop] = await Promise.all(
    [folder, site.root].map((one) => askGit(one, 'rev-parse', '--show-toplevel')),
  );
  const siteRoot = realpathSync(site.root);
  const root = top ?? commonFolder(folder, siteRoot);
  const prefix = posixRelative(root, folder);

  let folderUrl = editUrl;
  if (!folderUrl && site.editBaseUrl) {
    folderUrl =
      top === siteTop
        ? urlOnBranch(site.editBaseUrl, posixRelative(siteRoot, folder))
        : await editUrlOfClone(folder, prefix);
  }
  const fromFolder = (path: string): string => posix.relative(`/${prefix}`, `/${path}`);
  const editUrlOf = (path: string): string | undefined => folderUrl && urlUnder(folderUrl, fromFolder(path));

  return {
    pathOf: (path) => posix.join(prefix, posixRelative(resolve(site.root, base), resolve(site.root, path))),
    editUrlOf,
    urlOf(path) {
      // GitHub and GitLab show at /blob/ what they edit at /edit/, and redirect from there for a folder.
      const [, repository, file] = /^(https?:\/\/[^/]+\/[^/]+\/.+?)\/edit\/(.*)/.exec(editUrlOf(path) ?? '') ?? [];
      return repository && existsSync(resolve(root, path)) ? `${repository}/blob/${file}` : undefined;
    },
    async lastChanges(paths) {
      const log = await history();
      const dates = new Map<string, Date>();
      for (const path of paths) {
        const changes = 'files' in log ? log.files.get(fromFolder(path).normalize()) : undefined;
        if (changes) dates.set(path, changes.updatedAt);
      }
      return dates;
    },
  };
}

function commonFolder(one: string, other: string): string {
  return resolve(one, /^(\.\.(\/|$))*/.exec(posixRelative(one, other))?.[0] ?? '');
}

/** Where a folder of another repository, such as a submodule, is edited. Only GitHub's and GitLab's URLs are known. */
async function editUrlOfClone(folder: string, prefix: string): Promise<string | undefined> {
  const [remote = '', current, remoteDefault] = await Promise.all([
    askGit(folder, 'config', '--get', 'remote.origin.url'),
    askGit(folder, 'symbolic-ref', '--short', 'HEAD'),
    askGit(folder, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD'),
  ]);
  // A remote's URL may hold a token, so only its host and its path are taken.
  const [, host, repo] = /[@/](github\.com|gitlab\.com)[:/]([\w./-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  const branch = current ?? remoteDefault?.replace(/^origin\//, '');
  if (!host || !branch) return undefined;
  return urlUnder(`https://${host}/${repo}/${host === 'gitlab.com' ? '-/' : ''}edit`, posix.join(branch, prefix));
}
