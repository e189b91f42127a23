import { decodePath } from '@loadstar/core/internal';
import {
  defineSource,
  isNotFound,
  LoaderError,
  type RemoteOptions,
  type Source,
  type SourceContext,
  type SourceEntry,
} from '@loadstar/core/live';
import * as z from 'zod';
import { addressesOf, connectionOf, missingRepository, repoName } from '../api/connection.ts';
import type { Release, RepositoryReleases } from '../fields.ts';
import {
  filterChecks,
  type ReleaseFilter,
  type ReleaseIdentifier,
  type RepoListOptions,
  repoListChecks,
} from '../options.ts';
import { ReleaseQueries } from './graphql.ts';
import { newNodeId } from './node-ids.ts';
import { type RawRepository, toRelease } from './release.ts';
import { readByRest } from './rest.ts';
import { checkWhole, namesOf, reposFor, sameName, selectReleases } from './selection.ts';

type Fields = Release | RepositoryReleases;
type Entry = SourceEntry<Fields, Fields>;
type Context = SourceContext<ReleaseFilter>;
type Options = RepoListOptions & Pick<RemoteOptions, 'sanitize'>;

const RELEASE_URL = /^https?:\/\/[^/]+\/([^/]+\/[^/]+)\/releases\/tag\/([^?#]+?)\/?([?#].*)?$/;
const NODE_ID = /^[\w=+/-]{6,200}$/;
const identifier = z.union(
  [z.string(), z.strictObject({ owner: z.string(), repo: z.string(), tagName: z.string() })],
  'expected a URL, a node id, or { owner, repo, tagName }',
);

export function repoListSource(options: Options, mode: 'build' | 'live'): Source<Fields, Fields, ReleaseFilter> {
  const addresses = addressesOf(options);
  const { assets = false, sanitize = true } = options;
  const queries = (context: Context) => new ReleaseQueries(context, addresses, assets);

  // A loader that names no repositories serves whichever a visitor asks for, so its token must not show private ones.
  function checkVisible(repo: string, repository: RawRepository | LoaderError | undefined): RawRepository {
    if (LoaderError.is(repository)) throw isNotFound(repository) ? missingRepository(repo) : repository;
    if (!repository || (repository.isPrivate && !options.repos)) throw missingRepository(repo);
    return repository;
  }

  function readAll(repos: string[], context: Context): Promise<[string, RawRepository][]> {
    // One query serves many parts, and is sent when the first of them needs it.
    let shared: ReturnType<ReleaseQueries['all']> | undefined;
    return context.parts(repos, async (repo, part) => {
      if (!context.isAuthorized) {
        const repository = await readByRest(part, addresses, repo, assets).catch((error) => {
          // A 410 is about the API, and its own message says more.
          if (!isNotFound(error) || error.status === 410) throw error;
          return undefined;
        });
        return [repo, checkVisible(repo, repository)];
      }
      const read = async (): Promise<RawRepository> => {
        shared ??= queries(context).all(repos);
        return checkVisible(repo, (await shared).get(repo));
      };
      return [repo, await part.remember(`releases ${assets}`, read)];
    });
  }

  async function entriesOf(
    repo: string,
    repository: RawRepository,
    byRelease: boolean,
    { warn }: Context,
    filter: ReleaseFilter = {},
  ): Promise<Entry[]> {
    const releases = await Promise.all(
      selectReleases(repository.releases, options, filter).map((raw) => toRelease(raw, repository, { sanitize, warn })),
    );
    const entry = (id: string, data: Fields, place: string): Entry => ({
      id: options.generateId ? options.generateId({ id, data }) : id,
      data,
      fields: data,
      location: { place },
    });
    if (!byRelease) return [entry(repo, { repo, releases }, repository.url)];
    return releases.map((release) => ({
      ...entry(`${repo}/${release.tagName}`, release, release.url),
      content: { html: release.descriptionHTML ?? '' },
    }));
  }

  async function load(context: Context): Promise<Entry[]> {
    const byRelease = (context.filter.entryReturnType ?? options.entryReturnType) === 'byRelease';
    const repositories = await readAll(reposFor(options, context.filter), context);
    for (const [, repository] of repositories) checkWhole(repository, options, context.filter);
    const lists = await Promise.all(
      repositories.map(([repo, repository]) => entriesOf(repo, repository, byRelease, context, context.filter)),
    );
    const published = ({ data }: Entry): string => ('publishedAt' in data ? data.publishedAt : '');
    return lists.flat().sort((a, b) => published(b).localeCompare(published(a)));
  }

  /** The name under which the loader may read a repository, if it may. */
  function allowedName(written: string): string | undefined {
    const repo = repoName(written);
    return repo && options.repos ? namesOf(options.repos).find((name) => sameName(name, repo)) : repo;
  }

  async function byTag(written: string, tag: string, context: Context): Promise<Entry | undefined> {
    const repo = allowedName(written);
    if (!repo) return undefined;
    const alone = async (): Promise<RawRepository | undefined> =>
      context.isAuthorized
        ? context.remember(`release ${assets}`, () => queries(context).one({ repo, tag }))
        : readByRest(context, addresses, repo, assets, tag);
    // Only the whole list shows whether a release is within `limit`.
    const repository = options.limit ? (await readAll([repo], context))[0]?.[1] : await alone();
    const entries = repository ? await entriesOf(repo, checkVisible(repo, repository), true, context) : [];
    return entries.find(({ data }) => 'tagName' in data && data.tagName === tag);
  }

  async function byNodeId(id: string, context: Context): Promise<Entry | undefined> {
    if (options.repos) {
      for (const [repo, repository] of await readAll(namesOf(options.repos), context)) {
        const wanted = newNodeId(id, repository.databaseId);
        if (!repository.releases.some((release) => newNodeId(release.id, repository.databaseId) === wanted)) continue;
        const entries = await entriesOf(repo, repository, true, context);
        return entries.find(({ data }) => 'id' in data && data.id === wanted);
      }
      return undefined;
    }
    if (!context.isAuthorized) {
      const message = 'A release can be found by its node id only with a token, or with `repos`';
      throw new LoaderError('UNAUTHORIZED', message, { hint: 'Set GITHUB_TOKEN.' });
    }
    const repository = await context.remember(`node ${assets}`, () => queries(context).one({ id }));
    return repository && (await entriesOf(repository.nameWithOwner, checkVisible(id, repository), true, context))[0];
  }

  function byIdentifier(wanted: ReleaseIdentifier, context: Context): Promise<Entry | undefined> {
    if (typeof wanted !== 'string') return byTag(`${wanted.owner}/${wanted.repo}`, wanted.tagName, context);
    const [, repo, tag] = RELEASE_URL.exec(wanted) ?? [];
    if (repo && tag) return byTag(repo, decodePath(tag), context);
    if (NODE_ID.test(wanted)) return byNodeId(wanted, context);
    throw new LoaderError('INVALID_FILTER', 'The filter "identifier" is neither the URL of a release nor a node id', {
      hint: 'Give { owner, repo, tagName }.',
    });
  }

  async function loadEntry(id: string, context: Context): Promise<Entry | undefined> {
    const [, repo, tag] = /^([^/]+\/[^/]+)(?:\/(.+))?$/s.exec(id) ?? [];
    if (!repo) return NODE_ID.test(id) && options.generateId ? byNodeId(id, context) : undefined;
    if (tag) return byTag(repo, tag, context);
    const name = allowedName(repo);
    const [found] = name ? await readAll([name], context) : [];
    if (!found) return undefined;
    checkWhole(found[1], options, {});
    return (await entriesOf(...found, false, context))[0];
  }

  return defineSource<Fields, Fields, ReleaseFilter>({
    name: 'github-releases',
    ...connectionOf(options),
    options: repoListChecks(mode === 'live'),
    filters: filterChecks,
    load,
    // An id of the user's own making says nothing of where its entry is.
    loadEntry: options.generateId && options.repos ? undefined : loadEntry,
    lookup: {
      keys: { identifier },
      load: (keys, context) => byIdentifier(keys.identifier as ReleaseIdentifier, context),
    },
  });
}
