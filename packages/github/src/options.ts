import {
  type Checks,
  type EntrySchema,
  functionOption,
  type LoaderOptions,
  type RemoteOptions,
  readDate,
} from '@loadstar/core/live';
import * as z from 'zod';
import { type ConnectionOptions, connectionChecks, repoOption } from './api/connection.ts';
import type { CommitRelease, Release, RepositoryReleases } from './fields.ts';

export type EntryReturnType = 'byRepository' | 'byRelease';

/** Which releases, and in which form. A live collection's filter may give these too. */
export interface ReleaseFilter<Type = EntryReturnType> {
  /** `owner/repo`, or a repository's URL. */
  repos?: readonly string[] | undefined;
  /** Only releases that were published on or after this. */
  sinceDate?: Date | string | number | undefined;
  /** Only those of so many calendar months, in UTC, this one included. With `sinceDate`, the later bound wins. */
  monthsBack?: number | undefined;
  /** @default 'byRepository' */
  entryReturnType?: Type | undefined;
}

interface EitherMode<Fields> extends ConnectionOptions {
  /** The entry's id, in place of the usual one. `({ data }) => data.id` gives a release's node id. */
  generateId?: ((entry: { id: string; data: Fields }) => string) | undefined;
  /**
   * In the mode `userCommit`, leaves out entries that GitHub no longer lists. They stay in the cache.
   * @default false
   */
  clearStore?: boolean | undefined;
}

export interface RepoListOptions<Type = EntryReturnType>
  extends ReleaseFilter<Type>,
    EitherMode<FieldsOf<NoInfer<Type>>> {
  mode?: 'repoList' | undefined;
  /** @default true */
  prereleases?: boolean | undefined;
  /** Only releases whose tag matches this regular expression. */
  tagPattern?: string | RegExp | undefined;
  /** The most releases of each repository, after filtering. */
  limit?: number | undefined;
  /**
   * Adds each release's files.
   * @default false
   */
  assets?: boolean | undefined;
}

export interface UserCommitOptions extends EitherMode<CommitRelease> {
  mode: 'userCommit';
  username: string;
  /**
   * A word that the first line of the message must have, in any case. Empty for no filter.
   * @default 'release'
   */
  keyword?: string | undefined;
  /**
   * Finds the tag in that line. Its first group is `versionNum`.
   * @default a semantic version with an optional v
   */
  tagNameRegex?: string | RegExp | undefined;
  /** @default refs/heads/ and main, master, latest, stable, release or dev */
  branches?: readonly string[] | undefined;
}

export type FieldsOf<Type> = Type extends 'byRelease' ? Release : RepositoryReleases;

export type WithCommon<Own, Schema extends EntrySchema, Computed, Fields> = Own &
  LoaderOptions<Schema, Computed, NoInfer<Fields>> &
  RemoteOptions;

/** How `getLiveEntry` may name a release: its URL, its node id, or its parts. */
export type ReleaseIdentifier = string | { owner: string; repo: string; tagName: string };

/** `NaN` if it is no date. */
export function timeOf(date: Date | string | number): number {
  try {
    if (typeof date !== 'string') return new Date(date).getTime();
    const isYearOrMonth = /^\d{4}(-\d\d)?$/.test(date);
    return readDate(isYearOrMonth ? `${date}-01-01`.slice(0, 10) : date).getTime();
  } catch {
    return Number.NaN;
  }
}

/** Without `g` and `y`, with which a regular expression remembers its last match. */
export function toRegExp(pattern: string | RegExp): RegExp {
  return new RegExp(pattern, typeof pattern === 'string' ? '' : pattern.flags.replace(/[gy]/g, ''));
}

const pattern = z.custom((value) => {
  try {
    return (typeof value === 'string' || value instanceof RegExp) && Boolean(toRegExp(value));
  } catch {
    return false;
  }
}, 'expected a regular expression');

export const filterChecks = {
  repos: z.array(repoOption).min(1).optional(),
  sinceDate: z
    .union([z.date(), z.string(), z.number()])
    .refine((date) => !Number.isNaN(timeOf(date)), 'expected a date, such as 2024-01-15')
    .optional(),
  monthsBack: z.int().positive().optional(),
  entryReturnType: z.enum(['byRepository', 'byRelease']).optional(),
};

const eitherMode = {
  ...connectionChecks,
  mode: z.enum(['repoList', 'userCommit']).optional(),
  generateId: functionOption.optional(),
  clearStore: z.boolean().optional(),
};

export function repoListChecks(isLive: boolean): Checks {
  return {
    ...eitherMode,
    ...filterChecks,
    ...(!isLive && { repos: filterChecks.repos.unwrap() }),
    prereleases: z.boolean().optional(),
    tagPattern: pattern.optional(),
    limit: z.int().positive().optional(),
    assets: z.boolean().optional(),
  };
}

export const userCommitChecks: Checks = {
  ...eitherMode,
  username: z.string().regex(/^\w[\w-]*(\[bot\])?$/, "expected a user's login"),
  keyword: z.string().optional(),
  tagNameRegex: pattern.optional(),
  branches: z.array(z.string()).min(1).optional(),
};
