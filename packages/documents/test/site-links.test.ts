import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { asciidocLoader } from '@loadstar/asciidoc';
import { documentsLoader } from '@loadstar/documents';
import { i18nFolderLoader } from '@loadstar/i18n';
import { orgLoader } from '@loadstar/org';
import { expect, onTestFinished, test, vi } from 'vitest';
import { remoteTree } from '../../../tests/support/remote-tree.ts';
import { createSiteHost } from '../../../tests/support/site-host.ts';

const collection = (name: string, options = {}, loader = documentsLoader) =>
  loader({ base: name, route: `/${name}/[id]/`, ...options });
const pair = (blog = {}, docs = {}) => ({ blog: collection('blog', blog), docs: collection('docs', docs) });
const STRICT = { onBrokenLink: 'fail', onBrokenAnchor: 'fail' };
const MUTUAL = { 'blog/a.md': '## Why\n\n[b](../docs/b.md#how)', 'docs/b.md': '## How\n\n[a](../blog/a.md?x#why)' };

test('four formats link to each other, and take titles from each other', async () => {
  const site = createSiteHost({
    'blog/a.md': '---\ntitle: Post\n---\n[m](../manual/intro.adoc#_first_steps) [n](../notes/n.org)',
    'blog/x.mdx': '[m](../manual/intro.adoc) <a href="../notes/n.org">n</a>',
    'manual/intro.adoc': '= Intro\n\n== First steps\n\nxref:../blog/a.md[] link:../blog/x.mdx[x]',
    'notes/n.org': '#+title: Note\n\n[[file:../manual/intro.adoc]]',
  });
  await site.sync({
    blog: collection('blog', STRICT),
    manual: collection('manual', STRICT, asciidocLoader),
    notes: collection('notes', STRICT, orgLoader),
  });
  expect(site.hrefs('blog', 'a')).toEqual(['/manual/intro/#_first_steps', '/notes/n/']);
  expect(readFileSync(join(site.root, site.hosts.blog.entries.get('x').filePath), 'utf8')).toContain(
    '[m](</manual/intro/>) <a href="/notes/n/">n</a>',
  );
  expect(site.hosts.manual.html('intro')).toContain('<a href="/blog/a/">Post</a> <a href="/blog/x/">x</a>');
  expect(site.hosts.notes.html('n')).toContain('<a href="/manual/intro/">Intro</a>');
  expect(site.backlinks('manual', 'intro')).toEqual(['blog/a', 'blog/x', 'notes/n']);
  expect(site.warnings()).toEqual([]);
});

test.each([undefined, 'blog', 'docs'])('two collections link to each other, when the late one is %s', async (late) => {
  const site = createSiteHost(MUTUAL);
  await site.sync(pair(STRICT, STRICT), late);
  expect([site.hrefs('blog', 'a'), site.hrefs('docs', 'b')]).toEqual([['/docs/b/#how'], ['/blog/a/?x#why']]);
  expect([site.backlinks('blog', 'a'), site.backlinks('docs', 'b')]).toEqual([['docs/b'], ['blog/a']]);
});

test('a collection that starts after another has ended still gets its backlinks and its anchors checked', async () => {
  const site = createSiteHost({ 'blog/a.md': '[b](/docs/b/#hov)', 'docs/b.md': '## How\n\n[a](/blog/a)' });
  await site.sync(pair(), 'docs');
  expect([site.backlinks('blog', 'a'), site.backlinks('docs', 'b')]).toEqual([['docs/b'], ['blog/a']]);
  expect(site.warnings()).toEqual([
    'blog: blog/a.md:1: the link "/docs/b/#hov" leads to no anchor in /docs/b/ (did you mean "#how"?)',
  ]);
});

test('a loader that is in no collection is not waited for without end', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const site = createSiteHost(MUTUAL);
  const synced = site.sync({ blog: pair().blog });
  const giveUp = await vi.waitUntil(() => timers.mock.calls.find(([, ms]) => ms === 5000)?.[0], { timeout: 20_000 });
  giveUp();
  await synced;
  expect(site.warnings()).toEqual(['blog: blog/a.md:3: the link "../docs/b.md#how" leads to no entry']);
});

test('a warm build renders nothing, until a target in another collection moves or goes', async () => {
  const site = createSiteHost({ ...MUTUAL, 'blog/c.md': 'Text' });
  await site.sync(pair());
  await site.sync(pair());
  expect([site.hosts.blog.writes, site.hosts.docs.writes, site.backlinks('docs', 'b')]).toEqual([0, 0, ['blog/a']]);

  site.write({ 'docs/b.md': '---\nslug: moved\n---\n## How' });
  await site.sync(pair());
  expect([site.hrefs('blog', 'a'), site.hosts.blog.renders]).toEqual([['/docs/moved/#how'], 1]);
  expect([site.backlinks('docs', 'moved'), site.backlinks('blog', 'a')]).toEqual([['blog/a'], []]);

  site.write({ 'docs/other.md': '' });
  rmSync(join(site.root, 'docs/b.md'));
  await site.sync(pair());
  expect(site.warnings()).toEqual(['blog: blog/a.md:3: the link "../docs/b.md#how" leads to no entry']);
});

test.each([
  ['../docs/gone.md', 'leads to no entry'],
  ['../manual/intro.adoc', 'leads to no entry'],
  ['../docs/draft.md', 'leads to a draft'],
  ['../docs/filtered.md', 'leads to no entry'],
  ['../docs/gone.rst', 'leads to no entry'],
  ['../plain/c.md', 'leads to an entry of "plain", which has no `route`'],
])('reports the link %s through onBrokenLink', async (href, fault) => {
  const site = createSiteHost({
    'blog/a.md': `Text\n\n[x](${href}) [pdf](../docs/a.pdf) [data](../plain/d.json)`,
    'docs/draft.md': '---\ndraft: true\n---',
    'docs/filtered.md': '',
    'plain/c.md': '',
    'plain/d.json': '{}',
  });
  const rst = { name: 'rst', extensions: ['.rst'], open: () => ({ key: '', parse: () => ({ data: {} }) }) };
  const loaders = (options?) => ({
    ...pair(options, { formats: [rst], filter: ({ id }) => id !== 'filtered' }),
    plain: documentsLoader({ base: 'plain' }),
  });
  await site.sync(loaders());
  expect(site.warnings()).toEqual([`blog: blog/a.md:3: the link "${href}" ${fault}`]);
  await expect(site.sync(loaders({ onBrokenLink: 'fail' }))).rejects.toThrow(
    `blog/a.md:3   the link "${href}" ${fault}`,
  );
  await site.sync(loaders({ onBrokenLink: 'ignore' }));
  expect(site.warnings()).toEqual([]);
});

test('a collection that fails holds up no other', async () => {
  const site = createSiteHost({ 'blog/a.md': '[b](../docs/b.md)' });
  await expect(site.sync(pair())).rejects.toThrow('The folder docs does not exist');
  expect(site.warnings()).toEqual(['blog: blog/a.md:1: the link "../docs/b.md" leads to no entry']);
});

test('two collections share a folder, which one names by its URL', async () => {
  const site = createSiteHost({ 'all/a.md': '[b](b.markdown)', 'all/b.markdown': '[a](./a.md)' });
  await site.sync({
    one: collection('one', { base: 'all', pattern: '*.md' }),
    two: collection('two', { base: new URL(`file://${site.root}/all/`), pattern: '*.markdown' }),
  });
  expect([site.hrefs('one', 'a'), site.hrefs('two', 'b'), site.warnings()]).toEqual([['/two/b/'], ['/one/a/'], []]);
});

test('a reader stays in their locale, in another translated collection', async () => {
  const site = createSiteHost({
    'blog/en/a.md': '[b](../../docs/en/b.md)',
    'docs/en/b.md': '',
    'docs/de/b.md': '',
    'news/n.md': '[en](../docs/en/b.md) [de](../docs/de/b.md)',
  });
  const translated = (name: string) =>
    i18nFolderLoader({
      base: name,
      route: `/[locale]/${name}/[slug]/`,
      locales: ['en', 'de'],
      defaultLocale: 'en',
      fallback: true,
    });
  await site.sync({ blog: translated('blog'), docs: translated('docs'), news: collection('news') });
  expect([site.hrefs('blog', 'en/a'), site.hrefs('blog', 'de/a'), site.hrefs('news', 'n')]).toEqual([
    ['/en/docs/b/'],
    ['/de/docs/b/'],
    ['/en/docs/b/', '/de/docs/b/'],
  ]);
});

test("a remote file links within its own tree, and never to the site's files", async () => {
  const site = createSiteHost({ 'docs/local.md': '' });
  const from = remoteTree({
    'blog/a.md': `[b](../docs/b.md) [l](../docs/local.md) [r](..${site.root}/docs/local.md)`,
    'docs/b.md': '',
  });
  await site.sync({ ...pair({ from }, { from }), local: collection('local', { base: 'docs' }) });
  expect(site.hrefs('blog', 'a')).toEqual(['/docs/b/', '../docs/local.md', `..${site.root}/docs/local.md`]);
});

test('backlinks count each entry once, by any spelling of a URL, and not an entry itself', async () => {
  const site = createSiteHost(
    {
      'blog/twice.md': '[1](../docs/é.md) [2](../docs/é.md#top) [self](twice.md)',
      'blog/root.md': '[x](/site/docs/%c3%a9?q)',
      'blog/relative.md': '[x](../../docs/é/index.html)',
      'blog/whole.md': '[x](https://example.com/site/docs/é/)',
      'blog/other.md': '[x](https://example.org/site/docs/é/) [y](/docs/é/) `[z](../docs/é.md)`',
      'docs/é.md': '',
    },
    { site: 'https://example.com', base: '/site' },
  );
  await site.sync(pair());
  expect(site.backlinks('docs', 'é')).toEqual(['blog/relative', 'blog/root', 'blog/twice', 'blog/whole']);
  expect(site.backlinks('blog', 'twice')).toEqual([]);
});

const soon = (read: () => unknown) => expect.poll(read, { timeout: 20_000 });

test('in dev, links, anchors and backlinks follow an edit in another collection', async () => {
  const site = createSiteHost(MUTUAL, { dev: true });
  await site.sync(pair());
  site.edit({ 'docs/b.md': '---\nslug: moved\n---\n## Hows' });
  await soon(() => site.hrefs('blog', 'a')).toEqual(['/docs/moved/#how']);
  await soon(() => [site.backlinks('docs', 'moved'), site.backlinks('blog', 'a')]).toEqual([['blog/a'], []]);
  expect(site.warnings()).toEqual([
    'blog: blog/a.md:3: the link "../docs/b.md#how" leads to no anchor in /docs/moved/ (did you mean "#hows"?)',
  ]);
});

test('in dev, a broken file keeps its links, and a failed entry recovers when its target appears', async () => {
  const site = createSiteHost({ ...MUTUAL, 'blog/c.md': '[new](../docs/new.md)' }, { dev: true });
  await site.sync(pair(STRICT));
  expect(site.hosts.blog.ids()).toEqual(['a']);
  site.edit({ 'docs/b.md': '---\ntitle: [\n---', 'docs/new.md': '' });
  await soon(() => site.hosts.blog.ids()).toEqual(['a', 'c']);
  expect([site.hrefs('blog', 'a'), site.backlinks('blog', 'a')]).toEqual([['/docs/b/#how'], ['docs/b']]);
});

test('in dev, a typo in a page that its own collection links into is reported once', async () => {
  const site = createSiteHost({ ...MUTUAL, 'blog/c.md': '[a](a.md#gone)' }, { dev: true });
  await site.sync(pair());
  site.edit({ 'blog/a.md': '---\ntitle: [\n---' });
  await soon(() => site.errors.length).toBeGreaterThan(0);
  // This load waits for any that the first one has asked for.
  site.edit({ 'docs/c.md': '' });
  await soon(() => site.hosts.docs.ids()).toEqual(['b', 'c']);
  expect(site.errors).toEqual([expect.stringContaining('blog/a.md:2')]);
});

test('routes that never give the same URL twice do not reload each other without end', async () => {
  const site = createSiteHost({ ...MUTUAL, 'blog/c.md': '[n](/news/n/#gone)', 'news/n.md': '' });
  let calls = 0;
  const route = ({ id }) => (id === 'c' ? '/c/' : `/${calls++}/`);
  await site.sync({ ...pair({ route }, { route }), news: collection('news') }, 'news');
  expect(calls).toBeLessThan(20);
});

const SKIPPING = { ...STRICT, onInvalid: 'skip' };
const aboutSkipped = (site) => site.warnings().filter((warning) => warning.endsWith('that is skipped'));

test.each([
  ['a broken link', '[x](gone.md)', undefined],
  ['a broken anchor', '[x](#gone)', undefined],
  ['a broken anchor, in a collection that starts late', '[x](#gone)', 'docs'],
])('a link to an entry that is skipped for %s is reported, cold and warm', async (_, text, late) => {
  const site = createSiteHost({ 'blog/a.md': 'Hi\n\n[b](../docs/b.md)', 'docs/b.md': text, 'docs/c.md': '[b](b.md)' });
  for (const _ of ['cold', 'warm']) {
    await site.sync(pair(STRICT, SKIPPING), late);
    expect(aboutSkipped(site).sort()).toEqual([
      'blog: blog/a.md:3: the link "../docs/b.md" leads to an entry that is skipped',
      'docs: docs/c.md:1: the link "b.md" leads to an entry that is skipped',
    ]);
    expect(site.hosts.docs.ids()).toEqual(['c']);
  }
  await site.sync(pair({ onBrokenLink: 'ignore' }, SKIPPING));
  expect(aboutSkipped(site)).toHaveLength(1);
  site.write({ 'docs/b.md': 'Mended' });
  await site.sync(pair(STRICT, SKIPPING));
  expect(site.warnings()).toEqual([]);
});

test('in dev, a link is reported when an edit has its target skipped', async () => {
  const site = createSiteHost(MUTUAL, { dev: true });
  await site.sync(pair({}, SKIPPING));
  site.edit({ 'docs/b.md': '## How\n\n[x](#gone)' });
  await soon(() => aboutSkipped(site)).toEqual([
    'blog: blog/a.md:3: the link "../docs/b.md#how" leads to an entry that is skipped',
  ]);
});

test("without the integration, a partial's links to source files are reported, and fail nothing", async () => {
  const site = createSiteHost({
    'blog/a.mdx': "import P from '../parts/p.mdx';\n\n<P />",
    'parts/p.mdx': "import Q from './deep/q.mdx';\n\n[b](../docs/b.md) [url](/docs/b/) [file](a.pdf)",
    'parts/deep/q.mdx': "import P from '../p.mdx';\n\n\n[gone](gone.md)",
    'docs/b.md': 'Text',
  });
  const remedy = 'is in a partial, and stays as written; add the loadstar() integration to resolve it';
  await site.sync(pair(STRICT));
  expect(site.warnings()).toEqual([
    `blog: parts/p.mdx:3: the link "../docs/b.md" ${remedy}`,
    `blog: parts/deep/q.mdx:4: the link "gone.md" ${remedy}`,
  ]);
  site.write({ 'parts/p.mdx': '[b](/docs/b/)' });
  await site.sync(pair(STRICT));
  expect(site.warnings()).toEqual([]);
});

test("a broken anchor that Org has made from a heading's text is reported with its line", async () => {
  const site = createSiteHost({ 'notes/a.org': 'Text\n\n[[file:b.org::*Set up]]', 'notes/b.org': '* Other' });
  await site.sync({ notes: collection('notes', {}, orgLoader) });
  expect(site.warnings()).toEqual(['notes: notes/a.org:3: the link "b.org#set-up" leads to no anchor in /notes/b/']);
});
