import { documentsLoader } from '@loadstar/documents';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { expect, test } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { png } from '../../../tests/support/images.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

const loader = (options = {}) => documentsLoader({ base: 'docs', route: '/blog/[id]/', ...options });

test.each([
  ['a.md', '![](p.png)'],
  ['a.md', '<img src="p.png">'],
  ['a.mdx', '![](p.png)'],
  ['a.mdx', '<img src="p.png" />'],
])('a missing image fails %s with %j, and is a warning in a remote tree', async (name, text) => {
  const files = { [`docs/${name}`]: text };
  expect((await failureOf(loader(), files)).message).toMatch(/:1 +the image "p\.png" .*set onBrokenLink: 'warn'/);
  const warning = expect.stringContaining(`docs/${name}:1: the image "p.png"`);
  expect((await loadOnce(loader({ onBrokenLink: 'warn' }), files)).warnings).toEqual([warning]);
  expect((await loadOnce(loader({ from: remoteTree(files, { allowMdx: true }) }))).warnings).toEqual([warning]);
});

test.each(['a.md', 'a.mdx'])('an image that is damaged after a build fails the next one of %s', async (name) => {
  const host = await loadOnce(loader(), { [`docs/${name}`]: '![](p.png)', 'docs/p.png': png(1) });
  host.write({ 'docs/p.png': 'Not found' });
  expect((await host.failure(loader())).message).toContain('the image "p.png" is damaged');
});

test('live, a missing or damaged image fails its entry, and no other', async () => {
  const host = createHost({
    'docs/a.md': '![](gone.png)',
    'docs/b.md': '![](p.png)',
    'docs/p.png': '',
    'docs/c.md': 'C',
  });
  const live = liveDocumentsLoader({ root: host.root, base: 'docs' });
  const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((id) => live.loadEntry({ filter: { id } })));
  expect([a.error?.message, b.error?.message, c.rendered.html]).toEqual([
    expect.stringContaining('the image "gone.png" does not exist'),
    expect.stringContaining('the image "p.png" is damaged'),
    '<p>C</p>',
  ]);
});

test.each(['a.md', 'a.mdx'])('as with glob(), an <img> in %s may lead from its page into public/', async (name) => {
  const files = { [`docs/${name}`]: '<img src="../p 1.png" />', 'public/blog/p 1.png': png(1) };
  const host = await loadOnce(loader(), files, { base: '/site' });
  expect(host.warnings).toEqual([]);
  expect((await host.failure(loader({ route: '/news/[id]/' }))).message).toContain('the image "../p 1.png"');
  // Only the page knows its URL now.
  expect((await host.load(loader({ route: undefined }))).warnings).toEqual([expect.stringContaining('"../p 1.png"')]);
});

test("as with glob(), an image in Markdown's syntax does not lead into public/", async () => {
  const files = { 'docs/a.md': '![](p.png)', 'public/p.png': png(1) };
  expect((await failureOf(loader({ route: undefined }), files)).message).toContain('the image "p.png" does not exist');
});
