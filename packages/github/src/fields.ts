import { z } from 'astro/zod';

type InRepository = {
  repoOwner: string;
  repoName: string;
  repoNameWithOwner: string;
  repoUrl: string;
};

export type ReleaseAsset = { name: string; url: string; size: number; contentType: string; downloadCount: number };

export type Release = InRepository & {
  /** GitHub's node id. */
  id: string;
  url: string;
  /** The tag, if the release has no name. */
  name: string;
  tagName: string;
  /** `1.2.3` of `@scope/pkg@1.2.3`. */
  versionNum?: string | undefined;
  /** `@scope/pkg` of `@scope/pkg@1.2.3`. */
  packageName?: string | undefined;
  /** The notes, as Markdown. */
  description?: string | undefined;
  descriptionHTML?: string | undefined;
  /** Always false: drafts are never loaded. */
  isDraft: boolean;
  isLatest: boolean;
  isPrerelease: boolean;
  repoStargazerCount: number;
  repoIsInOrganization: boolean;
  createdAt: string;
  publishedAt: string;
  /** `publishedAt` as a date, by which lists show the newest first. */
  date: Date;
  author?: { login: string; url: string; avatarUrl: string } | undefined;
  /** With `assets: true`. */
  assets?: ReleaseAsset[] | undefined;
};

export type RepositoryReleases = {
  repo: string;
  /** Newest publication first. */
  releases: Release[];
};

export type CommitRelease = InRepository & {
  /** `owner/repo/sha`. */
  id: string;
  url: string;
  tagName: string;
  versionNum: string;
  /** Its first line. */
  commitMessage: string;
  commitSha: string;
  commitUrl: string;
  actorLogin: string;
  actorAvatarUrl: string;
  isOrg: boolean;
  orgLogin?: string | undefined;
  orgAvatarUrl?: string | undefined;
  /** When it was pushed. */
  createdAt: string;
  /** `createdAt` as a date, by which lists show the newest first. */
  date: Date;
};

const text = z.string();
const common = {
  id: text,
  url: text,
  tagName: text,
  repoOwner: text,
  repoName: text,
  repoNameWithOwner: text,
  repoUrl: text,
  createdAt: text,
  date: z.date(),
};

/** The fields of an entry by release, for a collection's own `schema` to extend. */
export const releaseSchema = z.object({
  ...common,
  name: text,
  versionNum: text.optional(),
  packageName: text.optional(),
  description: text.optional(),
  descriptionHTML: text.optional(),
  isDraft: z.boolean(),
  isLatest: z.boolean(),
  isPrerelease: z.boolean(),
  repoStargazerCount: z.number(),
  repoIsInOrganization: z.boolean(),
  publishedAt: text,
  author: z.object({ login: text, url: text, avatarUrl: text }).optional(),
  assets: z
    .array(z.object({ name: text, url: text, size: z.number(), contentType: text, downloadCount: z.number() }))
    .optional(),
});

/** The fields of an entry by repository. */
export const repositoryReleasesSchema = z.object({ repo: text, releases: z.array(releaseSchema) });

/** The fields of an entry in the mode `userCommit`. */
export const commitReleaseSchema = z.object({
  ...common,
  versionNum: text,
  commitMessage: text,
  commitSha: text,
  commitUrl: text,
  actorLogin: text,
  actorAvatarUrl: text,
  isOrg: z.boolean(),
  orgLogin: text.optional(),
  orgAvatarUrl: text.optional(),
});
