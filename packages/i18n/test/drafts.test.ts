import { i18nFilesLoader, i18nFolderLoader, i18nInFileLoader, i18nPaths } from '@loadstar/i18n';
import { liveI18nFilesLoader, liveI18nFolderLoader, liveI18nInFileLoader } from '@loadstar/i18n/live';
import { z } from 'astro/zod';
import { describe, expect, test } from 'vitest';
import { dev } from '../../../tests/support/dev-host.ts';
import { createHost, loadOnce } from '../../../tests/support/host.ts';

const base = { base: 'docs', locales: ['en', 'de', 'fr'], defaultLocale: 'en', route: '/[locale]/[...slug]/' };
const page = (fields, body = '') => `---\n${JSON.stringify(fields)}\n---\n${body}`;
const byName = (nameOf) => (versions) =>
  Object.fromEntries(Object.entries(versions).map(([locale, fields]) => [nameOf(locale), page(fields)]));

describe.each([
  ['folders', i18nFolderLoader, liveI18nFolderLoader, byName((locale) => `docs/${locale}/a.md`)],
  ['suffixes', i18nFilesLoader, liveI18nFilesLoader, byName((locale) => `docs/a.${locale}.md`)],
  ['one file', i18nInFileLoader, liveI18nInFileLoader, (versions) => ({ 'docs/a.json': JSON.stringify(versions) })],
])('in %s', (_, loader, liveLoader, filesOf) => {
  /** The pages that a build publishes, those of a live list, and those that are served by id. */
  async function published(versions, more) {
    const options = { ...base, ...more };
    const host = await loadOnce(loader(options), filesOf(versions));
    const live = liveLoader({ ...options, root: host.root });
    const listed = (await live.loadCollection({})).entries;
    const byId = await Promise.all(['de/a', 'en/a', 'fr/a'].map((id) => live.loadEntry({ filter: { id } })));
    const built = i18nPaths([...host.entries.values()]).map(({ props }) => props.entry);
    return [built, listed, byId.filter(Boolean)].map((entries) => entries.map(({ id }) => id).sort());
  }
  const everywhere = (ids) => [ids, ids, ids];

  test.each([
    ['no schema', {}],
    ['a schema without `draft`', { schema: z.object({ year: z.number() }) }],
    ['a default', { schema: z.object({ year: z.number(), draft: z.boolean().default(false) }) }],
    ['a filter of drafts', { filter: ({ data }) => !data.draft }],
    ['all fields inherited', { inherit: true }],
  ])('the translation of a draft is one, unless it says otherwise, with %s', async (_, more) => {
    const versions = { en: { year: 2024, draft: 'yes' }, de: { title: 'A' }, fr: { draft: false } };
    expect(await published(versions, { inherit: ['year'], ...more })).toEqual(everywhere(['fr/a']));
  });

  test('so is the translation of what only the schema makes a draft', async () => {
    const schema = z.looseObject({}).transform((data) => ({ ...data, draft: data.status === 'wip' }));
    const versions = { en: { year: 2024, status: 'wip' }, de: { title: 'A' }, fr: { draft: false } };
    expect(await published(versions, { inherit: ['year'], schema })).toEqual(everywhere(['fr/a']));
  });

  test('a translation that inherits nothing stands alone, and the fallback of a draft is a draft', async () => {
    const versions = { en: { draft: true }, de: { title: 'A' } };
    expect(await published(versions, { fallback: true })).toEqual(everywhere(['de/a']));
  });

  test('only a draft lists drafts among its translations, unless a live loader serves them', async () => {
    const options = { ...base, fallback: { fr: ['de', 'en'] } };
    const host = await loadOnce(loader(options), filesOf({ en: { title: 'A' }, de: { draft: true } }));
    const live = async (id, drafts) =>
      (await liveLoader({ ...options, root: host.root, drafts }).loadEntry({ filter: { id } })).data;
    const localesIn = ({ translations }) => translations.map(({ locale }) => locale);
    expect([host.data('en/a'), host.data('fr/a'), host.data('de/a')].map(localesIn)).toEqual([
      ['en'],
      ['en'],
      ['en', 'de'],
    ]);
    expect(await live('fr/a', false)).toMatchObject({
      title: 'A',
      contentLocale: 'en',
      translations: [{ id: 'en/a' }],
    });
    expect([await live('en/a', true), await live('de/a', true)].map(localesIn)).toEqual([
      ['en', 'de'],
      ['en', 'de'],
    ]);
  });
});

test('live: a link passes over a draft translation, unless drafts are served', async () => {
  const host = createHost({
    'docs/de/a.md': '[b](b.md) [c](c.md)',
    'docs/en/b.md': '',
    'docs/de/b.md': page({ draft: true, slug: 'geheim' }),
    'docs/de/c.md': page({ draft: true, slug: 'plan' }),
  });
  const html = async (drafts) => {
    const live = liveI18nFolderLoader({ ...base, root: host.root, onBrokenLink: 'ignore', drafts });
    return (await live.loadEntry({ filter: { id: 'de/a' } })).rendered.html;
  };
  expect(await html(false)).toBe('<p><a href="/en/b/">b</a> <a href="c.md">c</a></p>');
  expect(await html(true)).toBe('<p><a href="/de/geheim/">b</a> <a href="/de/plan/">c</a></p>');
});

describe('while an original cannot be read', () => {
  const typo = '---\ndraft: true\ntitle: a: b\n---';

  /** What a build and a live list have if they skip invalid entries, and the error of `de/a` by id. */
  async function outcome(original, fields, more = {}) {
    const options = { ...base, inherit: ['date'], ...more };
    const host = await loadOnce(i18nFolderLoader({ ...options, onInvalid: 'skip' }), {
      ...original,
      'docs/de/a.md': page(fields),
      'docs/de/alone.md': '',
    });
    const live = (own) => liveI18nFolderLoader({ ...options, root: host.root, ...own });
    const { entries } = await live({ onInvalid: 'skip' }).loadCollection({});
    const { error } = await live({}).loadEntry({ filter: { id: 'de/a' } });
    return [host.ids(), entries.map(({ id }) => id), error?.message];
  }

  test.each([
    ['a typo', { 'docs/en/a.md': typo }, {}],
    ['an open fence', { 'docs/en/a.md': '---\ndraft: true\n' }, {}],
    ['another format', { 'docs/a.json': '{ "draft": true,' }, {}],
    ['a date of its own', { 'docs/en/a.md': typo }, { date: 1 }],
    ['`draft` alone', { 'docs/en/a.md': typo }, { draft: false }],
    ['a key', { 'docs/en/b.md': typo }, { translationKey: 'k' }],
    ['all inherited', { 'docs/en/a.md': typo }, { date: 1, draft: false }, { inherit: true }],
  ])('its translation is invalid, with %s', async (_, original, fields, more = {}) => {
    const error = expect.stringMatching(/may inherit from docs\/\S+, which cannot be read/);
    expect(await outcome(original, fields, more)).toEqual([['de/alone'], ['de/alone'], error]);
  });

  test.each([
    [{ date: 1, draft: false }, {}],
    [{}, { inherit: false }],
  ])('a translation that would inherit nothing is valid: %j, %j', async (fields, more) => {
    const ids = ['de/a', 'de/alone'];
    expect(await outcome({ 'docs/en/a.md': typo }, fields, more)).toEqual([ids, ids, undefined]);
  });

  test('under `astro dev`, its translation keeps its last good version', async () => {
    const host = createHost({ 'docs/en/a.md': page({ draft: true, date: 1 }), 'docs/de/a.md': '' });
    const { save } = await dev(i18nFolderLoader({ ...base, inherit: ['date'] }), host);
    await save('docs/en/a.md', typo);
    expect(host.data('de/a')).toMatchObject({ draft: true, date: 1 });
    await save('docs/en/a.md', page({ date: 2 }));
    expect([host.data('de/a').draft, host.data('de/a').date]).toEqual([undefined, 2]);
  });
});
