import { tooManyPages } from '@loadstar/core/internal';
import { LoaderError, type SourceContext } from '@loadstar/core/live';
import * as z from 'zod';
import type { Addresses } from '../api/connection.ts';
import { answered, askAll, inGroups, partialReply, repositoryField } from '../api/graphql.ts';
import { checked } from '../api/rest.ts';
import { type RawRelease, type RawRepository, withLastingImages } from './release.ts';

const connection = <Node>(node: z.ZodType<Node>) =>
  z.object({
    nodes: z.array(node.nullable()),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
  });

const assetsSchema = connection(
  z.object({ name: z.string(), url: z.string(), size: z.number(), contentType: z.string(), downloadCount: z.number() }),
);
const repositorySchema = z.object({
  databaseId: z.number().nullish(),
  nameWithOwner: z.string(),
  url: z.string(),
  stargazerCount: z.number(),
  isInOrganization: z.boolean(),
  isPrivate: z.boolean(),
});
const releaseSchema = z.object({
  id: z.string(),
  url: z.string(),
  name: z.string().nullable(),
  tagName: z.string(),
  description: z.string().nullable(),
  descriptionHTML: z.string().transform(withLastingImages).nullable(),
  isDraft: z.boolean(),
  isLatest: z.boolean(),
  isPrerelease: z.boolean(),
  createdAt: z.string(),
  publishedAt: z.string().nullable(),
  author: z.object({ login: z.string(), url: z.string(), avatarUrl: z.string() }).nullable(),
  releaseAssets: assetsSchema.optional(),
});

const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const NEWEST_FIRST = 'orderBy: { field: CREATED_AT, direction: DESC }';
const REPOSITORY = 'databaseId nameWithOwner url stargazerCount isInOrganization isPrivate';
const ASSETS = `{ nodes { name url: downloadUrl size contentType downloadCount } ${PAGE_INFO} }`;
// About as many releases as GitHub renders well within its ten seconds.
const RELEASES_IN_A_QUERY = 250;
const REPOSITORIES_IN_A_QUERY = 10;

/** GitHub puts `null` in the place of an item that it could not load. */
function withoutGaps<Node>(nodes: (Node | null)[]): Node[] {
  if (nodes.includes(null)) throw partialReply('a list lacks an item');
  return nodes as Node[];
}

/** Reads releases through GraphQL. Nothing here is cached: callers put it inside `remember`. */
export class ReleaseQueries {
  readonly #context: SourceContext;
  readonly #addresses: Addresses;
  readonly #fields: string;

  constructor(context: SourceContext, addresses: Addresses, withAssets: boolean) {
    this.#context = context;
    this.#addresses = addresses;
    this.#fields = `id url name tagName description descriptionHTML isDraft isLatest isPrerelease createdAt publishedAt
      author { login url avatarUrl } ${withAssets ? `releaseAssets(first: 20) ${ASSETS}` : ''}`;
  }

  /**
   * Every release of each repository, or the error that it alone met. GitHub sorts by creation, and a release may be
   * published long after that, so no date bound lets the reading stop early.
   */
  async all(repos: readonly string[]): Promise<Map<string, RawRepository | LoaderError>> {
    const results = new Map<string, RawRepository | LoaderError>();
    const pageSchema = repositorySchema.extend({ releases: connection(releaseSchema) });
    let pending: { repo: string; after: string | null }[] = repos.map((repo) => ({ repo, after: null }));

    for (let page = 1; pending.length > 0; page++) {
      const groups = inGroups(pending, REPOSITORIES_IN_A_QUERY);
      pending = [];
      const readGroup = async (items: typeof pending): Promise<void> => {
        const size = Math.min(100, Math.floor(RELEASES_IN_A_QUERY / items.length));
        const answers = await askAll(this.#context, this.#addresses, {
          items,
          field: ({ repo, after }, isLastTry) => `${repositoryField(repo)} { ${REPOSITORY}
            releases(first: ${isLastTry ? 10 : size}, after: ${JSON.stringify(after)}, ${NEWEST_FIRST})
            { nodes { ${this.#fields} } ${PAGE_INFO} } }`,
        });
        for (const [index, { repo }] of items.entries()) {
          try {
            const { releases, ...repository } = this.#check(pageSchema, answered(answers[index]));
            const earlier = (results.get(repo) as RawRepository | undefined)?.releases ?? [];
            results.set(repo, {
              ...repository,
              releases: [...earlier, ...(await this.#withAllAssets(releases.nodes))],
            });
            if (!releases.pageInfo.hasNextPage) continue;
            if (page >= this.#context.limits.maxPages) throw tooManyPages(repo, page);
            pending.push({ repo, after: releases.pageInfo.endCursor });
          } catch (error) {
            if (!LoaderError.is(error) || error.code === 'LIMIT_EXCEEDED') throw error;
            results.set(repo, error);
          }
        }
      };
      await Promise.all(groups.map(readGroup));
    }
    return results;
  }

  /** A repository with just the release that has this node id, or this tag. */
  async one(wanted: { id: string } | { repo: string; tag: string }): Promise<RawRepository | undefined> {
    const release = `${this.#fields} repository { ${REPOSITORY} }`;
    const field =
      'id' in wanted
        ? `node(id: ${JSON.stringify(wanted.id)}) { ... on Release { ${release} } }`
        : `${repositoryField(wanted.repo)} { release(tagName: ${JSON.stringify(wanted.tag)}) { ${release} } }`;
    const value = Object(await this.#ask(field));
    const found = 'id' in wanted ? value : value.release;
    if (!found?.id) return undefined;
    const { repository, ...node } = this.#check(releaseSchema.extend({ repository: repositorySchema }), found);
    return { ...repository, releases: await this.#withAllAssets([node]) };
  }

  async #withAllAssets(nodes: (z.output<typeof releaseSchema> | null)[]): Promise<RawRelease[]> {
    const withAllAssets = async ({
      releaseAssets,
      ...release
    }: z.output<typeof releaseSchema>): Promise<RawRelease> => {
      if (!releaseAssets) return release;
      const assets = [...releaseAssets.nodes];
      for (let { pageInfo } = releaseAssets, page = 1; pageInfo.hasNextPage; page++) {
        if (page >= this.#context.limits.maxPages) throw tooManyPages(release.url, page);
        const field = `node(id: ${JSON.stringify(release.id)}) { ... on Release {
          releaseAssets(first: 100, after: ${JSON.stringify(pageInfo.endCursor)}) ${ASSETS} } }`;
        const more = this.#check(assetsSchema, Object(await this.#ask(field)).releaseAssets);
        assets.push(...more.nodes);
        pageInfo = more.pageInfo;
      }
      return { ...release, assets: withoutGaps(assets) };
    };
    return Promise.all(withoutGaps(nodes).map(withAllAssets));
  }

  async #ask(field: string): Promise<unknown> {
    return answered((await askAll(this.#context, this.#addresses, { items: [field], field: (text) => text }, true))[0]);
  }

  #check<Value>(schema: z.ZodType<Value>, value: unknown): Value {
    return checked(schema, value, this.#addresses.graphql);
  }
}
