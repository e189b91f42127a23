import { type EntryData, type EntrySchema, type TypedLoader, toLoader } from '@loadstar/core';
import { listableFiles } from '@loadstar/core/internal/node';
import type { CommitRelease } from './fields.ts';
import type { EntryReturnType, FieldsOf, RepoListOptions, UserCommitOptions, WithCommon } from './options.ts';
import { releasesSource } from './source.ts';

/**
 * Loads the releases of repositories at build time.
 * @example
 * defineCollection({ loader: githubReleasesLoader({ repos: ['withastro/astro'], entryReturnType: 'byRelease' }) });
 */
export function githubReleasesLoader<
  Type extends EntryReturnType = 'byRepository',
  Schema extends EntrySchema = EntrySchema<unknown>,
  Computed = unknown,
>(
  options: WithCommon<RepoListOptions<Type> & { repos: readonly string[] }, Schema, Computed, FieldsOf<Type>>,
): TypedLoader<NoInfer<EntryData<Schema, Computed, FieldsOf<Type>>>>;
/**
 * Loads a user's recent releases, found in the messages of their pushed commits, at build time.
 * @example
 * defineCollection({ loader: githubReleasesLoader({ mode: 'userCommit', username: 'octocat' }) });
 */
export function githubReleasesLoader<Schema extends EntrySchema = EntrySchema<unknown>, Computed = unknown>(
  options: WithCommon<UserCommitOptions, Schema, Computed, CommitRelease>,
): TypedLoader<NoInfer<EntryData<Schema, Computed, CommitRelease>>>;
export function githubReleasesLoader(options: object): TypedLoader<unknown> {
  return toLoader(releasesSource(options, 'build', listableFiles), options);
}
