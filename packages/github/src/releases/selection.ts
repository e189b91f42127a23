import { LoaderError } from '@loadstar/core/live';
import { repoName } from '../api/connection.ts';
import { type ReleaseFilter, type RepoListOptions, timeOf, toRegExp } from '../options.ts';
import type { RawRelease, RawRepository } from './release.ts';

const MOST_ASKED = 100;

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function namesOf(repos: readonly string[]): string[] {
  const names = repos.map((written) => repoName(written) as string);
  return names.filter((name, index) => names.findIndex((other) => sameName(other, name)) === index);
}

/** The repositories to read. A visitor's filter can narrow the configured ones, and never add to them. */
export function reposFor(options: RepoListOptions, filter: ReleaseFilter): string[] {
  const configured = options.repos && namesOf(options.repos);
  if (!filter.repos && configured) return configured;
  const refuse = (message: string): LoaderError =>
    new LoaderError('INVALID_FILTER', message, { hint: 'Give `repos` to the loader, to the filter, or to both.' });
  if (!filter.repos) throw refuse('No repository was named');
  if (filter.repos.length > (configured?.length ?? 0) + MOST_ASKED)
    throw refuse(`The filter names more than ${MOST_ASKED} repositories`);
  return namesOf(filter.repos).map((name) => {
    const known = configured ? configured.find((other) => sameName(other, name)) : name;
    if (!known) throw refuse(`${name} is not among the loader's \`repos\``);
    return known;
  });
}

function sinceOf({ sinceDate, monthsBack }: ReleaseFilter): number {
  const now = new Date();
  const firstMonth = monthsBack && Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - monthsBack + 1);
  return Math.max(sinceDate === undefined ? 0 : timeOf(sinceDate), firstMonth || 0);
}

/** The releases that the options and the filter let through, newest publication first. */
export function selectReleases(releases: RawRelease[], options: RepoListOptions, filter: ReleaseFilter): RawRelease[] {
  const since = Math.max(sinceOf(options), sinceOf(filter));
  const pattern = options.tagPattern === undefined ? undefined : toRegExp(options.tagPattern);
  const published = (release: RawRelease): number => Date.parse(release.publishedAt ?? release.createdAt);
  // A release that is made while pages are read pushes another onto two of them.
  return [...new Map(releases.map((release) => [release.id, release])).values()]
    .filter((release) => !release.isDraft && published(release) >= since)
    .filter(
      (release) => (options.prereleases !== false || !release.isPrerelease) && (pattern?.test(release.tagName) ?? true),
    )
    .sort((a, b) => published(b) - published(a) || (a.tagName < b.tagName ? 1 : -1))
    .slice(0, options.limit);
}

/** Throws if GitHub has cut the list before it reached the options' date bound, or their `limit`. */
export function checkWhole(repository: RawRepository, options: RepoListOptions, filter: ReleaseFilter): void {
  const { releases, isCapped, nameWithOwner } = repository;
  if (!isCapped) return;
  const since = Math.max(sinceOf(options), sinceOf(filter));
  const oldest = releases.at(-1);
  if (oldest && Date.parse(oldest.publishedAt ?? oldest.createdAt) < since) return;
  if (selectReleases(releases, options, filter).length === options.limit) return;
  throw new LoaderError(
    'LIMIT_EXCEEDED',
    `GitHub lists only the latest ${releases.length} releases of ${nameWithOwner}`,
    {
      hint: 'Ask for no more than those, with `limit`, `sinceDate` or `monthsBack`.',
    },
  );
}
