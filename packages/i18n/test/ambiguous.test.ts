import { asciidoc } from '@loadstar/asciidoc';
import { i18nFilesLoader, i18nFolderLoader, i18nInFileLoader } from '@loadstar/i18n';
import { expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';

const options = { base: 'docs', locales: ['en', 'de', 'id', 'no'], defaultLocale: 'en' };
const load = (text, more = {}) => loadOnce(i18nInFileLoader({ ...options, ...more }), { 'docs/a.yml': text });

test('an item of a list whose one key is also a word is data', async () => {
  const host = await load('title: { en: Hi, id: Hai }\nrelated: [{ id: one }, { no: 2 }, { de: Nur }]');
  expect([host.data('en/a').related, host.data('id/a').title, host.warnings]).toEqual([
    [{ id: 'one' }, { no: 2 }],
    'Hai',
    [],
  ]);
});

test('a field of that shape is a translation beside the default locale, and data inside a translation', async () => {
  expect((await load('note: { id: Hanya, en: null }')).data('id/a').note).toBe('Hanya');
  expect((await load('en: { author: { id: ann } }')).data('en/a').author).toEqual({ id: 'ann' });
});

test('`$schema` beside the locales is for editors', async () => {
  const host = await load('{ "$schema": "./a.json", "en": { "t": "Hi" }, "de": { "t": "Hallo" } }');
  expect([host.ids(), host.data('de/a').t]).toEqual([['de/a', 'en/a'], 'Hallo']);
});

test('a translation that is left empty follows `fallback`', async () => {
  const text = 'title: { en: Hi, de: }\nnone: { en: , de: }\nblank: { en: Hi, de: "" }';
  expect((await load(text, { fallback: true })).data('de/a')).toMatchObject({ title: 'Hi', none: null, blank: '' });
  expect((await load(text)).data('de/a').title).toBeNull();
});

test('_index.adoc is the page of its folder, and no partial', async () => {
  const files = ['a/_index.adoc', 'a/_index.de.adoc', 'a/_part.adoc', '_parts/_index.adoc'];
  const host = await loadOnce(
    i18nFilesLoader({ ...options, formats: [asciidoc({ sourceHighlighter: false })] }),
    Object.fromEntries(files.map((name) => [`docs/${name}`, 'Text'])),
  );
  expect([host.ids(), host.data('de/a/_index').slug]).toEqual([['de/a/_index', 'en/a/_index'], 'a']);
});

test('a locale that is empty all through a file is a fallback, and no translation', async () => {
  for (const text of ['en: { title: Hi }\nde:', 'title: { en: Hi, de: }']) {
    expect((await load(text, { fallback: true })).data('de/a')).toMatchObject({
      title: 'Hi',
      isFallback: true,
      translations: [{ locale: 'en', id: 'en/a' }],
    });
  }
});

test.each([
  ['title: { en: Hi }\nauthor: { id: ann }', 'a.yml:2   author   is {"id":"ann"}, and "id" is a locale too'],
  ['a:\n  seat: { id: 7, no: 2 }', 'a.yml:2   a.seat   is {"id":7,"no":2}, and "id" is a locale too'],
  ['seats: [{ id: 7, no: 2 }]', 'a.yml:1   seats.0   is {"id":7,"no":2}'],
  ['draft: true\nen: { t: Hi }\nde: { t: Hallo }', 'has "draft" beside its locales'],
  ['t: { en: Hi, de: Hallo, fr: Salut }', 'a.yml:1   t   has "fr", which looks like a locale, but is not configured'],
  ['t: { en: Hi, it: Ciao }', 'has "it", which looks like a locale'],
  ['$schema: a.json\nen: { t: Hi }\nde: { t: Hallo }\nfr: { t: Salut }', 'has "fr", which looks like a locale'],
])('refuses %j, which may be translations or data', async (text, message) => {
  expect((await failureOf(i18nInFileLoader(options), { 'docs/a.yml': text })).message).toContain(message);
});

test.each([
  ['term: greeting\nen: Hi\nde: Hallo', { term: 'greeting', en: 'Hi', de: 'Hallo' }],
  ['t: { en: Hi, to: 7 }', { t: { en: 'Hi', to: 7 } }],
  ['author: { id: ann, name: Ann }', { author: { id: 'ann', name: 'Ann' } }],
])('%j is data', async (text, data) => {
  const host = await load(text);
  expect([host.ids(), host.warnings]).toEqual([['en/a'], []]);
  expect(host.data('en/a')).toMatchObject(data);
});

const emptyFiles = (...names) => Object.fromEntries(names.map((name) => [`docs/${name}`, '']));

test.each([
  [i18nFolderLoader, ['en/a.md', 'fr/a.md'], 'docs/fr/a.md   the folder "fr" looks like a locale'],
  [i18nFolderLoader, ['a.md', 'b.md', 'pt_BR/a.md', 'pt_BR/b.md', 'pt_BR/c.md'], '3 of 5 entries'],
  [i18nFilesLoader, ['index.md', 'index.fr.md'], 'docs/index.fr.md   the suffix "fr" looks like a locale'],
])('translations into a locale that is not configured are an error: %#', async (loader, names, message) => {
  expect((await failureOf(loader(options), emptyFiles(...names))).message).toContain(message);
});

test('a folder that only has the name of a locale is loaded', async () => {
  const files = emptyFiles('index.md', 'contact.md', 'hr/index.md', 'hr/contact.md', 'hr/leave.md');
  const host = await loadOnce(i18nFolderLoader(options), files);
  expect([host.ids(), host.warnings]).toEqual([
    ['en/contact', 'en/hr', 'en/hr/contact', 'en/hr/leave', 'en/index'],
    ['posts: In hr/contact.md, the folder "hr" looks like a locale, but is not configured, so its files count as en.'],
  ]);
});

test("is refused for Starlight's pages, if the default locale has no prefix there", async () => {
  const loader = { load: (context) => i18nFolderLoader(options).load({ ...context, collection: 'docs' }) };
  const config = (prefixDefaultLocale) => ({
    integrations: [{ name: '@astrojs/starlight' }],
    i18n: { routing: { prefixDefaultLocale } },
  });
  expect((await failureOf(loader, emptyFiles('a.md'), config(false))).hint).toContain('starlightLoader()');
  expect((await loadOnce(loader, emptyFiles('a.md'), config(true))).ids()).toEqual(['en/a']);
});
