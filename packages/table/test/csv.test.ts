import { z } from 'astro/zod';
import { expect, test } from 'vitest';
import { failure, load, problems } from './load.ts';

const clean = 'id,Name,Note\n007,Café,"a, b; c"\nNA,Namibia,\n';
const rows = { '007': { id: '007', Name: 'Café', Note: 'a, b; c' }, NA: { id: 'NA', Name: 'Namibia' } };
const semicolons = 'id;Name;Note\n007;Café;"a, b; c"\nNA;Namibia;\n';

test.each([
  ['nothing unusual', clean],
  ['a byte-order mark', `\ufeff${clean}`],
  ['UTF-16 with tabs', Buffer.from('\ufeffid\tName\tNote\r\n007\tCafé\ta, b; c\r\nNA\tNamibia\t\r\n', 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
  ['semicolons', semicolons],
  ['a sep= line', `sep=;\r\n${semicolons}`],
  ['a sep= line with a rare delimiter', 'sep=~\nid~Name~Note\n007~Café~a, b; c\nNA~Namibia~'],
  ['CR alone', clean.replaceAll('\n', '\r')],
  ['mixed line ends', clean.replace('\n', '\r\n')],
  ['empty rows', `\n,,\n${clean.replace('\nNA', '\n\n,,\n  \nNA')}\n\n`],
  ['trailing empty columns', clean.replaceAll('\n', ',,\n')],
  ['a trailing delimiter in the records alone', 'id,Name,Note\n007,Café,"a, b; c",\nNA,Namibia,,\n'],
  ['an empty first column', clean.replace(/^(?=.)/gm, ',')],
  ['many empty rows above semicolons', '\n'.repeat(80) + semicolons],
  ['a title', `Countries\n\n${clean}`],
  ['a padded title of two rows', `Countries,,\nExported,3 April,\n,,\n${clean}`],
  ['a title with commas above semicolons', `Countries, towns, and more\n${semicolons}`],
  ['spaces around cells', ' id , Name , Note \n 007 , Café\u00a0, "a, b; c" \nNA, Namibia , \n'],
])('a file with %s gives the same entries', async (_, content) => {
  expect(await load(content)).toMatchObject({ rows, warnings: [] });
  expect((await load(content)).rows).toEqual(rows);
});

test('Windows-1252 is an error, which `charset` ends', async () => {
  const bytes = Buffer.from(clean, 'latin1');
  await expect(load(bytes)).rejects.toMatchObject({
    message: expect.stringContaining('is not valid UTF-8'),
    hint: expect.stringMatching(/`charset`.*'windows-1251'/),
  });
  expect(await load(bytes, { charset: 'windows-1252' })).toMatchObject({ rows, warnings: [] });
});

test('keeps line breaks and quotes in cells, and counts rows as a spreadsheet does', async () => {
  const text = 'id,text\r\na,"one\r\n""two"""\r\nb,5" disk\r\nc,"Big" box\r\n';
  expect(Object.values((await load(text)).rows).map((row) => row.text)).toEqual(['one\n"two"', '5" disk', '"Big" box']);
  expect(await problems(`${text}\r\n,x`)).toEqual(['row 6, column A id is missing in {"text":"x"}']);
});

test('decimal commas do not pass for the delimiter, with or without a known column', async () => {
  const text = 'Art;Preis\nA;1,5\nB;2,5\n';
  expect((await load(text, { id: 'art' })).rows.B).toEqual({ Art: 'B', Preis: '2,5' });
  expect((await load(`Liste\n${text}`, { id: (_, index) => index })).rows[1]).toEqual({ Art: 'B', Preis: '2,5' });
});

test('reads a table of one column, and one of no records', async () => {
  expect((await load('Words\nid\na;b\nc\n')).ids()).toEqual(['a;b', 'c']);
  expect((await load('id,name\n')).warnings).toEqual(['posts: The collection is empty.']);
});

test.each(['', '\ufeff', ' \r\n\n', ',,\n,,\n', 'sep=;\n', '""'])('%j is no table', async (text) => {
  expect(await failure(text)).toMatchObject({ code: 'PARSE_ERROR', message: 'data.csv is empty' });
});

test('two delimiters that fit are an error, which `delimiter` or a TSV file settles', async () => {
  const id = (_, index) => index;
  expect(await failure('a,b;c\n1,2;3', { id })).toMatchObject({
    message: 'data.csv could be split at "," or at ";"',
    hint: 'Set `delimiter`.',
  });
  expect((await load('a,b;c\n1,2;3', { id, delimiter: ';' })).rows[0]).toEqual({ 'a,b': '1,2', c: '3' });
  expect((await load('a,b\tc\n1,2\t3', { id }, 'a.tsv')).rows[0]).toEqual({ 'a,b': '1,2', c: '3' });
});

test('two rows that could be the header are an error, which `headerRow` or an empty row settles', async () => {
  const twice = '2,Two\nid,name\n1,One';
  const settled = { rows: { 1: { name: 'One' } }, warnings: [] };
  expect(await failure(twice)).toMatchObject({
    message: 'data.csv could have its header in row 1 or in row 2',
    hint: expect.stringContaining('`headerRow`'),
  });
  expect(await load(twice, { headerRow: 2 })).toMatchObject(settled);
  expect(await load('Exported,3 April\n\nid,name\n1,One')).toMatchObject(settled);
  expect((await failure(twice, { headerRow: 9 })).message).toBe('data.csv ends before row 9');
});

test('puts all that is wrong into one report, with row and column', async () => {
  const text = `SKU,Price,Since,price
    a,1.234,2026-04-03,
    b,2,03/04/2026,
    c,3
    d,4,2026-04-03,,five
    ,5,2026-04-03,
    a,6,2026-04-03,
    e,-1,2026-04-03,`;
  const schema = z.object({ price: z.number().positive(), since: z.date() });
  expect(await problems(text, { id: 'sku', schema })).toEqual([
    'row 1 column D, "price", has the same name as column B, "Price"',
    'row 2, column B "a" price "1.234" could be 1.234 or 1234. Set `locale`',
    'row 3, column C "b" since "03/04/2026" is ambiguous: write it as year-month-day, or give a locale',
    'row 4 "c" has 2 cells, but the header has 4: it ends before column C',
    'row 5 "d" has 5 cells, but the header has 4: column E holds "five"',
    'row 6, column A id is missing at "sku" in {"price":5,"since":"2026-04-03T00:00:00.000Z"}',
    'row 7, column A "a" id is already the id of data.csv, row 2',
    'row 8, column B "e" price is -1: Too small: expected number to be >0',
  ]);
});

test('shows 50 rows of a column that is wrong throughout', async () => {
  const text = `id,n\n${Array.from({ length: 60 }, (_, index) => `${index},x`).join('\n')}`;
  const { message } = await failure(text, { schema: z.object({ n: z.number() }) });
  expect(message).toMatch(/^60 of 60 entries.*row 51, [^\n]*\n\n {2}… and 10 more rows with a problem in n\n$/s);
});

test("onInvalid: 'skip' leaves out a row with a warning, and sourceIndex still counts it", async () => {
  const host = await load('id,n\na\nb,2', { onInvalid: 'skip' });
  expect([host.ids(), host.data('b').sourceIndex]).toEqual([['b'], 1]);
  expect(host.warnings).toEqual([expect.stringContaining('Skipped "a" (data.csv, row 2): has 1 cell')]);
});

test('a header that comes again is no record', async () => {
  expect(await problems('id,n\n1,2\nid,n\n3,4')).toEqual(['row 3 "id" repeats the header']);
});

test('a quote that is not closed swallows no row in silence', async () => {
  expect((await failure('id,a\n1,x\n2,"y\n3,z')).message).toBe('data.csv, row 3: opens a quote that is never closed');
  expect(await problems('id,a,b\n1,"x,5\n2,"y",6')).toEqual(['row 2 "1" has a quote that is not closed in its cell']);
});

test('a value whose column has no name is an error, unless a schema leaves it out or it numbers the row', async () => {
  const text = 'id,,name\n1,,One\n2,lost,Two';
  expect((await failure(text)).message).toBe('data.csv, row 3, column B holds "lost", but that column has no name');
  expect((await load(text, { schema: z.object({ name: z.string() }) })).rows[2]).toEqual({ name: 'Two' });
  expect(await load(',id\n0,a\n7,b')).toMatchObject({ rows: { a: { id: 'a' }, b: { id: 'b' } }, warnings: [] });
});

test.each([
  ['alone', 'id,name,note\n1,Smith, Jo,'],
  ['among sound rows', 'id,name,note\n1,Smith, Jo,\n2,Lee,'],
  ['in a number', 'id,price,note\n1,1,000,\n2,5,'],
  ['in the only number', 'id,price,note\n1,1,000,'],
  ['before two empty cells', 'id,name,note,more\n1,Smith,Jo,,\n2,Lee,,'],
  ['under a padded header', 'id,name,note,,\n1,Smith,Jo,,,\n2,Lee,,,'],
  ['among rows with a spare one', 'id,name,note\n1,Smith,Jo,,\n2,Lee,,'],
  ['with semicolons', 'id;name;note\n1;red;blue;\n2;green;'],
])('a delimiter without quotes, %s, shifts no column', async (_, text) => {
  expect(await problems(text)).toEqual([expect.stringMatching(/^row 2 "1" has \d cells, but the header.*put quotes/)]);
});

test('a comma without quotes in every row is not taken for a spare delimiter', async () => {
  expect(await problems('id,name,note\n1,Smith, Jo,\n2,Lee, Al,')).toHaveLength(2);
  expect((await load('id, name\n1, Jo,\n2, Al,')).rows[2]).toEqual({ id: '2', name: 'Al' });
});

test('a long name is refused if every record would repeat it', async () => {
  const table = (length) => `id,${'n'.repeat(length)}\n${Array.from({ length: 500 }, (_, id) => `${id},1`).join('\n')}`;
  expect((await failure(table(50_000))).message).toBe('data.csv would grow to more than 50 times its size');
  expect((await load(table(1000))).ids()).toHaveLength(500);
});

test('matches columns to fields loosely, and `columns` maps the others', async () => {
  const schema = z.object({ inStock: z.boolean(), unitPrice: z.number(), name: z.string() });
  const options = { schema, id: 'Article no', columns: { Bezeichnung: 'name' } };
  const { rows } = await load('ARTICLE_NO,In stock,UNIT_PRICE,bezeichnung,Name\n1,yes,2,Seil,Rope', options);
  expect(rows).toEqual({ 1: { inStock: true, unitPrice: 2, name: 'Seil' } });
  expect((await failure('id,Preis\n1,2', { columns: { price: 'Preis' } })).message).toBe(
    'data.csv has no column "price". Its columns are "id", "Preis"',
  );
});

test('takes the id from id, slug, a column, several columns or a function, as text', async () => {
  const text = 'ID,Slug,Year\n007,x,2025\n,y,2026';
  const schema = z.object({ id: z.number().optional() });
  const ids = async (id?) => (await load(text, { id, schema })).ids();
  expect(await ids()).toEqual(['007', 'y']);
  expect(await ids(['year', 'slug'])).toEqual(['2025/x', '2026/y']);
  expect(await ids((row, index) => `${row.Slug}${index}`)).toEqual(['x0', 'y1']);
  expect((await failure('sku,n\n1,2')).message).toBe(
    'data.csv has no column "id" or "slug". Its columns are "sku", "n"',
  );
});

test('renders a column that the schema leaves out', async () => {
  const options = { content: { markdown: 'description' }, schema: z.object({}) };
  const host = await load('id,Description\na,**Bold**\nb,', options);
  expect([host.html('a'), host.html('b')]).toEqual([expect.stringContaining('<strong>Bold</strong>'), undefined]);
});

test('columns named like parts of every object are plain data, or refused', async () => {
  expect((await load('id,constructor\n1,x')).rows[1].constructor).toBe('x');
  expect(await problems('id,__proto__\n1,x')).toEqual([
    'row 1 column B, "__proto__", has a name that cannot be stored',
  ]);
});

test.each([
  'id,name,draft,,\n1,Smith, Jo,TRUE,\n2,a,FALSE,,',
  'id,name,draft,,\n1,Smith,,TRUE\n2,a,FALSE',
  'id,name,draft,,\n1,Smith,Jo,Al,TRUE',
  'id,name,price,\n1,Rope,1,000',
  'id;name;note;\n1;red;blue;new\n2;green;old;',
  'id,name,note,,\n1,Smith, Jo,\n2,Lee,',
])('a padded header hides no shifted column from a schema: %j', async (text) => {
  const lines = await problems(text, { schema: z.object({ name: z.string() }) });
  expect(lines).toEqual([expect.stringMatching(/^row 2 "1" has .*put quotes/i)]);
});

test('notes after the last named column are read once `columns` names theirs, as the error says', async () => {
  const text = 'id,name,,\n1,One,,ask Jo\n2,Two,,';
  const schema = z.object({ name: z.string() });
  expect(await problems(text, { schema })).toEqual([expect.stringContaining("`columns: { 'column D': 'note' }`")]);
  const columns = { 'column D': 'note' };
  expect((await load(text, { schema, columns })).rows).toEqual({ 1: { name: 'One' }, 2: { name: 'Two' } });
  expect((await load(text, { columns })).rows[1]).toEqual({ id: '1', name: 'One', note: 'ask Jo' });
});
