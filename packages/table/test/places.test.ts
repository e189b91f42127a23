import { utils, write } from '@e965/xlsx';
import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { remoteTree } from '../../../tests/support/remote-tree.ts';
import { serve, serveJson } from '../../../tests/support/serve.ts';
import { tableLoader } from '../src/index.ts';
import { liveTableLoader } from '../src/live.ts';

const book = write(utils.book_new(utils.aoa_to_sheet([['id'], ['é']])), { type: 'buffer', bookType: 'xlsx' });
const signIn = '<!DOCTYPE html><html><head><title>Sign in</title></head></html>';

test.each([
  ['/pub?output=csv', 'id\né', { 'content-type': 'text/csv' }],
  ['/pub', Buffer.from('id\né', 'latin1'), { 'content-type': 'text/tab-separated-values; charset=iso-8859-1' }],
  ['/a.csv', 'id\né', { 'content-type': 'application/vnd.ms-excel' }],
  ['/get', '- id: é', { 'content-type': 'text/plain', 'content-disposition': 'attachment; filename="a b.yml"' }],
  ['/get', '{"id":"é"}', { 'content-type': 'application/x-ndjson' }],
  ['/get', book, { 'content-type': 'application/octet-stream' }],
  ['/a.xlsx', book, {}],
])('tells the format of %s (case %#), at build time and live', async (path, body, headers) => {
  const url = (await serveJson(body, headers)).url + path;
  const host = await loadOnce(tableLoader({ url }));
  expect([host.ids(), host.warnings]).toEqual([['é'], []]);
  expect((await liveTableLoader({ url }).loadEntry({ filter: { id: 'é' } })).data).toEqual({ id: 'é', sourceIndex: 0 });
});

test('sends `headers`, revalidates, sanitises, and bridges an outage', async () => {
  const server = await serve((request, response) =>
    request.headers['if-none-match']
      ? response.writeHead(304).end()
      : response
          .writeHead(200, { etag: '"1"', 'content-type': 'text/csv' })
          .end('id,text\na,<img src=a.png onerror=x>'),
  );
  const options = { headers: { 'x-team': 'blue' }, content: { html: 'text' }, retries: 0 };
  const loader = tableLoader({ url: `${server.url}/sheet`, ...options });
  const host = await loadOnce(loader);
  expect(host.html('a')).toBe(`<img src="${server.url}/a.png">`);
  expect((await host.load(loader)).writes).toBe(0);
  expect(server.requests.map(({ status, headers }) => `${status} ${headers['x-team']}`)).toEqual([
    '200 blue',
    '304 blue',
  ]);
  await server.close();
  await host.load(loader);
  expect([host.ids(), host.warnings]).toEqual([['a'], [expect.stringContaining('Using the last complete result')]]);
});

test.each([
  ['/export', 200],
  ['/a.csv', 200],
  ['/a.xlsx', 200],
  ['/export', 401],
])('a sign-in page at %s with status %i says that the sheet is not published', async (path, status) => {
  const server = await serve((_, response) => response.writeHead(status, { 'content-type': 'text/html' }).end(signIn));
  expect(await failureOf(tableLoader({ url: server.url + path }))).toMatchObject({
    code: 'UNAUTHORIZED',
    message: expect.stringContaining('the sheet is not published'),
  });
});

test.each([
  ['/a.csv', 200, ''],
  ['/a.csv', 204, ''],
  ['/a.tsv', 200, '\n'],
  ['/a.json', 200, '{}'],
  ['/a.json', 200, 'null'],
  ['/a.jsonl', 200, ''],
  ['/a.yaml', 200, '# Failed\n'],
  ['/a.toml', 200, ''],
])('%s with status %i and the body %j is an error', async (path, status, body) => {
  const server = await serve((_, response) => response.writeHead(status).end(body));
  expect((await failureOf(tableLoader({ url: server.url + path }))).message).toBe(`${server.url}${path} is empty`);
});

test.each([202, 206])('status %i is an error, and only a 200 with [] empties the collection', async (unfinished) => {
  let reply = [unfinished, '[]'];
  const server = await serve((_, response) => response.writeHead(reply[0]).end(reply[1]));
  const loader = tableLoader({ url: `${server.url}/a.json`, retries: 0 });
  expect(await failureOf(loader)).toMatchObject({ code: 'PARSE_ERROR', status: unfinished });
  reply = [200, '[{"id":1}]'];
  const host = await loadOnce(loader);
  reply = [200, '{}'];
  expect((await host.failure(loader)).code).toBe('PARSE_ERROR');
  expect(host.ids()).toEqual(['1']);
  reply = [200, '[]'];
  await host.load(loader);
  expect(host.ids()).toEqual([]);
});

test('reads a file of a tree, as remote content', async () => {
  const from = remoteTree({ 'data/a.csv': 'id,text\na,<b onclick=x>Hi</b>' });
  const host = await loadOnce(tableLoader({ from, file: './data/a.csv', content: { html: 'text' } }));
  expect([host.html('a'), host.entries.get('a').filePath]).toEqual(['<b>Hi</b>', undefined]);
  expect((await liveTableLoader({ from, file: 'data/a.csv' }).loadCollection({})).entries).toHaveLength(1);
});

test('names a file that is missing or too large, and keeps the entries', async () => {
  const host = await loadOnce(tableLoader({ file: 'a.csv' }), { 'a.csv': 'id\n1\n2' });
  expect((await host.failure(tableLoader({ file: 'b.csv' }))).message).toBe('The file b.csv does not exist');
  expect((await host.failure(tableLoader({ file: 'a.csv', maxBytes: 3 }))).message).toBe(
    'a.csv is larger than maxBytes (3 bytes)',
  );
  expect(host.ids()).toEqual(['1', '2']);
});

test('live, it follows the file, answers queries, and finds one row whatever the others hold', async () => {
  const host = createHost({ 'a.csv': 'id,n\na,2\nb,10' });
  const live = liveTableLoader({ root: host.root, file: 'a.csv', schema: z.object({ n: z.number() }) });
  const { entries } = await live.loadCollection({ filter: { where: { n: 10 } } });
  expect(entries.map(({ id }) => id)).toEqual(['b']);
  host.write({ 'a.csv': 'id,n\na,3\nb,x\nc,1\nc,2' });
  const find = (id) => live.loadEntry({ filter: { id } });
  expect((await find('a')).data).toEqual({ n: 3, sourceIndex: 0 });
  expect([(await find('b')).error.code, (await find('c')).error.code]).toEqual(['INVALID_ENTRY', 'DUPLICATE_ID']);
  expect(await find('../a')).toBeUndefined();
});

test.each([
  [{}, 'option "file" is required'],
  [{ url: undefined }, 'option "url" is required'],
  [{ file: 'a.csv', url: 'http://127.0.0.1/' }, 'give either `url`, or `file`'],
  [{ file: 'a.csv', retries: 1 }, 'unknown option "retries"'],
  [{ file: 'a.csv', locale: 'german' }, 'option "locale" is wrong'],
  [{ file: 'a.csv', id: [] }, 'option "id" is wrong'],
])('refuses the options %j', (options, message) => {
  expect(() => tableLoader(options)).toThrow(message);
});

test.each([
  ['/a.csv', 'id,body\na,  <p onclick=x()>A<script>1</script></p> '],
  ['/a.json', '[{"id":"a","body":"<p onclick=x()>A<script>1</script></p>"}]'],
])('the field that content.html names loses its scripts, in %s of a server or a tree', async (path, text) => {
  const content = { html: 'body' };
  const url = (await serveJson(text)).url + path;
  const file = path.slice(1);
  const bodyOf = async (options, files?) =>
    (await loadOnce(tableLoader({ content, ...options }), files)).data('a').body;
  expect([await bodyOf({ url }), await bodyOf({ file, from: remoteTree({ [file]: text }) })]).toEqual([
    '<p>A</p>',
    '<p>A</p>',
  ]);
  expect([await bodyOf({ url, sanitize: false }), await bodyOf({ file }, { [file]: text })]).toEqual(
    Array(2).fill('<p onclick=x()>A<script>1</script></p>'),
  );
});
