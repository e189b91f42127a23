import { githubTree } from '@loadstar/github';
import { describe, expect, test } from 'vitest';
import { png } from '../../../tests/support/images.ts';
import { starlightHost } from '../../../tests/support/starlight-host.ts';
import { starlightLoader } from '../src/index.ts';
import { hrefsIn, loadMounted, page, serveSdk, TWO_LOCALES, under } from './docs-site.ts';

const linking = (hrefs: string[]) => hrefs.map((href) => `[link](${href})`).join('\n');

describe('a link in a repository', () => {
  const files = {
    'README.md': '# Root',
    LICENSE: 'MIT',
    'src/a b.ts': '',
    'media/logo.png': png(4),
    'docs/README.md': '# Docs',
    'docs/api/index.md': '# API\n\n## Get',
    'docs/other.md': '# Other',
    'docs/_partial.md': '',
    'docs/config.json': '{}',
  };

  test('leads where it does on GitHub', async () => {
    const links = {
      'api#get': '/sdk/api/#get',
      './api/': '/sdk/api/',
      '.': '/sdk/',
      other: '/sdk/other/',
      'other.md#other': '/sdk/other/#other',
      '/docs/other.md?x=1': '/sdk/other/?x=1',
      '../docs/other.md': '/sdk/other/',
      '../README.md#root': '~/blob/main/README.md#root',
      '../#readme': '~/tree/main#readme',
      '/LICENSE': '~/blob/main/LICENSE',
      '../src/a%20b.ts#L3': '~/blob/main/src/a%20b.ts#L3',
      '../src/': '~/tree/main/src',
      '_partial.md': '~/blob/main/docs/_partial.md',
      'config.json': '~/blob/main/docs/config.json',
      '../../../issues': '~/issues',
      '/blog/': '/blog/',
      '/': '/',
      '#a': '#a',
      'https://example.com/a.md': 'https://example.com/a.md',
    };
    const { mountOf, web } = await serveSdk({ ...files, 'docs/a.md': `# A\n\n${linking(Object.keys(links))}` });
    const host = await starlightHost().load(mountOf());
    expect(hrefsIn(host.html('sdk/a').replaceAll(web, '~'))).toEqual(Object.values(links));
    expect(host.warnings).toEqual([]);
  });

  test('is reported if it leads nowhere, in a warm build too', async () => {
    const dead = ['gone.md', '../gone.md', 'gone.txt', 'gone/', 'api/#gone'];
    const { mountOf } = await serveSdk({ ...files, 'docs/a.md': `# A\n\n${linking(dead)}` });
    const host = starlightHost();
    for (const renders of [4, 0]) {
      await host.load(mountOf());
      expect(host.renders).toBe(renders);
      expect(host.warnings).toEqual(
        dead.map((href, index) => expect.stringContaining(`a.md:${index + 3}: the link "${href}"`)),
      );
    }
  });

  test('stays a URL in a page that was written for a site', async () => {
    const hrefs = ['../', '../api/#get', '../../blog/'];
    const { mountOf } = await serveSdk({ ...files, 'api/a.ts': '', 'docs/a.md': page('A', linking(hrefs)) });
    const host = await starlightHost().load(mountOf());
    expect([hrefsIn(host.html('sdk/a')), host.warnings]).toEqual([hrefs, []]);
  });

  test('follows a file that becomes a page', async () => {
    const { mountOf, web } = await serveSdk({ ...files, 'docs/a.md': '[link](other.md)' });
    const host = await starlightHost().load(mountOf({}, { pattern: 'a.md' }));
    expect(hrefsIn(host.html('sdk/a'))).toEqual([`${web}/blob/main/docs/other.md`]);
    expect(hrefsIn((await host.load(mountOf())).html('sdk/a'))).toEqual(['/sdk/other/']);
  });

  test('leads to another mount of that repository', async () => {
    const { REST } = await serveSdk({ 'a/a.md': '[link](../b/b.md#b)', 'b/b.md': '# B' });
    const mountOf = (base: string) => ({ from: githubTree({ repo: 'acme/sdk', ...REST }), base });
    const host = await starlightHost().load(starlightLoader({ mount: { one: mountOf('a'), two: mountOf('b') } }));
    expect([hrefsIn(host.html('one/a')), host.warnings]).toEqual([['/two/b/#b'], []]);
  });

  test("to an image may start from the repository's root", async () => {
    const { mountOf } = await serveSdk({ ...files, 'docs/a.md': '![A](/media/logo.png) ![B](/favicon.png)' });
    const host = await starlightHost().load(mountOf());
    expect(host.html('sdk/a')).toMatch(/<img __ASTRO_IMAGE_.*logo.*<img src="\/favicon.png"/);
    expect(host.warnings).toEqual([]);
  });
});

describe('a link to where a mounted page appears in src/content/docs', () => {
  const repository = {
    'docs/README.md': '# SDK',
    'docs/set up.md': '# Setup\n\n## Linux',
    'docs/de/README.md': '# Das SDK',
  };

  test("leads to that page, in the reader's locale, and is checked", async () => {
    const { mountOf } = await serveSdk(repository);
    const files = under('src/content/docs', {
      'guides/a.md': page('A', linking(['../sdk/set%20up.md#linux', '../sdk/README.md#gone', '../sdk/gone.md'])),
      'de/b.md': page('B', linking(['sdk/README.md', 'sdk/set%20up.md', '../sdk/README.md'])),
    });
    const host = starlightHost(files, TWO_LOCALES);
    for (const renders of [5, 0]) {
      await host.load(mountOf());
      expect(host.renders).toBe(renders);
      expect(hrefsIn(host.html('guides/a'))).toEqual(['/sdk/set-up/#linux', '/sdk/#gone', '../sdk/gone.md']);
      expect(hrefsIn(host.html('de/b'))).toEqual(['/de/sdk/', '/de/sdk/set-up/', '/de/sdk/']);
      expect(host.warnings).toEqual([expect.stringContaining('sdk/gone.md'), expect.stringContaining('#gone')]);
    }
    await host.load(mountOf({}, { pattern: 'README.md' }));
    expect(hrefsIn(host.html('guides/a'))[0]).toBe('../sdk/set%20up.md#linux');
  });

  test('works from a mount too, unless its repository has that file or the page was written for GitHub', async () => {
    const links = linking(['../start.md', '../both.md']);
    const { mountOf, web } = await serveSdk({
      'docs/site.md': page('Site', links),
      'docs/github.md': links,
      'both.md': '',
    });
    const host = starlightHost(under('src/content/docs', { 'start.md': page('Start'), 'both.md': page('Both') }));
    await host.load(mountOf());
    expect(hrefsIn(host.html('sdk/site'))).toEqual(['/start/', `${web}/blob/main/both.md`]);
    expect(host.warnings).toEqual([expect.stringContaining('github.md:1: the link "../start.md"')]);
  });
});

test.each([
  ['src/content/docs', {}],
  ['sdk', { mount: { sdk: { base: 'sdk' } } }],
])('a missing image in %s fails the load, unless onBrokenLink is set', async (folder, options) => {
  const host = starlightHost({ [`${folder}/a.md`]: page('A', '![](gone.png)') });
  expect((await host.failure(starlightLoader(options))).message).toContain(`${folder}/a.md:4   the image "gone.png"`);
  await host.load(starlightLoader({ ...options, onBrokenLink: 'warn' }));
  expect(host.warnings).toEqual([expect.stringContaining('a.md:4: the image "gone.png"')]);
});

test("a mounted folder's link to a file that is no page leads to where the site is edited", async () => {
  const starlight = { editLink: { baseUrl: 'https://github.com/acme/site/edit/main/' } };
  const host = await loadMounted({ 'a.md': '[link](../LICENSE)', '../LICENSE': 'MIT' }, starlight);
  expect(hrefsIn(host.html('sdk/a'))).toEqual(['https://github.com/acme/site/blob/main/LICENSE']);
});

test("links on a translated page stay in the reader's locale", async () => {
  const links = {
    'both.md': '/de/sdk/both/',
    '../both.md': '/de/sdk/both/',
    'english.md#english': '/de/sdk/english/#english',
    '../english.md': '/de/sdk/english/',
    'draft.md': '/de/sdk/draft/',
    '../../src/content/docs/index.md': '/de/',
    // These two are there to change the language.
    '../a.md': '/sdk/a/',
    '../fr/both.md': '/fr/sdk/both/',
  };
  const files = under('sdk', {
    ...Object.fromEntries(
      ['a', 'both', 'de/both', 'fr/both', 'english', 'draft'].map((name) => [`${name}.md`, `# ${name}`]),
    ),
    'de/draft.md': page('Entwurf', '', 'draft: true\n'),
    'de/a.md': linking(Object.keys(links)),
  });
  const host = starlightHost(
    { ...files, 'src/content/docs/index.md': page('Home') },
    { locales: { ...TWO_LOCALES.locales, fr: {} } },
  );
  await host.load(starlightLoader({ mount: { sdk: { base: 'sdk' } } }));
  expect([hrefsIn(host.html('de/sdk/a')), host.warnings]).toEqual([Object.values(links), []]);
});

test.each([
  [{ base: '/docs' }, ['/docs/sdk/b/#b', '/docs/']],
  [{ base: '/docs/', trailingSlash: 'never' }, ['/docs/sdk/b#b', '/docs']],
  [{ build: { format: 'file' } }, ['/sdk/b.html#b', '/index.html']],
])('with %j, links are %j', async (astro, hrefs) => {
  const files = {
    'a.md': linking(['b.md#b', '../src/content/docs/index.md']),
    'b.md': '# B',
    '../src/content/docs/index.md': page('Home'),
  };
  const host = await loadMounted(files, {}, astro);
  expect([hrefsIn(host.html('sdk/a')), host.warnings]).toEqual([hrefs, []]);
});

test.each([
  ['onBrokenLink', 'gone.md'],
  ['onBrokenAnchor', '#gone'],
])("with %s: 'fail', %s in a mount fails the build", async (option, href) => {
  const host = starlightHost({ 'sdk/a.md': linking([href, '#_top']) });
  const error = await host.failure(starlightLoader({ [option]: 'fail', mount: { sdk: { base: 'sdk' } } }));
  expect(error.message).toContain(href);
  expect(error.message).not.toContain('#_top');
});
