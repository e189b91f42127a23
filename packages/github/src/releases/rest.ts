import { fillUrl, type SourceContext } from '@loadstar/core/live';
import * as z from 'zod';
import type { Addresses } from '../api/connection.ts';
import { getJson, getPages } from '../api/rest.ts';
import type { RawRelease, RawRepository } from './release.ts';

const repositorySchema = z.object({
  id: z.number().optional(),
  full_name: z.string(),
  html_url: z.string(),
  stargazers_count: z.number(),
  private: z.boolean(),
  owner: z.object({ type: z.string() }),
});

const releaseSchema = z.object({
  node_id: z.string(),
  html_url: z.string(),
  name: z.string().nullish(),
  tag_name: z.string(),
  body: z.string().nullish(),
  body_html: z.string().nullish(),
  draft: z.boolean(),
  prerelease: z.boolean(),
  created_at: z.string(),
  published_at: z.string().nullish(),
  author: z.object({ login: z.string(), html_url: z.string(), avatar_url: z.string() }).nullish(),
  assets: z.array(
    z.object({
      name: z.string(),
      browser_download_url: z.string(),
      size: z.number(),
      content_type: z.string(),
      download_count: z.number(),
    }),
  ),
});

const WITH_HTML = { headers: { accept: 'application/vnd.github.full+json' } };

/** A repository with all its releases, or with only the one of `tag`. */
export async function readByRest(
  context: SourceContext,
  { rest }: Addresses,
  repo: string,
  withAssets: boolean,
  tag?: string,
): Promise<RawRepository> {
  const { http } = context;
  const url = `${rest}/repos/${repo}`;
  const { body: repository } = await getJson(http, url, repositorySchema);

  let releases: z.output<typeof releaseSchema>[];
  let isCapped = false;
  if (tag === undefined) {
    const list = await getPages(context, `${url}/releases`, z.array(releaseSchema), {
      ...WITH_HTML,
      countOf: (page) => page.length,
      mayShrink: true,
    });
    releases = list.pages.flat();
    isCapped = list.isCapped;
  } else {
    const { body } = await getJson(http, fillUrl(`${url}/releases/tags/{id}`, tag), releaseSchema, {
      ...WITH_HTML,
      allow: [404],
    });
    releases = body ? [body] : [];
  }

  // Which release is the latest is the maintainer's choice, and the list does not show it.
  const canBeLatest = releases.some((release) => !release.draft && !release.prerelease);
  const latest = canBeLatest
    ? (await getJson(http, `${url}/releases/latest`, releaseSchema.pick({ node_id: true }), { allow: [404] })).body
    : undefined;

  return {
    databaseId: repository.id,
    nameWithOwner: repository.full_name,
    url: repository.html_url,
    stargazerCount: repository.stargazers_count,
    isInOrganization: repository.owner.type === 'Organization',
    isPrivate: repository.private,
    isCapped,
    releases: releases.map(
      ({ author, assets, ...release }): RawRelease => ({
        id: release.node_id,
        url: release.html_url,
        name: release.name ?? null,
        tagName: release.tag_name,
        description: release.body ?? null,
        descriptionHTML: release.body_html ?? null,
        isDraft: release.draft,
        isLatest: release.node_id === latest?.node_id,
        isPrerelease: release.prerelease,
        createdAt: release.created_at,
        publishedAt: release.published_at ?? null,
        author: author ? { login: author.login, url: author.html_url, avatarUrl: author.avatar_url } : null,
        assets: withAssets
          ? assets.map(({ name, size, ...asset }) => ({
              name,
              url: asset.browser_download_url,
              size,
              contentType: asset.content_type,
              downloadCount: asset.download_count,
            }))
          : undefined,
      }),
    ),
  };
}
