import {
  type EntryData,
  type EntrySchema,
  type RemoteOptions,
  type TypedLiveLoader,
  toLiveLoader,
} from '@loadstar/core/live';
import type { CommitRelease } from './fields.ts';
import type {
  EntryReturnType,
  FieldsOf,
  ReleaseFilter,
  ReleaseIdentifier,
  RepoListOptions,
  UserCommitOptions,
  WithCommon,
} from './options.ts';
import { releasesSource } from './source.ts';

/** `{ identifier }` gives a release whatever the options say, so only a loader by release has one kind of entry. */
type Reachable<Type> = [Type] extends ['byRelease'] ? 'byRelease' : EntryReturnType;

/**
 * Loads the releases of repositories at request time. Without `repos`, it serves any public repository.
 * @example
 * defineLiveCollection({ loader: liveGithubReleasesLoader({ repos: ['withastro/astro'], monthsBack: 3 }) });
 */
export function liveGithubReleasesLoader<
  Type extends EntryReturnType = 'byRepository',
  Schema extends EntrySchema = EntrySchema<unknown>,
  Computed = unknown,
>(
  options?: WithCommon<RepoListOptions<Type>, Schema, Computed, FieldsOf<Reachable<Type>>>,
): TypedLiveLoader<
  NoInfer<EntryData<Schema, Computed, FieldsOf<Reachable<Type>>>>,
  ReleaseFilter<Reachable<Type>>,
  { identifier: ReleaseIdentifier }
>;
/**
 * Loads a user's recent releases at request time.
 * @example
 * defineLiveCollection({ loader: liveGithubReleasesLoader({ mode: 'userCommit', username: 'octocat' }) });
 */
export function liveGithubReleasesLoader<Schema extends EntrySchema = EntrySchema<unknown>, Computed = unknown>(
  options: WithCommon<UserCommitOptions, Schema, Computed, CommitRelease>,
): TypedLiveLoader<NoInfer<EntryData<Schema, Computed, CommitRelease>>>;
export function liveGithubReleasesLoader(options: RemoteOptions = {}): unknown {
  return toLiveLoader(releasesSource(options, 'live'), { ...options, maxAge: options.maxAge ?? 60 });
}
