import { describe, expect, test } from 'vitest';
import { starlightHost } from '../../../tests/support/starlight-host.ts';
import { i18nFolderLoader } from '../../i18n/src/index.ts';
import { starlightLoader } from '../src/index.ts';
import { loadMounted, page, TWO_LOCALES, under } from './docs-site.ts';

const DOCS = 'src/content/docs';
const pathsOf = (host) => Object.fromEntries(host.ids().map((id) => [id, host.entries.get(id).filePath]));
const titled = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '# Title']));

describe('ids and paths', () => {
  test('a mounted file appears under src/content/docs, with its locale in front', async () => {
    const host = await loadMounted(
      titled('README.md', 'A B.md', 'de/A B.md', 'en/c.md', '_d.md', '_e/f.md'),
      TWO_LOCALES,
    );
    expect(pathsOf(host)).toEqual({
      sdk: `${DOCS}/sdk/README.md`,
      'sdk/a-b': `${DOCS}/sdk/A B.md`,
      'de/sdk/a-b': `${DOCS}/de/sdk/A B.md`,
      'sdk/c': `${DOCS}/sdk/c.md`,
      'sdk/_e/f': `${DOCS}/sdk/_e/f.md`,
    });
    expect(host.warnings).toEqual([]);
  });

  test('with no root locale, a file outside the locale folders is in the default one', async () => {
    const locales = { en: { lang: 'en' }, 'zh-cn': { lang: 'zh-CN' }, french: { lang: 'fr' } };
    const files = titled('a.md', 'zh_CN/a.md', 'fr/a.md', 'es/a.md');
    const host = await loadMounted(files, { locales, defaultLocale: { locale: 'en' } });
    expect(host.ids()).toEqual(['en/sdk/a', 'en/sdk/es/a', 'french/sdk/a', 'zh-cn/sdk/a']);
  });

  test('on a site with one language, no folder is a locale', async () => {
    expect((await loadMounted(titled('en/a.md'))).ids()).toEqual(['sdk/en/a']);
  });

  test('a mount may be at the root, deeper down, or in one locale', async () => {
    const mount = { '/': { base: 'a' }, '/Guides/SDK/': { base: 'a' }, 'de/sdk': { base: 'a' } };
    const host = await starlightHost(titled('a/readme.md', 'a/b.md'), TWO_LOCALES).load(starlightLoader({ mount }));
    expect(host.ids()).toEqual(['b', 'de/sdk', 'de/sdk/b', 'guides/sdk', 'guides/sdk/b', 'index']);
  });

  test('README gives way to an index', async () => {
    const host = await loadMounted(titled('README.md', 'index.md', 'a/Readme.markdown'));
    expect(host.ids()).toEqual(['sdk', 'sdk/a', 'sdk/readme']);
  });

  test("a local README is its folder's page only if docsLoader() would have refused it", async () => {
    const files = under(DOCS, { 'README.md': '# Home', 'a/README.md': page('A') });
    expect((await starlightHost(files).load(starlightLoader())).ids()).toEqual(['a/readme', 'index']);
  });

  test('a slug stays inside its mount', async () => {
    const files = { 'a.md': page('A', '', 'slug: /\n'), 'b.md': page('B', '', 'slug: ../../404\n') };
    expect((await loadMounted(files)).ids()).toEqual(['sdk', 'sdk/404']);
  });

  test('`pattern` narrows a mount, and `generateId` names local pages alone', async () => {
    const loader = starlightLoader({
      generateId: ({ entry }) => entry.replace('.md', ''),
      mount: { one: { base: 'a', pattern: '!B.md' }, two: { base: 'a', pattern: 'B.md' } },
    });
    const host = await starlightHost(titled('a/A.md', 'a/B.md', 'a/_c.md', `${DOCS}/Big.md`)).load(loader);
    expect(host.ids()).toEqual(['Big', 'one/a', 'two/b']);
  });
});

describe('two files on one URL are an error that names both', () => {
  test.each([
    [`${DOCS}/sdk/a.md`, page('A'), 'sdk/a.md'],
    [`${DOCS}/sdk.md`, page('A'), 'sdk/README.md'],
    [`${DOCS}/b.md`, page('B', '', 'slug: sdk/a/index\n'), 'sdk/a.md'],
    [`${DOCS}/b.md`, page('B', '', 'slug: /sdk/a/\n'), 'sdk/a.md'],
    ['sdk/a/README.md', '# A', 'sdk/a.md'],
    ['sdk/en/a.md', '# A', 'sdk/a.md'],
  ])('%s (%j) and %s', async (name, text, other) => {
    const host = starlightHost({ ...titled('sdk/a.md', 'sdk/README.md'), [name]: text }, TWO_LOCALES);
    const error = await host.failure(starlightLoader({ mount: { sdk: { base: 'sdk' } } }));
    expect(error.code).toBe('DUPLICATE_ID');
    for (const file of [name, other]) expect(error.message).toContain(` ${file}`);
  });
});

describe('a wrong set-up', () => {
  test.each([
    [{ mounts: {} }, 'unknown option "mounts"'],
    [{ mount: { sdk: {} } }, 'mount "sdk": option "base" is required'],
    [{ mount: { sdk: '../sdk' } }, 'mount "sdk": expected an object'],
    [{ mount: { sdk: null } }, 'mount "sdk": expected an object'],
    [{ mount: { '../sdk': { base: 'a' } } }, 'mount "../sdk" has a name that is no path'],
    [{ mount: { sdk: { base: 'a', editUrl: 'edit/main' } } }, 'option "editUrl" is wrong'],
    [{ formats: ['adoc'] }, 'expected a format'],
  ])('%j is refused', (options, message) => {
    expect(() => starlightLoader(options)).toThrow(message);
  });

  test('a missing folder is named', async () => {
    expect((await starlightHost().failure(starlightLoader())).message).toContain(`${DOCS} does not exist`);
    const loader = starlightLoader({ mount: { sdk: { base: 'sdk' } } });
    expect((await starlightHost().failure(loader)).message).toContain('sdk does not exist');
  });

  test('a site without Starlight is told so', async () => {
    expect((await starlightHost({}, {}, { vite: {} }).failure(starlightLoader())).hint).toContain('Add starlight()');
  });

  test('MDX needs the integration, and says so', async () => {
    const error = await starlightHost({ [`${DOCS}/a.mdx`]: page('A') }).failure(starlightLoader());
    expect(error.message).toContain(`needs loadstar() in the Astro config for MDX, such as ${DOCS}/a.mdx`);
  });

  test.each([
    ['blog', '@astrojs/starlight'],
    ['docs', '@astrojs/mdx'],
  ])('an i18n loader for "%s" beside %s is none', async (collection, name) => {
    const host = starlightHost({ 'a/en/a.md': page('A') }, {}, { integrations: [{ name }] });
    host.context.collection = collection;
    await host.load(i18nFolderLoader({ base: 'a', locales: ['en'], defaultLocale: 'en' }));
    expect(host.warnings).toEqual([]);
  });
});
