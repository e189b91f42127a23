import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { LoaderError } from '@loadstar/core/live';

export interface FileHistory {
  createdAt: Date;
  /** A commit that only moves the file does not count. */
  updatedAt: Date;
  /** The place of that update in the log, counted from the first commit. */
  order: number;
}

/** The history of each file by its path under one folder, or why there is none. With `git`, a repository is there that git cannot read. */
export type History = { files: Map<string, FileHistory> } | { missing: 'repository' | 'shallow' | 'git' };

const UNREACHABLE = {
  shallow: {
    cause: 'this is a shallow clone',
    remedy: 'Run `git fetch --unshallow`, or in GitHub Actions set `fetch-depth: 0`',
  },
  git: { cause: 'git is not installed, or refuses this repository', remedy: 'See what `git status` says' },
};

/** Throws if the files have a history that cannot be read, since the pages would silently lack what `option` adds. */
export function checkHistory(history: History, option: string): void {
  if (!('missing' in history) || history.missing === 'repository') return;
  const { cause, remedy } = UNREACHABLE[history.missing];
  throw new LoaderError('INVALID_OPTIONS', `\`${option}\` needs the history of the files, but ${cause}`, {
    hint: `${remedy}. To do without, set \`${option}: false\`.`,
  });
}

/** What git prints. */
export async function git(folder: string, ...args: string[]): Promise<string> {
  // A user's settings must not change what is printed.
  const settings = ['log.showSignature=false', 'log.showRoot=true', 'diff.relative=false', 'log.follow=false'];
  const options = { cwd: folder, maxBuffer: 2 ** 30 };
  return (await promisify(execFile)('git', [...settings.flatMap((one) => ['-c', one]), ...args], options)).stdout;
}

/** Returns a function that reads the history of a folder's files with these extensions, once for each commit. */
export function historyReader(): (folder: string, extensions: readonly string[]) => Promise<History> {
  let latest: { state: string; files: Promise<Map<string, FileHistory>> } | undefined;
  return async (folder, extensions) => {
    const state = await git(folder, 'rev-parse', '--is-shallow-repository', '--show-prefix', 'HEAD').catch(() => '');
    const [isShallow, prefix = ''] = state.split('\n');
    if (state === '') return { missing: (await isUnreadable(folder)) ? 'git' : 'repository' };
    // In a shallow clone, every old file seems to date from the same commit.
    if (isShallow === 'true') return { missing: 'shallow' };
    if (latest?.state !== state) latest = { state, files: readLog(folder, prefix, extensions) };
    return latest.files.then(
      (files) => ({ files }),
      (error) => {
        latest = undefined;
        throw error;
      },
    );
  };
}

/** Whether the folder is in a repository that git does not open. One with no commit yet does open. */
async function isUnreadable(folder: string): Promise<boolean> {
  const opens = await git(folder, 'rev-parse', '--git-dir').then(Boolean, () => false);
  return !opens && isUnderGit(folder);
}

function isUnderGit(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isUnderGit(dirname(folder)));
}

async function readLog(
  folder: string,
  prefix: string,
  extensions: readonly string[],
): Promise<Map<string, FileHistory>> {
  // The whole repository, since a file may have been moved here from any folder.
  const paths = extensions.map((extension) => `:(top,icase)*${extension}`);
  const format = ['--format=%x01%aI', '--name-status', '--find-renames', '-l0', '-z'];
  const log = await git(folder, 'log', '--reverse', '--date-order', '--full-history', ...format, '--', ...paths);

  const files = new Map<string, FileHistory>();
  for (const [order, commit] of log.split('\x01').entries()) {
    const [written = '', ...words] = commit.split('\0');
    const date = new Date(written);
    // Two files may swap names in one commit, so all are looked up before any is set.
    const touched: [string, FileHistory][] = [];
    for (let index = 0; index < words.length - 1; index += 2) {
      const status = words[index]?.trim() ?? '';
      const before = words[index + 1] ?? '';
      // A rename has two paths.
      if (status.startsWith('R')) index++;
      const after = words[index + 1] ?? '';
      if (status === 'D') continue;
      // The old name keeps this record too, for an edit on a branch that has not seen the move.
      const history = (status === 'A' ? undefined : files.get(before)) ?? { createdAt: date, updatedAt: date, order };
      const isOnlyMoved = status === 'R100';
      if (!isOnlyMoved) history.order = order;
      if (!isOnlyMoved && date > history.updatedAt) history.updatedAt = date;
      touched.push([after, history]);
    }
    for (const [path, history] of touched) files.set(path, history);
  }
  const inFolder = [...files].filter(([path]) => path.startsWith(prefix));
  return new Map(inFolder.map(([path, history]) => [path.slice(prefix.length).normalize('NFC'), history]));
}
