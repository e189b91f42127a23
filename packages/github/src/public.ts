export type { ConnectionOptions } from './api/connection.ts';
export {
  type CommitRelease,
  commitReleaseSchema,
  type Release,
  type ReleaseAsset,
  type RepositoryReleases,
  releaseSchema,
  repositoryReleasesSchema,
} from './fields.ts';
export type { ReleaseFilter, ReleaseIdentifier, RepoListOptions, UserCommitOptions } from './options.ts';
export { type GithubTreeOptions, githubTree } from './tree/tree.ts';
