import { documentsLoader, type Format, type Parser } from '@loadstar/documents';
import { liveDocumentsLoader } from '@loadstar/documents/live';
import { expect, test } from 'vitest';
import { createHost, loadOnce } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';

function optionsWith(parse: Parser['parse']) {
  const format: Format = { name: 'text', extensions: ['.txt'], open: () => ({ key: '1', parse }) };
  return { base: 'docs', formats: [format] };
}

const including = optionsWith(({ text }) => ({
  data: {},
  async render(context) {
    const included = await context.read(text);
    if (included === undefined) context.missing(`the include "${text}" does not exist`, { line: 1 });
    return { html: `<p>${included}</p>` };
  },
}));

test("a missing include fails the site's own file, cold, warm and live, unless onBrokenLink is set", async () => {
  const host = createHost({ 'docs/a.txt': 'gone.inc' });
  const report = `docs/a.txt:1   the include "gone.inc" does not exist. To publish it so, set onBrokenLink: 'warn'`;
  expect((await host.failure(documentsLoader(including))).message).toContain(report);
  await host.load(documentsLoader({ ...including, onBrokenLink: 'warn' }));
  expect(host.warnings).toEqual(['posts: docs/a.txt:1: the include "gone.inc" does not exist']);
  expect((await host.failure(documentsLoader(including))).message).toContain(report);

  const live = liveDocumentsLoader({ ...including, root: host.root });
  expect((await live.loadEntry({ filter: { id: 'a' } })).error.message).toContain(report);
  expect((await live.loadEntry({ filter: { id: 'a' } })).error.message).toContain(report);
});

test('a missing include of a remote file is a warning, unless onBrokenLink is set', async () => {
  const options = { ...including, from: remoteTree({ 'docs/a.txt': 'gone.inc' }) };
  const host = await loadOnce(documentsLoader(options));
  expect(host.warnings).toEqual(['posts: docs/a.txt:1: the include "gone.inc" does not exist']);
  expect((await host.failure(documentsLoader({ ...options, onBrokenLink: 'fail' }))).code).toBe('INVALID_ENTRY');
});

test('a render that is not to be cached runs in each load, and no other does', async () => {
  let year = 2001;
  const options = optionsWith(({ text }) => ({
    data: {},
    async render(context) {
      if (text === 'macro') context.doNotCache();
      return { html: `<p>${year}</p>` };
    },
  }));
  const host = await loadOnce(documentsLoader(options), { 'docs/a.txt': 'macro', 'docs/b.txt': 'plain' });
  const live = liveDocumentsLoader({ ...options, root: host.root });
  await live.loadEntry({ filter: { id: 'a' } });
  year = 2002;
  await host.load(documentsLoader(options));
  expect([host.html('a'), host.html('b')]).toEqual(['<p>2002</p>', '<p>2001</p>']);
  expect((await live.loadEntry({ filter: { id: 'a' } })).rendered.html).toBe('<p>2002</p>');
});

test('a parse that is not to be cached runs in each load, with nothing known, and so does its render', async () => {
  let year = 2001;
  const options = optionsWith(({ known }, context) => {
    context.doNotCache();
    const data = known ?? { year };
    return { data, body: `${data.year}`, render: async () => ({ html: `<p>${data.year}</p>` }) };
  });
  const loader = documentsLoader(options);
  const host = await loadOnce(loader, { 'docs/a.txt': '' });
  year = 2002;
  expect((await host.load(loader)).data('a')).toEqual({ year: 2002 });
  year = 2003;
  await host.load(documentsLoader(options));
  expect(host.entries.get('a')).toMatchObject({
    data: { year: 2003 },
    body: '2003',
    rendered: { html: '<p>2003</p>' },
  });
});

test('the body and the HTML follow a file that only the parse has read', async () => {
  const options = optionsWith(async ({ text }, { read }) => {
    const body = text.replace((await read('docs/private.inc')) ?? '', '');
    return { data: {}, body, render: async () => ({ html: `<p>${body}</p>` }) };
  });
  const host = await loadOnce(documentsLoader(options), { 'docs/a.txt': 'one-two', 'docs/private.inc': 'one-' });
  host.write({ 'docs/private.inc': '-two' });
  await host.load(documentsLoader(options));
  expect(host.entries.get('a')).toMatchObject({ body: 'one', rendered: { html: '<p>one</p>' } });
});

test.each([
  ["the project's files", undefined, false],
  ['a remote tree', remoteTree({ 'docs/a.txt': '' }), true],
  ['a trusted tree', remoteTree({ 'docs/a.txt': '' }, false), false],
])('a format knows whether it reads remote content: %s', async (_, from, isRemote) => {
  const options = optionsWith((_file, parsing) => ({
    data: { isRemote: parsing.isRemote },
    render: async (rendering) => ({ html: `<p>${rendering.isRemote}</p>` }),
  }));
  const host = await loadOnce(documentsLoader({ ...options, from }), { 'docs/a.txt': '' });
  expect([host.data('a'), host.html('a')]).toEqual([{ isRemote }, `<p>${isRemote}</p>`]);
});
