import { inspectStorage, type ListableStorage } from '@loadstar/core/internal';
import {
  defineSource,
  type RemoteOptions,
  type Source,
  type SourceContext,
  type SourceEntry,
} from '@loadstar/core/live';
import { addressesOf, connectionOf } from '../api/connection.ts';
import type { CommitRelease } from '../fields.ts';
import { toRegExp, type UserCommitOptions, userCommitChecks } from '../options.ts';
import { History, type KnownPush, keyOf } from './history.ts';
import { addPushes } from './look-up.ts';
import { migration } from './migration.ts';
import { type Commit, eventsUrl, recentPushes } from './pushes.ts';

const BRANCHES = ['main', 'master', 'latest', 'stable', 'release', 'dev'];
const VERSION = /(?<![\d.])v?(\d+\.\d+\.\d+(?:-[\w-]+(?:\.[\w-]+)*)?(?:\+[\w-]+(?:\.[\w-]+)*)?)/;
// GitHub lists a push for 30 days, and a stored list may stand in for GitHub for 30 more.
const NEEDED_FOR_MS = 60 * 24 * 3600 * 1000;

/** Gives the storage of a build that has no `cache` option. */
export type DefaultStorage = (cacheDir: URL) => ListableStorage;

export function userCommitSource(
  options: UserCommitOptions & RemoteOptions,
  defaultStorage?: DefaultStorage,
): Source<CommitRelease, CommitRelease> {
  const addresses = addressesOf(options);
  const events = eventsUrl(addresses, options.username);
  const migrate = migration(events);

  async function openHistory(context: SourceContext): Promise<History> {
    const storage = options.cache ?? (context.site && defaultStorage?.(context.site.config.cacheDir));
    const inspector = storage && inspectStorage(storage);
    const history = new History(context, addresses.rest, options.username);
    await history.read(options.clearStore ? undefined : inspector);
    await migrate(history, context, inspector);
    return history;
  }

  async function load(context: SourceContext): Promise<SourceEntry<CommitRelease, CommitRelease>[]> {
    const { keyword = 'release', branches = BRANCHES } = options;
    const refs = branches.map((branch) => (branch.startsWith('refs/') ? branch : `refs/heads/${branch}`));
    const pattern = toRegExp(options.tagNameRegex ?? VERSION);
    const tagIn = ({ subject }: Commit): RegExpExecArray | null =>
      subject.toLowerCase().includes(keyword.toLowerCase()) ? pattern.exec(subject) : null;

    const history = await openHistory(context);
    const recent = await recentPushes(context, events);
    const listed = new Set(recent.map(keyOf));
    const isExpired = (push: KnownPush): boolean =>
      !listed.has(keyOf(push)) && Date.now() - Date.parse(push.createdAt) > NEEDED_FOR_MS;
    try {
      const wanted = recent.filter(({ ref }) => refs.includes(ref));
      // A `fetch` of the user's may add a token, and so reach private repositories.
      const settings = { checksRepository: options.fetch !== undefined, allowsTooLarge: options.onMissing === 'warn' };
      await addPushes(history, wanted, context, addresses, settings);
    } finally {
      // Options may change, so any push that names a version is kept too.
      for (const push of history.pushes.values())
        if (push.commits.some((commit) => tagIn(commit) || VERSION.test(commit.subject))) push.isKept = true;
      await history.save(isExpired);
    }

    const shown = [...history.pushes.values()]
      .filter((push) => refs.includes(push.ref) && (!options.clearStore || listed.has(keyOf(push))))
      .sort((a, b) => b.createdAt.localeCompare(a.createdAt) || (keyOf(a) < keyOf(b) ? -1 : 1));
    const releases = new Map<string, CommitRelease>();
    // Newest first, so that a commit which reached several branches ends up with the date of its first push.
    for (const push of shown) {
      for (const commit of push.commits) {
        const tag = tagIn(commit);
        const release = tag && toRelease(push, commit, tag, addresses.web);
        if (release) releases.set(release.id, release);
      }
    }
    return [...releases.values()]
      .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
      .map((data) => ({
        id: options.generateId ? options.generateId({ id: data.id, data }) : data.id,
        data,
        fields: data,
        location: { place: data.commitUrl },
      }));
  }

  return defineSource({
    name: 'github-releases',
    ...connectionOf(options),
    settings: { username: String(options.username).toLowerCase() },
    options: userCommitChecks,
    load,
  });
}

function toRelease(
  { repo, actor, org, createdAt }: KnownPush,
  { sha, subject }: Commit,
  [tagName, version]: RegExpExecArray,
  web: string,
): CommitRelease {
  const [repoOwner = '', repoName = ''] = repo.split('/');
  const repoUrl = `${web}/${repo}`;
  return {
    id: `${repo}/${sha}`,
    url: `${repoUrl}/releases/tag/${encodeURIComponent(tagName)}`,
    tagName,
    versionNum: version ?? tagName,
    repoOwner,
    repoName,
    repoNameWithOwner: repo,
    repoUrl,
    commitMessage: subject,
    commitSha: sha,
    commitUrl: `${repoUrl}/commit/${sha}`,
    actorLogin: actor.login,
    actorAvatarUrl: actor.avatarUrl,
    isOrg: org !== undefined,
    ...(org && { orgLogin: org.login, orgAvatarUrl: org.avatarUrl }),
    createdAt,
    date: new Date(createdAt),
  };
}
