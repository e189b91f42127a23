import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { asciidoc } from '@loadstar/asciidoc';
import { i18nFilesLoader, i18nFolderLoader, i18nInFileLoader, i18nPaths, translationReport } from '@loadstar/i18n';
import { liveI18nFilesLoader } from '@loadstar/i18n/live';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';

const base = { base: 'it', locales: ['en', 'de', 'de-CH', 'ar'], defaultLocale: 'en' };
const route = '/[...locale]/[...slug]/';
const inBase = (files) =>
  Object.fromEntries(
    (Array.isArray(files) ? files.map((name) => [name, '']) : Object.entries(files)).map(([name, text]) => [
      `it/${name}`,
      text,
    ]),
  );
const load = (loader, files, options = {}, config?) => loadOnce(loader({ ...base, ...options }), inBase(files), config);
const entriesOf = (host) => [...host.entries.values()];
const hrefs = (html) => [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href);

test('only the last suffix can be a locale, however it is spelled', async () => {
  const locales = ['en', 'it', 'id', 'no', 'de-CH', 'zh-Hant-TW', 'es-419'];
  const files = [
    'dept/it/vpn.en.md',
    'api/id.md',
    'no.md',
    'a.de-ch.md',
    'b.de_CH.mdx',
    'a.zh-hant-tw.md',
    'trip/index.es-419.md',
    'next.js.md',
    'c.fr.md',
    'd.fr.md',
  ];
  const host = await load(i18nFilesLoader, files, { locales });
  expect(host.ids()).toEqual([
    'de-CH/a',
    'de-CH/b',
    'en/api/id',
    'en/cfr',
    'en/dept/it/vpn',
    'en/dfr',
    'en/nextjs',
    'en/no',
    'es-419/trip',
    'zh-Hant-TW/a',
  ]);
  expect(host.warnings).toEqual([
    'posts: In c.fr.md, the suffix "fr" looks like a locale, but is not configured, so its files count as en.',
  ]);
});

test("only the first folder can be a locale, and Astro's config gives the locales", async () => {
  const i18n = {
    defaultLocale: 'en',
    locales: ['en', 'it', { path: 'spanish', codes: ['es', 'es-AR'] }],
    routing: { prefixDefaultLocale: true },
  };
  const files = inBase([
    'about.md',
    'it/about.md',
    'spanish/about.md',
    'es-ar/b.md',
    'dept/it/vpn.md',
    'pt_BR/a.md',
    'pt_BR/b.md',
    'api/a.md',
    'my-blog/a.md',
  ]);
  const host = await loadOnce(i18nFolderLoader({ base: 'it', route }), files, { i18n });
  expect(['en/about', 'it/about', 'es/about', 'es/b', 'en/dept/it/vpn'].map((id) => host.data(id).permalink)).toEqual([
    '/en/about/',
    '/it/about/',
    '/spanish/about/',
    '/spanish/b/',
    '/en/dept/it/vpn/',
  ]);
  expect(host.warnings).toEqual([expect.stringContaining('the folder "pt_BR"')]);
  expect((await failureOf(i18nFolderLoader({ base: 'it' }), files)).message).toBe('The option "locales" is required');
});

test('pairs across extensions and by key, and lets translations share a slug', async () => {
  const host = await load(
    i18nFilesLoader,
    {
      'about.md': '---\nslug: /us\n---',
      'about.ar.adoc': ':slug: us',
      'ueber.de.md': '---\ntranslationKey: about\n---',
    },
    { formats: [asciidoc()] },
  );
  expect(host.data('ar/about')).toEqual({
    locale: 'ar',
    translationId: 'about',
    slug: 'us',
    dir: 'rtl',
    isFallback: false,
    contentLocale: 'ar',
    translations: [
      { locale: 'en', id: 'en/about' },
      { locale: 'de', id: 'de/ueber' },
      { locale: 'ar', id: 'ar/about' },
    ],
  });
  expect([host.ids(), host.warnings]).toEqual([['ar/about', 'de/ueber', 'en/about'], []]);
});

const FIELDS = ['locale', 'translationId', 'slug', 'dir', 'isFallback', 'contentLocale', 'translations'];
const own = (host, id) => Object.fromEntries(Object.entries(host.data(id)).filter(([name]) => !FIELDS.includes(name)));

test('splits a file by its top-level keys, or by the keys of any field', async () => {
  const host = await load(
    i18nInFileLoader,
    {
      'nav.json': '{ "en": [{ "to": "/" }], "de_ch": { "title": "Hoi" } }',
      'home.yaml':
        'day: 2024-01-15\nauthor: { id: 7, name: Ann }\ntitle: { en: Hi, id: Hai }\nlinks:\n  - { to: /a, text: { en: A } }',
      'plain.toml': 'n = 1',
    },
    { locales: ['en', 'id', 'de-CH'] },
  );
  const shared = { day: new Date('2024-01-15'), author: { id: 7, name: 'Ann' } };
  expect(Object.fromEntries(host.ids().map((id) => [id, own(host, id)]))).toEqual({
    'en/nav': { items: [{ to: '/' }] },
    'de-CH/nav': { title: 'Hoi' },
    'en/home': { ...shared, title: 'Hi', links: [{ to: '/a', text: 'A' }] },
    'id/home': { ...shared, title: 'Hai', links: [{ to: '/a' }] },
    'en/plain': { n: 1 },
  });
});

test('in a file, falls back field by field, and gives the line of a fault', async () => {
  const host = await load(
    i18nInFileLoader,
    { 'a.yml': 'title: { en: Hi, de: Hallo }\nnote: { en: Note }' },
    { fallback: true },
  );
  expect([own(host, 'de/a'), host.data('ar/a').isFallback]).toEqual([{ title: 'Hallo', note: 'Note' }, true]);
  const error = await failureOf(
    i18nInFileLoader({ ...base, schema: z.object({ n: z.number() }) }),
    inBase({ 'a.yml': 'en:\n  n: 1\nde:\n  n: eins' }),
  );
  expect(error.message).toContain('it/a.yml:4   n   is "eins"');
});

test('follows fallback chains, renders each file once, and updates siblings when a translation comes and goes', async () => {
  const loader = i18nFolderLoader({ ...base, fallback: { 'de-CH': ['de', 'en'], de: 'en' } });
  const host = await loadOnce(loader, inBase({ 'a.md': 'Hello' }));
  const state = () =>
    host
      .ids()
      .map((id) => `${id} ${host.data(id).contentLocale} ${host.data(id).translations.length} ${host.html(id)}`);
  const before = ['de-CH/a en 1 <p>Hello</p>', 'de/a en 1 <p>Hello</p>', 'en/a en 1 <p>Hello</p>'];
  expect([state(), host.renders]).toEqual([before, 1]);
  host.write(inBase({ 'de/a.md': 'Hallo' }));
  await host.load(loader);
  expect(state()).toEqual(['de-CH/a de 2 <p>Hallo</p>', 'de/a de 2 <p>Hallo</p>', 'en/a en 2 <p>Hello</p>']);
  rmSync(join(host.root, 'it/de/a.md'));
  await host.load(loader);
  expect(state()).toEqual(before);
});

test('a filtered entry is no translation', async () => {
  const host = await load(
    i18nFilesLoader,
    { 'a.md': '', 'a.de.md': '---\nready: false\n---' },
    { fallback: { de: ['en'] }, filter: ({ data }) => data.ready !== false },
  );
  expect(host.data('de/a')).toMatchObject({ isFallback: true, translations: [{ locale: 'en', id: 'en/a' }] });
});

test.each([[['day', 'hero']], [true]])(
  'inherits %j before validation, and an inherited image still resolves',
  async (inherit) => {
    const files = {
      'en/a.md': '---\ntitle: Hi\nslug: hi\nday: 2024-01-15\nhero: ./hero.png\n---',
      'en/hero.png': png(1),
      'de/a.md': '---\ntitle: Hallo\n---',
    };
    const host = await load(i18nFolderLoader, files, {
      inherit,
      schema: ({ image }) => z.object({ title: z.string(), day: z.date(), hero: image() }),
    });
    expect(host.data('de/a')).toMatchObject({
      title: 'Hallo',
      slug: 'a',
      day: new Date('2024-01-15'),
      hero: '__ASTRO_IMAGE_../en/hero.png',
    });
  },
);

test("keeps links in the reader's locale, unless they name another on purpose", async () => {
  const files = {
    'en/a.md': '[1](b.md) [2](c.md) [3](../de/a.md)',
    'de/a.md': '[1](b.md#x) [2](c.md) [3](../en/c.md) [4](../en/a.md)',
    'en/b.md': '',
    'de/b.md': '---\nslug: be\n---',
    'en/c.md': '',
  };
  const host = await load(i18nFolderLoader, files, { route, fallback: true });
  expect(['en/a', 'de/a', 'ar/a'].map((id) => hrefs(host.html(id)))).toEqual([
    ['/b/', '/c/', '/de/a/'],
    ['/de/be/#x', '/de/c/', '/de/c/', '/a/'],
    ['/ar/b/', '/ar/c/', '/de/a/'],
  ]);
  expect(hrefs((await load(i18nFolderLoader, files, { route })).html('de/a'))[1]).toBe('/c/');
});

test('gives params, a switcher, alternates and canonical URLs, for built pages only', async () => {
  const files = { 'index.md': '', 'news/a.md': '', 'news/a.de.md': '', 'news/a.de-CH.md': '---\ndraft: true\n---' };
  const options = {
    route: '/[...locale]/[blog]/[...slug]',
    segments: { de: { blog: 'artikel', news: 'neues' } },
    fallback: true,
  };
  const paths = i18nPaths(
    entriesOf(await load(i18nFilesLoader, files, options, { base: '/site', site: 'https://example.com/site' })),
  );
  const at = (id) => paths.find(({ props }) => props.entry.id === id);
  expect(paths).toHaveLength(7);
  expect([at('en/index').params, at('de/news/a').params]).toEqual([
    { locale: undefined, blog: 'blog', slug: undefined },
    { locale: 'de', blog: 'artikel', slug: 'neues/a' },
  ]);
  expect(at('de/index').props.entry.data.permalink).toBe('/site/de/artikel');
  expect(at('ar/news/a').props).toMatchObject({
    languages: [
      { locale: 'en', url: '/site/blog/news/a' },
      { locale: 'de', url: '/site/de/artikel/neues/a' },
      { locale: 'ar', url: '/site/ar/blog/news/a', dir: 'rtl', isFallback: true },
    ],
    alternates: [
      { hreflang: 'en', href: 'https://example.com/site/blog/news/a' },
      { hreflang: 'de', href: 'https://example.com/site/de/artikel/neues/a' },
      { hreflang: 'x-default', href: 'https://example.com/site/blog/news/a' },
    ],
    canonical: 'https://example.com/site/blog/news/a',
  });
});

test.each([
  [
    { 'a.md': '', 'b.md': '---\nslug: a\n---' },
    {},
    'it/b.md   route   gives "en/b" the URL /a/, which "en/a" (it/a.md) has',
  ],
  [
    { 'a.md': '---\ntranslationId: other\n---', 'a.de.md': '' },
    { fallback: true },
    '(it/a.de.md) has. It is a fallback page. If the two files are translations, give them the same `translationId`',
  ],
  [{ 'a.md': '', 'a.en.md': '' }, {}, 'is already the id of it/a.en.md'],
  [{ 'a.md': '', 'b.md': '---\ntranslationId: a\n---' }, {}, '"a" is already that of it/a.md, in the same locale'],
  [{ 'a/b.md': '' }, { route: '/[locale]/[slug]' }, 'cannot put "a/b" into [slug]; write [...slug]'],
  [{ 'a.md': '' }, { route: '/[blog]/[slug]' }, 'has no value for [blog]'],
  [{ 'a.md': '' }, { fallback: { de: ['fr'] } }, 'The option "fallback" names "fr"'],
])('refuses %j with %j', async (files, options, message) => {
  expect((await failureOf(i18nFilesLoader({ ...base, route, ...options }), inBase(files))).message).toContain(message);
});

test('i18nPaths names both entries of one URL, and an entry with no route', async () => {
  const [first, second] = await Promise.all(
    [['a.md'], { 'b.md': '---\nslug: a\n---' }].map(async (files) =>
      entriesOf(await load(i18nFilesLoader, files, { route })),
    ),
  );
  expect(() => i18nPaths([...first, ...second])).toThrow('"en/a" and "en/b" both have the URL /a/');
  const unrouted = entriesOf(await load(i18nFilesLoader, ['a.md']));
  expect(() => i18nPaths(unrouted)).toThrow('the entry "en/a" has no route');
});

test('knows from git what is outdated, says nothing where there is no history, and refuses a shallow one', async () => {
  const host = createHost(inBase({ 'ä.md': '1', 'ä.de.md': '1', 'b.md': '1', 'b.de.md': '1', 'c.md': '1' }));
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args],
      { cwd: host.root, stdio: 'pipe' },
    );
  const states = async (folder = 'it') => {
    await host.load(i18nFilesLoader({ ...base, base: folder, trackOutdated: true, fallback: { de: ['en'] } }));
    return ['de/ä', 'de/b', 'en/ä'].map((id) => host.data(id).isOutdated);
  };
  expect(await states()).toEqual([undefined, undefined, undefined]);

  git('init');
  for (const files of [{}, { 'ä.md': '2', 'b.md': '2' }, { 'b.de.md': '2' }]) {
    host.write(inBase(files));
    git('add', 'it');
    git('commit', '-m', 'Edit');
  }
  expect(await states()).toEqual([true, false, false]);
  expect(translationReport(entriesOf(host), { locales: ['ar', 'de'] })).toEqual([
    { locale: 'ar', translated: [], missing: ['b', 'c', 'ä'], outdated: [] },
    { locale: 'de', translated: ['b', 'ä'], missing: ['c'], outdated: ['ä'] },
    { locale: 'en', translated: ['b', 'c', 'ä'], missing: [], outdated: [] },
  ]);

  git('clone', '--depth=2', `file://${host.root}`, 'shallow');
  await expect(states('shallow/it')).rejects.toThrow('`trackOutdated` needs the history of the files');
});

test('live: gives the entries of a build, fallbacks included', async () => {
  const options = { ...base, route, fallback: true };
  const host = await load(i18nFilesLoader, { 'a.md': '[b](b.md)', 'b.md': '', 'b.de.md': '' }, options);
  const live = liveI18nFilesLoader({ ...options, root: host.root });
  expect(await live.loadEntry({ filter: { id: 'de/a' } })).toMatchObject({
    data: host.data('de/a'),
    rendered: { html: '<p><a href="/de/b/">b</a></p>' },
  });
  expect((await live.loadCollection({ filter: { where: { locale: 'ar' } } })).entries.map(({ id }) => id)).toEqual([
    'ar/a',
    'ar/b',
  ]);
});
