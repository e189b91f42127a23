import { githubReleasesLoader } from '@loadstar/github';
import { LiveGithubReleasesLoaderError, liveGithubReleasesLoader } from '@loadstar/github/live';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { nodeId, releases, TOKEN } from '../../../tests/servers/github/model.ts';
import { allText } from '../../../tests/support/files.ts';
import { serveGithub } from '../../../tests/support/github.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { readTag } from '../src/releases/release.ts';

test.each([
  ['v20.11.0', '20.11.0', undefined],
  ['v1.2.3+build.5', '1.2.3+build.5', undefined],
  ['v1.0.0-rc-1', '1.0.0-rc-1', undefined],
  ['1.0.0-beta-2.1', '1.0.0-beta-2.1', undefined],
  ['@scope/pkg@1.2.3', '1.2.3', '@scope/pkg'],
  ['modules/vpc/v1.0.0', '1.0.0', 'modules/vpc'],
  ['s3-client-v2.0.1', '2.0.1', 's3-client'],
  ['release-4.2', '4.2', undefined],
  ['go1.22.0', '1.22.0', undefined],
  ['v4', '4', undefined],
  ['libwrap_5_1', '5.1', 'libwrap'],
  ['curl-8_5_0', '8.5.0', 'curl'],
  ['OpenSSL_1_1_1w', '1.1.1w', 'OpenSSL'],
  ['REL_16_1_RC1', '16.1-RC1', undefined],
  ['v1_2', '1.2', undefined],
  ['tool_2_go-1.0.0', '1.0.0', 'tool_2_go'],
  ['latest-x86_64', undefined, undefined],
  ['nightly', undefined, undefined],
])('reads the tag %s', (tag, versionNum, packageName) => {
  expect(readTag(tag)).toEqual({ versionNum, packageName });
});

const UUID = '0a1b2c3d-0a1b-0a1b-0a1b-0a1b2c3d4e5f';
const tool = () => ({
  name: 'acme/tool',
  formerName: 'acme/old',
  releases: [
    {
      tag: '@acme/cli@2.0.0',
      name: ' ',
      body: 'Two',
      html: `<img src="https://private-user-images.githubusercontent.com/1/2-${UUID}.png?jwt=a.b-c" onerror="x()">`,
      createdAt: '2023-01-01T00:00:00Z',
      publishedAt: '2024-06-01T00:00:00Z',
      assets: 25,
    },
    { tag: 'v1.1.0-rc.1', prerelease: true, publishedAt: '2024-04-30T23:00:00Z' },
    { tag: 'v1.0.0', name: 'First', body: '**One**', publishedAt: '2024-01-01T00:00:00Z' },
    { tag: 'v3.0.0', draft: true, publishedAt: null },
  ],
});
const byRelease = { repos: ['acme/tool'], entryReturnType: 'byRelease' };
const tags = (host, repo = 'acme/tool') => host.data(repo).releases.map(({ tagName }) => tagName);

describe.each(['GraphQL', 'REST'])('over %s', (api) => {
  test('gives every field, with no draft, no script and no image that expires', async () => {
    const setup = await serveGithub([tool()]);
    const host = await loadOnce(githubReleasesLoader({ ...setup[api], ...byRelease, assets: true }));
    const html = `<img src="https://github.com/user-attachments/assets/${UUID}">`;
    const { assets, ...data } = host.data('acme/tool/@acme/cli@2.0.0');
    expect(data).toEqual({
      id: nodeId(tool(), tool().releases[0]),
      url: 'https://github.com/acme/tool/releases/tag/%40acme%2Fcli%402.0.0',
      name: '@acme/cli@2.0.0',
      tagName: '@acme/cli@2.0.0',
      versionNum: '2.0.0',
      packageName: '@acme/cli',
      description: 'Two',
      descriptionHTML: html,
      isDraft: false,
      isLatest: false,
      isPrerelease: false,
      repoOwner: 'acme',
      repoName: 'tool',
      repoNameWithOwner: 'acme/tool',
      repoUrl: 'https://github.com/acme/tool',
      repoStargazerCount: 7,
      repoIsInOrganization: true,
      createdAt: '2023-01-01T00:00:00Z',
      publishedAt: '2024-06-01T00:00:00Z',
      date: new Date('2024-06-01T00:00:00Z'),
      author: {
        login: 'sample-user',
        url: 'https://github.com/sample-user',
        avatarUrl: 'https://avatars.githubusercontent.com/u/1',
      },
    });
    expect([assets.length, assets[0]]).toEqual([
      25,
      {
        name: 'file-0.zip',
        size: 0,
        url: expect.stringContaining('/download/'),
        contentType: 'application/zip',
        downloadCount: 3,
      },
    ]);
    expect([
      host.ids().length,
      host.html('acme/tool/@acme/cli@2.0.0'),
      host.html('acme/tool/v1.0.0'),
      host.data('acme/tool/v1.0.0').isLatest,
    ]).toEqual([3, html, '<p><strong>One</strong></p>', true]);
    expect(host.warnings).toEqual([]);
  });

  test.each([
    [{}, ['@acme/cli@2.0.0', 'v1.1.0-rc.1', 'v1.0.0']],
    [{ sinceDate: '2024-02' }, ['@acme/cli@2.0.0', 'v1.1.0-rc.1']],
    [{ monthsBack: 4, sinceDate: new Date(0) }, ['@acme/cli@2.0.0', 'v1.1.0-rc.1']],
    [{ monthsBack: 3 }, ['@acme/cli@2.0.0']],
    [{ monthsBack: 12, sinceDate: Date.UTC(2025, 0) }, []],
    [{ prereleases: false, tagPattern: /^v/g, limit: 1 }, ['v1.0.0']],
  ])('selects by %j, on the last day of July', async (options, expected) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-07-31T12:00Z') });
    onTestFinished(() => vi.useRealTimers());
    const setup = await serveGithub([tool()]);
    expect(
      tags(
        await loadOnce(
          githubReleasesLoader({ ...setup[api], repos: ['https://github.com/acme/tool.git'], ...options }),
        ),
      ),
    ).toEqual(expected);
  });

  test('reads every page, and follows edits, deletions and a rename', async () => {
    const repository = { ...tool(), releases: releases(205) };
    const setup = await serveGithub([repository]);
    const loader = githubReleasesLoader({ ...setup[api], repos: ['acme/old'], entryReturnType: 'byRelease' });
    const host = await loadOnce(loader);
    expect([host.ids().length, host.data('acme/old/v1.0.0').repoName]).toEqual([205, 'tool']);
    repository.releases.shift();
    repository.releases[0].html = '<p>Edited</p>';
    await host.load(loader);
    expect([host.infos[0], host.html('acme/old/v1.1.0')]).toEqual([
      expect.stringContaining('(0 new, 1 changed, 1 removed)'),
      '<p>Edited</p>',
    ]);
  });

  test('fails on a missing repository unless told to warn, and outlasts a rate limit', async () => {
    const setup = await serveGithub([tool()]);
    const loader = (more) => githubReleasesLoader({ ...setup[api], repos: ['acme/gone', 'acme/tool'], ...more });
    expect(await failureOf(loader({}))).toMatchObject({
      code: 'NOT_FOUND',
      message: 'The repository acme/gone does not exist, or is private',
      hint: expect.stringContaining("onMissing: 'warn'"),
    });
    const host = await loadOnce(loader({ onMissing: 'warn' }));
    expect([host.ids(), host.warnings]).toEqual([
      ['acme/tool'],
      ['posts: The repository acme/gone does not exist, or is private. It is left out.'],
    ]);

    setup.github.isRateLimited = true;
    host.entries.clear();
    await host.load(loader({ retries: 3, onMissing: 'warn' }));
    expect(tags(host)).toHaveLength(3);
    expect(host.warnings.join()).toMatch(/(resets at \d{4}|a wait of 30 minutes).*Using the last complete result/);
    expect(allText(host.cacheDir)).not.toContain(TOKEN);
  });

  test('live: finds an entry by id, URL, node id or parts, and only in its own repositories', async () => {
    const setup = await serveGithub([tool(), { name: 'acme/other', releases: releases(1) }]);
    const loader = liveGithubReleasesLoader({ ...setup[api], repos: ['acme/tool'] });
    const find = async (filter) => (await loader.loadEntry({ filter }))?.id;
    const id = 'acme/tool/@acme/cli@2.0.0';
    const identifiers = [
      'https://github.com/acme/tool/releases/tag/%40acme%2Fcli%402.0.0',
      nodeId(tool(), tool().releases[0]),
      { owner: 'ACME', repo: 'tool', tagName: '@acme/cli@2.0.0' },
    ];
    expect(
      await Promise.all([{ id }, ...identifiers.map((identifier) => ({ identifier })), { id: 'acme/tool' }].map(find)),
    ).toEqual([id, id, id, id, 'acme/tool']);
    for (const missing of ['acme/tool/v3.0.0', 'acme/tool/") { x }', 'acme/tool/../../other', 'nothing'])
      expect(await loader.loadEntry({ filter: { id: missing } })).toBeUndefined();

    const { entries } = await loader.loadCollection({
      filter: { entryReturnType: 'byRelease', sinceDate: '2024-02-01' },
    });
    expect(entries.map((entry) => entry.data.versionNum)).toEqual(['2.0.0', '1.1.0-rc.1']);
    setup.server.take();
    expect([await find({ id }), await find({ id: 'acme/other/v1.0.0' })]).toEqual([id, undefined]);
    const { error } = await loader.loadCollection({ filter: { repos: ['acme/other'] } });
    expect([error instanceof LiveGithubReleasesLoaderError, error.code, setup.server.requests]).toEqual([
      true,
      'INVALID_FILTER',
      [],
    ]);
  });
});

test('live: with no repos, a token shows only public repositories', async () => {
  const secret = { name: 'acme/secret', isPrivate: true, releases: releases(1) };
  const { GraphQL } = await serveGithub([tool(), secret]);
  const loader = liveGithubReleasesLoader(GraphQL);
  expect((await loader.loadCollection({ filter: { repos: ['acme/tool'] } })).entries[0].id).toBe('acme/tool');
  expect((await loader.loadEntry({ filter: { identifier: nodeId(tool(), tool().releases[2]) } })).id).toBe(
    'acme/tool/v1.0.0',
  );
  expect((await loader.loadCollection({ filter: { repos: ['acme/secret'] } })).error.code).toBe('NOT_FOUND');
  for (const filter of [
    { id: 'acme/secret' },
    { id: 'acme/secret/v1.0.0' },
    { identifier: nodeId(secret, secret.releases[0]) },
  ])
    expect(await loader.loadEntry({ filter })).toBeUndefined();
  expect(
    (
      await liveGithubReleasesLoader({ ...GraphQL, repos: ['acme/secret'] }).loadEntry({
        filter: { id: 'acme/secret/v1.0.0' },
      })
    ).id,
  ).toBe('acme/secret/v1.0.0');
});

const thirty = () => Array.from({ length: 30 }, (_, index) => ({ name: `acme/r${index}`, releases: releases(20) }));

test('asks for 30 repositories in 3 requests, and for less when GitHub times out', async () => {
  const { github, server, GraphQL } = await serveGithub(thirty());
  const loader = githubReleasesLoader({
    ...GraphQL,
    repos: thirty().map(({ name }) => name),
    entryReturnType: 'byRelease',
  });
  expect([(await loadOnce(loader)).ids().length, server.take().length]).toEqual([600, 3]);
  github.mostNodes = 20;
  expect((await loadOnce(loader)).ids()).toHaveLength(600);
});

test('uses the last good copy of only the repository that always fails', async () => {
  const { github, GraphQL } = await serveGithub(thirty().slice(0, 2));
  const loader = githubReleasesLoader({ ...GraphQL, repos: ['acme/r0', 'acme/r1'] });
  const host = await loadOnce(loader);
  for (const repository of github.repositories) repository.releases = [];
  github.fault = (_, body) => body.includes('r1') && 504;
  await host.load(loader);
  expect([tags(host, 'acme/r0').length, tags(host, 'acme/r1').length, host.warnings.length]).toEqual([0, 20, 1]);
});

describe('a list that GitHub cuts after 100 of 150 releases', () => {
  async function capped(more) {
    const { github, server, REST } = await serveGithub([{ name: 'acme/tool', releases: releases(150) }]);
    github.mostReleases = 100;
    return { server, options: { ...REST, repos: ['acme/tool'], ...more } };
  }

  test.each([{}, { limit: 101 }, { sinceDate: '2024-01-15' }, { limit: 5, tagPattern: /^v1\.\d\.0/ }])(
    'is an error with %o',
    async (more) => {
      const { options } = await capped(more);
      const error = { code: 'LIMIT_EXCEEDED', message: 'GitHub lists only the latest 100 releases of acme/tool' };
      expect(await failureOf(githubReleasesLoader(options))).toMatchObject(error);
      const live = liveGithubReleasesLoader(options);
      expect(await live.loadEntry({ filter: { id: 'acme/tool' } })).toMatchObject({ error });
    },
  );

  test.each([
    [{ limit: 100 }, 100],
    [{ sinceDate: '2024-05-01' }, 29],
  ])('is enough for %o, and is revalidated by ETag', async (more, length) => {
    const { server, options } = await capped(more);
    const host = await loadOnce(githubReleasesLoader(options));
    server.take();
    await host.load(githubReleasesLoader(options));
    expect([tags(host).length, host.warnings]).toEqual([length, []]);
    expect(server.take().map(({ status }) => status)).toEqual([304, 304, 422, 304]);
  });
});

describe('a GraphQL reply that lacks a part', () => {
  const inList = ['a0', 'releases', 'nodes', 0];
  const report = (error) => (reply) => Object.assign(reply, { errors: [{ message: 'Failed', ...error }] });

  async function changing(change) {
    const { GraphQL } = await serveGithub([{ name: 'acme/tool', releases: [{ ...releases(1)[0], assets: 1 }] }]);
    const fetch = async (url, init) => {
      const reply = await (await globalThis.fetch(url, init)).json();
      change(reply);
      return Response.json(reply);
    };
    const options = { ...GraphQL, repos: ['acme/tool'], assets: true, onMissing: 'warn' };
    return { whole: githubReleasesLoader(options), partial: githubReleasesLoader({ ...options, fetch }) };
  }

  test.each([
    ['a release that is null', (reply) => reply.data.a0.releases.nodes.push(null)],
    ['an asset that is null', (reply) => reply.data.a0.releases.nodes[0].releaseAssets.nodes.push(null)],
    ['an author that is not found', report({ type: 'NOT_FOUND', path: [...inList, 'author'] })],
    ['an error of no type', report({ path: inList })],
    ['an error of a new type', report({ type: 'UNPROCESSABLE', path: ['a0'] })],
    ['an error with no path', report({})],
  ])('is an outage: %s', async (_, change) => {
    const { whole, partial } = await changing(change);
    expect((await failureOf(partial)).code).toBe('UNAVAILABLE');
    const host = await (await loadOnce(whole)).load(partial);
    expect([tags(host), host.warnings]).toEqual([['v1.0.0'], [expect.stringContaining('only in part')]]);
  });

  test('is no outage if the token may not read that part', async () => {
    const { partial } = await changing(report({ type: 'FORBIDDEN', path: inList }));
    expect((await failureOf(partial)).code).toBe('UNAUTHORIZED');
  });
});

test('takes the token from .env, fails on a wrong one, and keeps node ids with generateId', async () => {
  const { server, REST } = await serveGithub([tool()]);
  const loader = githubReleasesLoader({ ...REST, ...byRelease, generateId: ({ data }) => data.id });
  expect((await loadOnce(loader, { '.env': `GITHUB_TOKEN="${TOKEN}"` })).ids()).toContain(
    nodeId(tool(), tool().releases[0]),
  );
  expect(server.requests.map(({ url }) => url)).toEqual(['/api/graphql']);
  expect((await failureOf(loader, { '.env': 'GITHUB_TOKEN=wrong' })).code).toBe('UNAUTHORIZED');
  expect(() => githubReleasesLoader({ repos: ['acme/../x'] })).toThrow('option "repos[0]" is wrong');
});
