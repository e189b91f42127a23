import { readFileSync } from 'node:fs';
import { buildClientSchema, graphql } from 'graphql';
import { ancestry, assetsOf, blobId, createdAt, latest, listed, nodeId, treeId } from './model.ts';
import { AVATAR } from './shapes.ts';

const published = JSON.parse(
  readFileSync(new URL('../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url), 'utf8'),
);
const schema = buildClientSchema(published, { assumeValid: true });

function typed(type: string, message: string): Error {
  return Object.assign(new Error(message), { type });
}

/** Runs a query against GitHub's published schema. `cost` counts the nodes that it asked for. */
export async function execute(github, source: string, variableValues?, wantsNextIds = false) {
  let cost = 0;

  const connection = (items, { first, after }) => {
    if (!(first >= 1 && first <= 100))
      throw typed('EXCESSIVE_PAGINATION', 'Requesting more than 100 records exceeds the `first` limit.');
    const start = after ? Number(atob(after)) : 0;
    cost += first;
    return {
      totalCount: items.length,
      nodes: items.slice(start, start + first),
      pageInfo: { hasNextPage: start + first < items.length, endCursor: btoa(String(start + first)) },
    };
  };

  const releaseNode = (repository, release) => ({
    __typename: 'Release',
    id: nodeId(repository, release, wantsNextIds),
    url: `https://github.com/${repository.name}/releases/tag/${encodeURIComponent(release.tag)}`,
    name: release.name,
    tagName: release.tag,
    description: release.body,
    descriptionHTML: release.html,
    isDraft: release.draft ?? false,
    isLatest: () => release === latest(repository),
    isPrerelease: release.prerelease ?? false,
    createdAt: createdAt(release),
    publishedAt: release.publishedAt,
    author: { login: 'sample-user', url: 'https://github.com/sample-user', avatarUrl: `${AVATAR}?u=abc&v=4` },
    releaseAssets: (paging) =>
      connection(
        assetsOf(repository, release).map(({ url, ...asset }) => ({
          ...asset,
          downloadUrl: url,
          contentType: 'application/zip',
          downloadCount: 3,
        })),
        paging,
      ),
    repository: () => repositoryNode(repository),
  });

  const objectNode = (repository, oid) => {
    const commits = ancestry(repository, oid).map(({ sha, message, parents }) => ({
      oid: sha,
      message,
      parents: { totalCount: parents.length },
    }));
    if (commits.length) return { __typename: 'Commit', history: (paging) => connection(commits, paging) };
    const content = github.blobsOf(repository).get(oid);
    if (content === undefined && repository.files && oid === treeId(repository, '')) {
      const changesOf = (path) =>
        path in repository.files ? [{ committedDate: repository.committedAt?.[path] ?? '2024-01-01T00:00:00Z' }] : [];
      return { __typename: 'Commit', history: ({ path, ...paging }) => connection(changesOf(path), paging) };
    }
    const bytes = Buffer.from(content ?? '');
    return content === undefined
      ? null
      : {
          __typename: 'Blob',
          oid: blobId(content),
          text: bytes.includes(0) ? null : bytes.toString('utf8', 0, 512_000),
        };
  };

  const repositoryNode = (repository) => ({
    databaseId: repository.databaseId ?? 1,
    nameWithOwner: repository.name,
    name: repository.name.split('/')[1],
    url: `https://github.com/${repository.name}`,
    stargazerCount: 7,
    isInOrganization: true,
    isPrivate: repository.isPrivate ?? false,
    releases: (paging) =>
      connection(
        listed(repository, true).map((release) => releaseNode(repository, release)),
        paging,
      ),
    release: ({ tagName }) =>
      listed(repository, true)
        .filter(({ tag }) => tag === tagName)
        .map((release) => releaseNode(repository, release))[0],
    object: ({ oid }) => objectNode(repository, oid),
  });

  const rootValue = {
    repository({ owner, name }) {
      const repository = github.find(`${owner}/${name}`, true);
      if (!repository) throw typed('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`);
      return repositoryNode(repository);
    },
    node({ id }) {
      for (const repository of github.repositories) {
        const release = repository.releases?.find((candidate) =>
          [false, true].some((isNext) => nodeId(repository, candidate, isNext) === id),
        );
        if (release) return releaseNode(repository, release);
      }
      throw typed('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'`);
    },
  };

  const { data, errors } = await graphql({ schema, source, rootValue, variableValues });
  return {
    cost,
    reply: {
      data,
      errors: errors?.map(({ message, path, originalError }) => ({ type: originalError?.type, path, message })),
    },
  };
}
