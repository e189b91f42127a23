import type { Source } from '@loadstar/core/live';
import { type DefaultStorage, userCommitSource } from './commits/source.ts';
import type { RepoListOptions, UserCommitOptions } from './options.ts';
import { repoListSource } from './releases/source.ts';

export function releasesSource(
  given: object | undefined,
  mode: 'build' | 'live',
  defaultStorage?: DefaultStorage,
): Source {
  // The options are not checked yet.
  const options = (given ?? {}) as RepoListOptions | UserCommitOptions;
  if (options.mode === 'userCommit') return userCommitSource(options, defaultStorage) as Source;
  return repoListSource(options, mode) as Source;
}
