import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { asciidoc } from '@loadstar/asciidoc';
import { githubTree } from '@loadstar/github';
import { describe, expect, test } from 'vitest';
import { serveGithub } from '../../../tests/support/github.ts';
import { png } from '../../../tests/support/images.ts';
import { starlightHost } from '../../../tests/support/starlight-host.ts';
import { starlightLoader } from '../src/index.ts';
import { page, serveSdk } from './docs-site.ts';

describe('the edit link of a page from GitHub', () => {
  test.each([
    [{}, {}, '/edit/main/docs/a%20%231.md'],
    [{ ref: 'docs/next' }, {}, '/edit/docs/next/docs/a%20%231.md'],
    [{ ref: 'v1.0.0' }, {}, '/blob/v1.0.0/docs/a%20%231.md'],
    [{ path: 'docs' }, { base: '' }, '/edit/main/docs/a%20%231.md'],
  ])('with %j leads to its file', async (tree, mount, url) => {
    const { mountOf, web } = await serveSdk({ 'docs/a #1.md': '# A' });
    expect((await starlightHost().load(mountOf(tree, mount))).data('sdk/a-1').editUrl).toBe(web + url);
  });

  test("follows the mount's `editUrl`, and the page's own", async () => {
    const { mountOf } = await serveSdk({
      'docs/a/b.md': page('A', '', 'editUrl: true\n'),
      'docs/c.md': page('C', '', 'editUrl: https://example.com/own\n'),
      'docs/d.md': page('D', '', 'editUrl: false\n'),
    });
    const urlsWith = async (editUrl) => {
      const host = await starlightHost().load(mountOf({}, { editUrl }));
      return host.ids().map((id) => host.data(id).editUrl);
    };
    expect(await urlsWith('https://example.com/edit')).toEqual([
      'https://example.com/edit/a/b.md',
      'https://example.com/own',
      false,
    ]);
    expect(await urlsWith(false)).toEqual([false, false, false]);
  });
});

describe('lastUpdated from GitHub', () => {
  const files = {
    ...Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`docs/${index}.md`, `# Page ${index}`])),
    'docs/own.md': page('Own', '', 'lastUpdated: 2020-01-02\n'),
    'docs/off.md': page('Off', '', 'lastUpdated: false\n'),
  };
  async function datesWith(hasToken: boolean, lastUpdated: boolean) {
    const { mountOf, github, GraphQL } = await serveSdk(files, {
      committedAt: { 'docs/59.md': '2023-05-06T12:00:00Z' },
    });
    let queries = 0;
    github.fault = (_url, body) => {
      if (body.includes('history(')) queries++;
    };
    const host = await starlightHost({}, { lastUpdated }).load(mountOf(hasToken ? GraphQL : {}));
    return [queries, ...['59', 'own', 'off'].map((name) => host.data(`sdk/${name}`).lastUpdated)];
  }

  test('is asked for in batches, and front matter wins', async () => {
    expect(await datesWith(true, true)).toEqual([2, new Date('2023-05-06T12:00:00Z'), new Date('2020-01-02'), false]);
  });

  test('is not asked for without a token, or if the site shows no dates', async () => {
    expect(await datesWith(false, true)).toEqual([0, undefined, new Date('2020-01-02'), false]);
    expect(await datesWith(true, false)).toEqual([0, undefined, new Date('2020-01-02'), false]);
  });
});

describe('five mounted repositories', () => {
  async function fiveMounts(api: 'REST' | 'GraphQL') {
    const names = ['a', 'b', 'c', 'd', 'e'];
    const filesOf = (name: string) => ({
      'README.md': `# ${name}\n\n[B](b.md) [Licence](LICENSE) ![Logo](logo.png)`,
      'b.md': `# B of ${name}`,
      'logo.png': png(4),
      LICENSE: 'MIT',
    });
    const served = await serveGithub(names.map((name) => ({ name: `acme/${name}`, files: filesOf(name) })));
    const mountOf = (name: string) => [name, { from: githubTree({ repo: `acme/${name}`, ...served[api] }) }];
    const host = starlightHost({}, { lastUpdated: true });
    const load = () => host.load(starlightLoader({ mount: Object.fromEntries(names.map(mountOf)) }));
    await load();
    expect(host.renders).toBe(10);
    served.server.take();
    return { ...served, host, load };
  }

  test.each(['REST', 'GraphQL'] as const)('unchanged, cost 5 requests and no render, through %s', async (api) => {
    const { server, host, load } = await fiveMounts(api);
    await load();
    expect([server.take().length, host.renders, host.writes, host.warnings]).toEqual([5, 0, 0, []]);
  });

  test('with one down and one changed, keep the first and render one page of the second', async () => {
    const { github, host, load } = await fiveMounts('GraphQL');
    github.fault = (url) => url.pathname.startsWith('/repos/acme/a') && 503;
    github.repositories[1].files = { ...github.repositories[1].files, 'b.md': '# New' };
    const before = host.data('a');
    await load();
    expect([host.ids().length, host.renders, host.data('b/b').title]).toEqual([10, 1, 'New']);
    expect(host.data('a')).toEqual(before);
    expect(host.warnings).toEqual([expect.stringContaining('503')]);
  });
});

describe('a remote page', () => {
  const fields = `head:
  - { tag: script, content: run() }
  - { tag: meta, attrs: { http-equiv: refresh, content: '0' } }
  - { tag: meta, attrs: { name: robots, content: noindex } }
banner: { content: '<b onclick="run()">New</b>' }
editUrl: javascript:run()
next: { link: " java\\tscript:run()" }
prev: { link: /start/ }
sidebar: { attrs: { onclick: run(), class: big } }
hero:
  tagline: <script>run()</script>Fast
  image: { html: '<iframe srcdoc="run()"></iframe>' }
  actions:
    - { text: A, link: 'data:text/html,run()' }
    - { text: B, link: /b/, icon: '<svg onload="run()"></svg>', attrs: { href: 'javascript:run()' } }
`;
  const files = { 'docs/a.md': page('A <b>', '<script>run()</script>', fields) };

  test('has no script in its body, nor in the fields that Starlight writes as they are', async () => {
    const { mountOf, web } = await serveSdk(files);
    const host = await starlightHost().load(mountOf());
    expect(JSON.stringify(host.data('sdk/a')) + host.html('sdk/a')).not.toContain('run()');
    expect(host.data('sdk/a')).toMatchObject({
      head: [{ tag: 'meta', attrs: { name: 'robots' } }],
      banner: { content: '<b>New</b>' },
      editUrl: `${web}/edit/main/docs/a.md`,
      prev: { link: '/start/' },
      sidebar: { attrs: { class: 'big' } },
      hero: { title: 'A &#x3C;b>', tagline: 'Fast', actions: [{ text: 'B' }] },
    });
    expect(host.warnings).toHaveLength(7);
    expect(host.warnings[0]).toContain('acme/sdk/docs/a.md: "head[0]" is left out');
  });

  test('keeps all with `sanitize: false`', async () => {
    const { mountOf } = await serveSdk(files);
    const host = await starlightHost().load(mountOf({ sanitize: false }));
    expect([host.data('sdk/a').head.length, host.warnings]).toEqual([3, []]);
  });

  test('is refused if it is MDX, without `allowMdx`', async () => {
    const { mountOf } = await serveSdk({ 'docs/a.mdx': '# A' });
    const error = await starlightHost().failure(mountOf());
    expect(`${error.message} ${error.hint}`).toMatch(/remote MDX.*allowMdx/s);
  });
});

describe('a mounted folder', () => {
  const starlight = { lastUpdated: true, editLink: { baseUrl: 'https://github.com/acme/site/edit/main/www' } };
  const loader = () => starlightLoader({ mount: { book: { base: 'book/docs' } } });
  function commit(folder: string, remote?: string) {
    const env = { ...process.env, GIT_AUTHOR_DATE: '2022-03-04T05:06:07Z' };
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd: folder, env });
    git('init', '-qb', 'trunk');
    if (remote) git('remote', 'add', 'origin', remote);
    git('add', '.');
    git('commit', '-qm', 'Add', '--no-gpg-sign');
  }

  test("of the site's repository has the edit link and the date of its real file", async () => {
    const host = starlightHost({ 'book/docs/a.md': '# A' }, starlight);
    commit(host.root);
    expect((await host.load(loader())).data('book/a')).toMatchObject({
      editUrl: 'https://github.com/acme/site/edit/main/www/book/docs/a.md',
      lastUpdated: new Date('2022-03-04T05:06:07Z'),
    });
  });

  test.each([
    ['main/www', 'https://github.com/acme/site/edit/main/book/a.md'],
    ['main', false],
  ])('beside a site that is edited at %s is edited at %s', async (path, editUrl) => {
    const editLink = { baseUrl: `https://github.com/acme/site/edit/${path}` };
    const host = starlightHost({ 'book/a.md': '# A', 'www/src/content/docs/b.md': '# B' }, { editLink });
    const root = pathToFileURL(join(host.root, 'www/'));
    Object.assign(host.context.config, { root, srcDir: new URL('src/', root) });
    await host.load(starlightLoader({ mount: { book: { base: '../book' } } }));
    expect(host.data('book/a').editUrl).toBe(editUrl);
  });

  test.each([
    ['git@github.com:acme/book.git', 'https://github.com/acme/book/edit/trunk/docs/a.md'],
    ['https://user:secret@gitlab.com/acme/all/book', 'https://gitlab.com/acme/all/book/-/edit/trunk/docs/a.md'],
    ['https://example.com/book.git', false],
  ])('that is a clone of %s is edited at %s', async (remote, editUrl) => {
    const host = starlightHost({ 'book/docs/a.md': '# A' }, starlight);
    commit(join(host.root, 'book'), remote);
    expect((await host.load(loader())).data('book/a').editUrl).toBe(editUrl);
  });

  test("is not needed for a local page in Antora's folders to lead to its real file", async () => {
    const file = 'src/content/docs/modules/api/pages/a.adoc';
    const host = starlightHost({ 'src/content/docs/antora.yml': 'name: a', [file]: '= A' }, starlight);
    commit(host.root);
    expect((await host.load(starlightLoader({ formats: [asciidoc()] }))).data('api/a')).toMatchObject({
      editUrl: `https://github.com/acme/site/edit/main/www/${file}`,
      lastUpdated: new Date('2022-03-04T05:06:07Z'),
    });
  });

  test('has no edit link on a site that has none', async () => {
    const host = await starlightHost({ 'book/docs/a.md': '# A' }).load(loader());
    expect(host.data('book/a')).toEqual({ title: 'A', editUrl: false });
  });
});
