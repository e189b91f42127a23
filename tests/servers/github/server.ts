import { setTimeout as sleep } from 'node:timers/promises';
import { bodyOf } from '../listen.ts';
import { etagOf, playFault } from '../posts-api.ts';
import { type Failure, noCommit, spentQuota, timedOut } from './failures.ts';
import { execute } from './graphql.ts';
import {
  ancestry,
  BRANCHES,
  blobId,
  latest,
  listed,
  type Push,
  type Repository,
  sha1,
  TOKEN,
  treeId,
} from './model.ts';
import { commitShape, eventShape, releaseShape, repositoryShape, treeShape } from './shapes.ts';

/** A stand-in for GitHub's API. Change its fields between loads. */
export function githubApi(repositories: Repository[], pushes: Push[] = []) {
  const blobs = new WeakMap();
  const github = {
    repositories,
    /** Newest first. */
    pushes,
    latency: 0,
    /** A query that asks for more nodes than this answers 502. */
    mostNodes: Number.POSITIVE_INFINITY,
    /** A recursive tree with more entries than this is truncated. */
    mostTreeEntries: 100_000,
    mostReleases: 1000,
    /** A larger page of releases answers 504. */
    largestReleasePage: 100,
    isRateLimited: false,
    /** Gives what `playFault` takes, or a reply from `failures.ts`. */
    fault: (_url: URL, _body: string): unknown => undefined,

    find: (name: string, hasToken: boolean) =>
      github.repositories.find(
        (one) =>
          [one.name, one.formerName].some((own) => own?.toLowerCase() === name.toLowerCase()) &&
          (hasToken || !one.isPrivate),
      ),
    blobsOf({ files = {} }: Repository) {
      if (!blobs.has(files))
        blobs.set(files, new Map(Object.values(files).map((content) => [blobId(content), content])));
      return blobs.get(files);
    },

    async handler(request, response) {
      const url = new URL(request.url.replace(/^\/api(\/v3)?/, ''), `http://${request.headers.host}`);
      const body = await bodyOf(request);
      if (github.latency) await sleep(github.latency);
      const fault = github.fault(url, body);
      const refuse = ({ status, headers, body: value }: Failure) =>
        response
          .writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers })
          .end(JSON.stringify(value));
      if (fault) return typeof fault === 'object' ? refuse(fault) : playFault(fault, response);

      const { authorization, accept = '' } = request.headers;
      const send = (value, headers = {}) => {
        if (value === undefined || typeof value === 'number') return playFault(value ?? 404, response);
        const content = typeof value === 'string' || value instanceof Uint8Array ? value : JSON.stringify(value);
        const etag = etagOf(content);
        if (request.headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end();
        response.writeHead(200, { etag, 'content-type': 'application/json; charset=utf-8', ...headers }).end(content);
      };
      const sendPage = (items, most, wrap = (page) => page) => {
        const [page, size] = [
          Number(url.searchParams.get('page') ?? 1),
          Math.min(100, Number(url.searchParams.get('per_page') ?? 30)),
        ];
        if ((page - 1) * size >= most) return send(422);
        url.searchParams.set('page', String(page + 1));
        send(
          wrap(items.slice((page - 1) * size, page * size)),
          page * size < items.length ? { link: `<${url}>; rel="next"` } : {},
        );
      };

      if (authorization ? authorization.split(' ')[1] !== TOKEN : url.pathname === '/graphql') return send(401);
      if (github.isRateLimited) return refuse(spentQuota(url.pathname === '/graphql'));
      if (url.pathname === '/graphql') {
        const { query, variables } = JSON.parse(body);
        const { reply, cost } = await execute(
          github,
          query,
          variables,
          request.headers['x-github-next-global-id'] === '1',
        );
        return cost > github.mostNodes ? refuse(timedOut(502)) : send(reply);
      }

      const login = /^\/users\/([^/]+)\/events\/public$/.exec(url.pathname)?.[1];
      if (login)
        return sendPage(
          github.pushes.map((push, index) => eventShape(push, github.pushes.length - index, login)),
          300,
        );

      const [, name = '', rest = ''] = /^\/repos\/([^/]+\/[^/]+)\/?(.*)$/.exec(url.pathname) ?? [];
      const repository = github.find(name, Boolean(authorization));
      if (!repository) return send(404);
      if (name === repository.formerName)
        return response.writeHead(301, { location: request.url.replace(name, repository.name) }).end();

      const shape = (release) => release && releaseShape(repository, release, accept.includes('full'));
      const [, route, argument] =
        /^(releases\/tags|releases\/latest|releases|branches|commits|compare|git\/trees|git\/blobs|)\/?(.*)$/.exec(
          decodeURIComponent(rest),
        );
      if (route === '') return send(argument ? 404 : repositoryShape(repository));
      if (route === 'releases' && Number(url.searchParams.get('per_page')) > github.largestReleasePage)
        return refuse(timedOut(504));
      if (route === 'releases')
        return sendPage(listed(repository, Boolean(authorization)).map(shape), github.mostReleases);
      if (route === 'releases/latest') return send(shape(latest(repository)));
      if (route === 'releases/tags') return send(shape(listed(repository, false).find(({ tag }) => tag === argument)));
      if (route === 'branches') return send(BRANCHES.includes(argument) ? { name: argument } : 404);
      if (route === 'git/blobs') return send(github.blobsOf(repository).get(argument));
      if (route === 'git/trees')
        return send(treeOf(repository, argument, url.searchParams.has('recursive'), github.mostTreeEntries));
      if (route === 'compare') {
        const [before, head] = argument.split('...').map((sha) => ancestry(repository, sha));
        if (!before.length || !head.length) return send(404);
        return sendPage(
          head
            .filter((commit) => !before.includes(commit))
            .reverse()
            .map(commitShape),
          10_000,
          (commits) => ({ commits }),
        );
      }
      if (accept.includes('.sha'))
        return send(['HEAD', 'v1.0.0', ...BRANCHES].includes(argument) ? treeId(repository, '') : 422);
      const [commit] = ancestry(repository, argument);
      return commit ? send(commitShape(commit)) : refuse(noCommit(argument));
    },
  };
  return github;
}

function treeOf(repository: Repository, sha: string, isRecursive: boolean, most: number) {
  const files = Object.entries(repository.files ?? {});
  const folders = [
    ...new Set(files.flatMap(([path]) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)))),
  ];
  const root = ['', ...folders].find((folder) => treeId(repository, folder) === sha);
  if (root === undefined) return 404;
  const items = [
    ...folders.map((folder) => ({ path: folder.slice(0, -1), sha: treeId(repository, folder) })),
    ...files.map(([path, content]) => ({
      path,
      sha: blobId(content),
      size: Buffer.byteLength(content),
      kind: repository.kinds?.[path],
    })),
  ]
    .filter(({ path }) => path.startsWith(root) && (isRecursive || !path.slice(root.length).includes('/')))
    .map((item) => ({ ...item, path: item.path.slice(root.length) }));
  return treeShape(isRecursive ? items.slice(0, most) : items, isRecursive && items.length > most);
}

/** Adds commits to a repository, and gives the push of them. */
export function push(
  repository: Repository,
  messages: string[],
  createdAt = '2024-05-01T00:00:00Z',
  branch = 'main',
): Push {
  repository.commits ??= [{ sha: sha1(repository.name), message: 'release v0.0.1, from long before', parents: [] }];
  const before = repository.commits.at(-1).sha;
  for (const message of messages) {
    const parent = repository.commits.at(-1).sha;
    repository.commits.push({ sha: sha1(parent + message), message, parents: [parent] });
  }
  return { repo: repository.name, ref: `refs/heads/${branch}`, before, head: repository.commits.at(-1).sha, createdAt };
}
