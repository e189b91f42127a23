import { documentsLoader } from '@loadstar/documents';
import { githubReleasesLoader, githubTree } from '@loadstar/github';
import { liveGithubReleasesLoader } from '@loadstar/github/live';
import { describe, expect, test } from 'vitest';
import { serveGithub } from '../../../tests/support/github.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';

const byRelease = { repos: ['acme/tool'], entryReturnType: 'byRelease' };
const valuesOf = (name: string, html: string) =>
  [...html.matchAll(new RegExp(` ${name}="(.*?)"`, 'g'))].map(([, value]) => value);

describe.each(['REST', 'GraphQL'])('with %s', (api) => {
  async function load(releases) {
    const setup = await serveGithub([{ name: 'acme/tool', releases }]);
    const options = { ...setup[api], ...byRelease };
    return { host: await loadOnce(githubReleasesLoader(options)), live: liveGithubReleasesLoader(options) };
  }

  test('releases have anchors of their own, and their links follow', async () => {
    const html = `<a href="#patch-changes">1</a><a href="#user-content-fn-1">2</a><a href="#old">3</a><a href="#assets">4</a>
      <h3>Patch Changes</h3><h3>Patch Changes</h3><p id="user-content-fn-1"><a name="user-content-old"></a></p>`;
    const { host, live } = await load(['v2.0.0', '@acme/cli@1.0.0'].map((tag) => ({ tag, body: 'x', html })));
    const page = host.html('acme/tool/v2.0.0');
    expect(valuesOf('id', page)).toEqual([
      'acme-tool-v2-0-0-patch-changes',
      'acme-tool-v2-0-0-patch-changes-1',
      'acme-tool-v2-0-0-fn-1',
    ]);
    expect(valuesOf('href', page)).toEqual([
      '#acme-tool-v2-0-0-patch-changes',
      '#acme-tool-v2-0-0-fn-1',
      '#acme-tool-v2-0-0-old',
      'https://github.com/acme/tool/releases/tag/v2.0.0#assets',
    ]);
    expect(valuesOf('name', page)).toEqual(['acme-tool-v2-0-0-old']);
    expect(host.entries.get('acme/tool/@acme/cli@1.0.0').rendered.metadata.headings[0].slug).toBe(
      'acme-tool-acme-cli-1-0-0-patch-changes',
    );
    expect(host.data('acme/tool/v2.0.0').descriptionHTML).toBe(page);
    expect((await live.loadEntry({ filter: { id: 'acme/tool/v2.0.0' } })).rendered.html).toBe(page);
  });

  test('relative addresses lead to GitHub', async () => {
    const html = `<a href="/o/r/blob/v2/CHANGES.md">a</a><a href=docs/a.md#b>b</a><a href="../../issues/1">c</a>
      <a href="mailto:a@example.com">d</a><a href="javascript:x()">e</a><img src="a.png" srcset="/o/r/raw/v2/b.png 2x">`;
    const page = (await load([{ tag: 'v2', body: 'x', html }])).host.html('acme/tool/v2');
    expect(['href', 'src', 'srcset'].flatMap((name) => valuesOf(name, page))).toEqual([
      'https://github.com/o/r/blob/v2/CHANGES.md',
      'https://github.com/acme/tool/blob/v2/docs/a.md#b',
      'https://github.com/acme/tool/issues/1',
      'mailto:a@example.com',
      'https://github.com/acme/tool/raw/v2/a.png',
      'https://github.com/o/r/raw/v2/b.png 2x',
    ]);
  });

  test.each([
    ['has retired 2022-11-28', '2026-03-10', 410],
    ['does not know 2026-03-10 yet', '2022-11-28', 400],
  ])('releases and files load from a server that %s', async (_, supported, status) => {
    const setup = await serveGithub([{ name: 'acme/tool', releases: [{ tag: 'v1' }], files: { 'a.md': 'A' } }]);
    const server = (url, init) => {
      const version = new Headers(init.headers).get('x-github-api-version') ?? supported;
      return version === supported ? fetch(url, init) : Response.json({ message: 'Unsupported version' }, { status });
    };
    const options = { ...setup[api], fetch: server };
    expect((await loadOnce(githubReleasesLoader({ ...options, ...byRelease }))).ids()).toEqual(['acme/tool/v1']);
    const from = githubTree({ ...options, repo: 'acme/tool' });
    expect((await loadOnce(documentsLoader({ from }))).ids()).toEqual(['a']);
  });
});

test("a version in `headers` is sent, and its retirement is told in GitHub's words", async () => {
  const { REST, github, server } = await serveGithub([{ name: 'acme/tool', releases: [] }]);
  github.fault = () => ({ status: 410, body: { message: 'Unsupported version' } });
  const error = await failureOf(
    githubReleasesLoader({ ...REST, ...byRelease, headers: { 'X-GitHub-Api-Version': '2026-03-10' } }),
  );
  expect(server.take().map(({ headers }) => headers['x-github-api-version'])).toEqual(['2026-03-10']);
  expect(error.message).toContain('Unsupported version');
});
