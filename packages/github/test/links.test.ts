import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { asciidocLoader } from '@loadstar/asciidoc';
import { documentsLoader } from '@loadstar/documents';
import { githubTree } from '@loadstar/github';
import { describe, expect, test } from 'vitest';
import { serveGithub } from '../../../tests/support/github.ts';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';

const files = { 'CHANGELOG.md': 'Changes', 'docs/a.md': 'A', 'docs/v2/b.md': 'B', '.env': 'Hidden' };
const bodies = (host) => Object.fromEntries(host.ids().map((id) => [id, host.entries.get(id).body]));

describe.each(['GraphQL', 'REST'])('over %s', (api) => {
  async function treeWith(links, options = {}, more = {}) {
    const kinds = Object.fromEntries(Object.keys(links).map((path) => [path, 'link']));
    const setup = await serveGithub([{ name: 'acme/site', files: { ...files, ...more, ...links }, kinds }]);
    return { ...setup, from: githubTree({ ...setup[api], repo: 'acme/site', ...options }) };
  }

  test('symbolic links give the entries that they give in a checkout, in an outage too', async () => {
    const links = {
      'docs/changes.md': '../CHANGELOG.md',
      'docs/again.md': './changes.md',
      'docs/latest': 'v2/',
      'docs/v2/up.md': '../a.md',
      'docs/unused.txt': 'nowhere',
    };
    const expected = {
      a: 'A',
      again: 'Changes',
      changes: 'Changes',
      'latest/b': 'B',
      'latest/up': 'A',
      'v2/b': 'B',
      'v2/up': 'A',
    };
    const checkout = createHost(files);
    for (const [path, target] of Object.entries(links)) {
      mkdirSync(dirname(join(checkout.root, path)), { recursive: true });
      symlinkSync(target, join(checkout.root, path));
    }
    expect(bodies(await checkout.load(documentsLoader({ base: 'docs' })))).toEqual(expected);

    const { from, github } = await treeWith(links);
    const host = await loadOnce(documentsLoader({ from, base: 'docs' }));
    expect([bodies(host), host.warnings]).toEqual([expected, []]);
    expect(bodies(await loadOnce(documentsLoader({ from, base: 'docs/latest' })))).toEqual({ b: 'B', up: 'A' });
    github.fault = () => 503;
    host.entries.clear();
    expect(bodies(await host.load(documentsLoader({ from, base: 'docs' })))).toEqual(expected);
  });

  test.each(['../CHANGELOG.md', 'gone.md', 'c.md', '/docs/a.md', '../../a.md'])(
    'an entry that is a link to %s is an error under the path docs, unless the pattern leaves it out',
    async (target) => {
      const { from } = await treeWith({ 'docs/c.md': target }, { path: 'docs' });
      const { message } = await failureOf(documentsLoader({ from }));
      expect(message).toContain('acme/site/docs/c.md is a symbolic link to no file of the tree');
      const host = await loadOnce(documentsLoader({ from, pattern: ['**/*.md', '!c.md'] }));
      expect([host.ids(), host.warnings]).toEqual([['a', 'v2/b'], []]);
    },
  );

  test('a link to a folder above itself adds nothing', async () => {
    const { from } = await treeWith({ 'docs/v2/docs': '..', 'docs/root': '..' });
    expect((await loadOnce(documentsLoader({ from, base: 'docs' }))).ids()).toEqual(['a', 'v2/b']);
  });

  test('an include follows a link, but not to a file that it may not read', async () => {
    const page = { 'docs/page.adoc': '= Page\n\ninclude::open.txt[]\n\ninclude::closed.txt[]\n\ninclude::dead.txt[]' };
    const { from } = await treeWith(
      { 'docs/open.txt': '../CHANGELOG.md', 'docs/closed.txt': '../.env', 'docs/dead.txt': 'gone' },
      {},
      page,
    );
    const host = await loadOnce(asciidocLoader({ from, base: 'docs', sourceHighlighter: false }));
    expect(host.html('page')).toContain('Changes');
    expect(host.html('page')).not.toContain('Hidden');
    expect(host.warnings).toEqual([expect.stringContaining('closed.txt'), expect.stringContaining('dead.txt')]);
  });
});

test.each([
  [120, 1000, '100,000 files'],
  [1001, 1, '1,000 folders'],
])('%i links to a folder of %i files are refused', async (linkCount, fileCount, limit) => {
  const many = (length, entry) => Object.fromEntries(Array.from({ length }, (_, index) => entry(index)));
  const links = many(linkCount, (index) => [`link-${index}`, 'large']);
  const repository = {
    name: 'acme/site',
    files: { ...many(fileCount, (index) => [`large/${index}.md`, 'Text']), ...links },
    kinds: many(linkCount, (index) => [`link-${index}`, 'link']),
  };
  const { GraphQL } = await serveGithub([repository]);
  const { message } = await failureOf(documentsLoader({ from: githubTree({ ...GraphQL, repo: 'acme/site' }) }));
  expect(message).toContain(`add more than ${limit}`);
});

test('a submodule is an empty folder, as in a clone, with a warning', async () => {
  const repository = { name: 'acme/site', files: { ...files, 'docs/theme': '' }, kinds: { 'docs/theme': 'submodule' } };
  const { REST } = await serveGithub([repository]);
  const host = await loadOnce(documentsLoader({ from: githubTree({ ...REST, repo: 'acme/site' }), base: 'docs' }));
  expect([host.ids(), host.warnings]).toEqual([
    ['a', 'v2/b'],
    ['posts: acme/site has 1 submodule or linked folder whose files cannot be listed, such as docs/theme.'],
  ]);
});
