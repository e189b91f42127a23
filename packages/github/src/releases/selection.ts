import { LoaderError } from '@loadstar/core/live';
import { repoName } from '../api/connection.ts';
import { type ReleaseFilter, type RepoListOptions, timeOf, toRegExp } from '../options.ts';
import type { RawRelease, RawRepository } from './release.ts';

const MOST_IN_A_FILTER = 100;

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
  if (filter.repos.length > (configured?.length ?? 0) + MOST_IN_A_FILTER)
    throw refuse(`The filter names more than ${MOST_IN_A_FILTER} repositories`);
  return namesOf(filter.repos).map((name) => {
    const known = configured ? configured.find((other) => sameName(other, name)) : name;
    if (!known) throw refuse(`${name} is not among the loader's \`repos\``);
    return known;
  });
}

/** The latest of the date bounds. */
function sinceOf(...filters: ReleaseFilter[]): number {
  const now = new Date();
  const bounds = filters.flatMap(({ sinceDate, monthsBack }) => [
    sinceDate === undefined ? 0 : timeOf(sinceDate),
    monthsBack ? Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - monthsBack + 1) : 0,
  ]);
  return Math.max(0, ...bounds.filter(Number.isFinite));
}

function published(release: RawRelease): number {
  return Date.parse(release.publishedAt ?? release.createdAt);
}

/** The releases that the options and the filter let through, newest publication first. */
export function selectReleases(releases: RawRelease[], options: RepoListOptions, filter: ReleaseFilter): RawRelease[] {
  const since = sinceOf(options, filter);
  const pattern = options.tagPattern === undefined ? undefined : toRegExp(options.tagPattern);
  // A release that is made while pages are read pushes another onto two of them.
  return [...new Map(releases.map((release) => [release.id, release])).values()]
    .filter((release) => !release.isDraft && published(release) >= since)
    .filter((release) => options.prereleases !== false || !release.isPrerelease)
    .filter((release) => !pattern || pattern.test(release.tagName))
    .sort((a, b) => published(b) - published(a) || (a.tagName < b.tagName ? 1 : -1))
    .slice(0, options.limit);
}

/** Throws if GitHub has cut the list before it reached the options' date bound, or their `limit`. */
export function checkWhole(repository: RawRepository, options: RepoListOptions, filter: ReleaseFilter): void {
  const { releases, isCapped, nameWithOwner } = repository;
  if (!isCapped) return;
  const oldest = releases.at(-1);
  if (oldest && published(oldest) < sinceOf(options, filter)) return;
  if (selectReleases(releases, options, filter).length === options.limit) return;
  const message = `GitHub lists only the latest ${releases.length} releases of ${nameWithOwner}`;
  throw new LoaderError('LIMIT_EXCEEDED', message, {
    hint: 'Ask for no more than those, with `limit`, `sinceDate` or `monthsBack`.',
  });
}
