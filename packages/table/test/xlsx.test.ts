import { CFB, utils, write } from '@e965/xlsx';
import { z } from 'astro/zod';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { failure, load, problems } from './load.ts';
import { zipOf } from './zip.ts';

function workbook(sheets, Workbook = {}): Buffer {
  const book = { ...utils.book_new(), Workbook };
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true });
}

const formatted = (v, z) => ({ t: 'n', v, z });
const one = (cell, settings?) => workbook({ Data: [['Title'], [], ['id', 'value'], ['a', cell]] }, settings);
const valueIn = async (bytes, options?) => (await load(bytes, options, 'a.xlsx')).rows.a.value;

test.each([
  ['text', ' 007 ', '007'],
  ['a padded number', formatted(7, '000'), '007'],
  ['a long number', 4006381333931, '4006381333931'],
  ['a rounded amount', formatted(1234.567, '#,##0.00 "€"'), '1234.567'],
  ['a formula', { t: 'n', f: '0.1+0.2', v: 0.1 + 0.2 }, '0.3'],
  ['a boolean', false, 'FALSE'],
  ['a day', formatted(46115, 'dd/mm/yy'), '2026-04-03'],
  ['a day and a time', formatted(46115 + 29 / 48 + 1 / 86400, 'm/d/yy h:mm'), '2026-04-03T14:30:01'],
  ['a time', formatted(0.75, 'hh:mm'), '18:00'],
])('%s is text without a schema', async (_, cell, text) => {
  expect(await valueIn(one(cell))).toBe(text);
});

test('the locale is for text, and leaves numbers and dates as they are', async () => {
  const as = (value) => ({ schema: z.object({ value }), locale: 'de' });
  expect(await valueIn(one(1.234), as(z.number()))).toBe(1.234);
  expect(await valueIn(one('1.234'), as(z.number()))).toBe(1234);
  expect(await valueIn(one(formatted(0.15, '0%')), as(z.number()))).toBe(0.15);
  const in1904 = one(formatted(46115 - 1462, 'm/d/yy'), { WBProps: { date1904: true } });
  expect(await valueIn(in1904, as(z.date()))).toEqual(new Date('2026-04-03'));
});

test('an error, or a formula that was never computed, is a problem if its column is used', async () => {
  const error = one({ t: 'e', v: 0x07 });
  expect((await failure(error, {}, 'a.xlsx')).message).toMatch(
    /a\.xlsx, sheet "Data"\n +row 4, column B "a" +value +holds the error #DIV\/0!/,
  );
  expect(await problems(one({ t: 'n', f: '1+1' }), {}, 'a.xlsx')).toEqual([expect.stringContaining('no saved result')]);
  expect((await load(error, { schema: z.object({ id: z.string() }) }, 'a.xlsx')).rows).toEqual({ a: { id: 'a' } });
});

test('reads the first sheet that is not hidden, or the one in `sheet`', async () => {
  const sheets = { Old: [['id'], ['old']], New: [['id'], ['new']], More: [['id'], ['more']] };
  const bytes = workbook(sheets, { Sheets: [{ Hidden: 1 }, {}, {}] });
  const ids = async (sheet?) => (await load(bytes, { sheet }, 'a.xlsx')).ids();
  expect([await ids(), await ids('Old'), await ids(3)]).toEqual([['new'], ['old'], ['more']]);
  expect((await failure(bytes, { sheet: 'Neu' }, 'a.xlsx')).message).toBe(
    'a.xlsx has no sheet "Neu". Its sheets are "Old", "New", "More"',
  );
});

test('refuses a workbook that unpacks past maxBytes, whatever sizes it states', async () => {
  const honest = workbook({ Data: Array.from({ length: 40 }, (_, row) => [`${row}`.padEnd(30_000, 'x')]) });
  const lying = Buffer.from(honest);
  for (let at = lying.indexOf('PK\x01\x02'); at !== -1; at = lying.indexOf('PK\x01\x02', at + 1))
    lying.writeUInt32LE(1, at + 24);
  for (const bytes of [honest, lying]) {
    expect(await failure(bytes, { maxBytes: 200_000 }, 'a.xlsx')).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: 'a.xlsx unpacks to more than maxBytes (200,000 bytes)',
    });
  }
});

test.each([
  [one(1).subarray(0, 900), 'it is damaged or cut off'],
  ['id,name\n1,a', 'it is no zip archive'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'is an old .xls workbook, or has a password'],
])('says what a file is that is no workbook (case %#)', async (bytes, reason) => {
  expect(await failure(bytes, {}, 'a.xlsx')).toMatchObject({
    code: 'PARSE_ERROR',
    message: expect.stringContaining(reason),
  });
});

test('says what to install when the reader is missing', async () => {
  const bytes = one(1);
  vi.doMock('@e965/xlsx', () => ({}));
  const { message } = await failure(bytes, {}, 'a.xlsx').finally(() => vi.doUnmock('@e965/xlsx'));
  expect(message).toBe('XLSX files need the package @e965/xlsx: run `npm install @e965/xlsx`');
});

/** A workbook with the XML of one part changed, for what SheetJS would not write. */
function edited(bytes: Buffer, part: string, change: (xml: string) => string): Buffer {
  const files = partsOf(bytes).map(([name, content]) =>
    name === `xl/${part}.xml` ? [name, Buffer.from(change(content.toString()))] : [name, content],
  );
  return zipOf(files);
}

function partsOf(bytes: Buffer): [string, Buffer][] {
  const { FullPaths, FileIndex } = CFB.read(bytes, { type: 'buffer' });
  return FullPaths.flatMap((path, index) =>
    /\.(xml|rels)$/.test(path) ? [[path.replace('Root Entry/', ''), Buffer.from(FileIndex[index].content)]] : [],
  );
}

const inBuiltIn = (id: number, value: number, change = (xml: string) => xml) =>
  edited(one(formatted(value, 'm/d/yy')), 'styles', (xml) => change(xml).replace('"14"', `"${id}"`));
const withoutFormats = (xml: string) => xml.replace(/<numFmts.*<\/numFmts>/, '');

test.each([27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 74, 81])(
  'a day in the built-in regional format %i is a date',
  async (id) => expect(await valueIn(inBuiltIn(id, 46115, withoutFormats))).toBe('2026-04-03'),
);

test.each([
  [32, '18:00'],
  [33, '18:00:00'],
  [55, '18:00:00'],
  [76, '18:00:00'],
  [47, '00:00.0'],
])('a time in the built-in regional format %i is a time', async (id, text) => {
  expect(await valueIn(inBuiltIn(id, 0.75))).toBe(text);
});

test('of all built-in formats, those of days give a date, and those of numbers a number', async () => {
  const idsOf = { '2026-04-03': [], 46115: [] };
  for (let id = 0; id <= 81; id++) idsOf[await valueIn(inBuiltIn(id, 46115, withoutFormats))]?.push(id);
  expect(idsOf['2026-04-03'].join(' ')).toBe(
    '14 15 16 17 22 27 28 29 30 31 34 35 36 50 51 52 53 54 55 56 57 58 71 72 73 74 77 81',
  );
  expect(idsOf[46115].join(' ')).toBe(
    '0 1 2 3 4 5 6 7 8 9 10 11 12 13 23 24 25 26 37 38 39 40 41 42 43 44 48 49 59 60 61 62 63 64 65 66 67 68 69 70',
  );
});

test.each([
  [71, 'ว/ด/ปปปป', 46115, '2026-04-03'],
  [72, 'ว-ดดด-ปป', 46115, '2026-04-03'],
  [73, 'ว-ดดด', 46115, '2026-04-03'],
  [74, 'ดดด-ปป', 46115, '2026-04-03'],
  [75, 'ช:นน', 0.75, '18:00'],
  [76, 'ช:นน:ทท', 0.75, '18:00:00'],
  [77, 'ว/ด/ปปปป ช:นน', 46115.75, '2026-04-03T18:00:00'],
  [78, 'นน:ทท', 90 / 86400, '01:30'],
  [79, '[ช]:นน:ทท', 1.5, '36:00:00'],
  [80, 'นน:ทท.0', 90.5 / 86400, '01:30.5'],
  [81, 'd/m/bb', 46115, '2026-04-03'],
])('the Thai format %i is read by its id, and written out as %s', async (id, format, value, text) => {
  expect(await valueIn(inBuiltIn(id, value))).toBe(text);
  expect(await valueIn(one(formatted(value, format)))).toBe(text);
});

test.each(['0 บาท', '0 "ท"', '0\\ว', '0 วัน'])('the Thai unit in %s makes no date', async (format) => {
  expect(await valueIn(one(formatted(5, format)))).toBe('5');
});

test("a workbook's own meaning of such an id wins, and the year of an era is a date", async () => {
  const own = (xml) => xml.replace('</numFmts>', '<numFmt numFmtId="50" formatCode="0.00"/></numFmts>');
  expect(await valueIn(inBuiltIn(50, 46115, own))).toBe('46115');
  expect(await valueIn(one(formatted(46115, '[$-411]ggge"年"m"月"')))).toBe('2026-04-03');
});

test('hidden rows are read, and an empty sheet is an error', async () => {
  const hidden = edited(one('x'), 'worksheets/sheet1', (xml) => xml.replace('<row r="4"', '<row r="4" hidden="1"'));
  expect(await valueIn(hidden)).toBe('x');
  expect((await failure(workbook({ Data: [] }), {}, 'a.xlsx')).message).toBe('a.xlsx, sheet "Data" is empty');
});

test('an error in the column of drafts is a problem, though the schema leaves that out', async () => {
  const bytes = workbook({
    Data: [
      ['id', 'Draft'],
      ['a', { t: 'e', v: 0x2a }],
    ],
  });
  expect(await problems(bytes, { schema: z.object({ id: z.string() }) }, 'a.xlsx')).toEqual([
    'row 2, column B "a" Draft holds the error #N/A',
  ]);
});

const withRows = (bytes: Buffer, count: number, cells: (row: number) => string) =>
  edited(bytes, 'worksheets/sheet1', (xml) => {
    const rows = Array.from({ length: count }, (_, index) => `<row r="${index + 5}">${cells(index + 5)}</row>`);
    return xml.replace('</sheetData>', `${rows.join('')}</sheetData>`);
  });
const number = (address: string, value: number) => `<c r="${address}"><v>${value}</v></c>`;
const sharingText = (length: number) =>
  withRows(one('x'.repeat(length)), 2000, (row) => `${number(`A${row}`, row)}<c r="B${row}" t="s"><v>4</v></c>`);
const wide = workbook({ Data: [['id', ...Array.from({ length: 5000 }, (_, index) => `c${index}`)]] });

test.each([
  ['one long text in many cells', () => sharingText(30_000)],
  ['a far-away cell in each row', () => withRows(one(1), 2000, (row) => number(`XFD${row}`, 1))],
  ['a million bare cells', () => withRows(one(1), 500, () => '<c><v>1</v></c>'.repeat(2000))],
  ['a cell past the last column', () => withRows(one(1), 1, (row) => number(`ZZZZZZ${row}`, 1))],
  ['many columns over many short rows', () => withRows(wide, 10_000, (row) => number(`A${row}`, row))],
])('refuses a workbook with %s', async (_, make) => {
  expect(await failure(make(), {}, 'a.xlsx')).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: 'a.xlsx would grow to more than 50 times its size',
  });
});

test('reads a paragraph that every row repeats, up to maxBytes', async () => {
  expect((await load(sharingText(2000), {}, 'a.xlsx')).ids()).toHaveLength(2001);
  expect((await failure(sharingText(2000), { maxBytes: 1_000_000 }, 'a.xlsx')).message).toBe(
    'a.xlsx would grow to more than maxBytes (1,000,000 bytes)',
  );
});

test.each([
  '<mergeCells><mergeCell ref="B4:XFD1048576"/></mergeCells>',
  '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
])('a range over the whole sheet makes no cells: %s', async (range) => {
  const bytes = edited(one('x'), 'worksheets/sheet1', (xml) => xml.replace('</sheetData>', `</sheetData>${range}`));
  expect((await load(bytes, {}, 'a.xlsx')).rows).toEqual({ a: { id: 'a', value: 'x' } });
});

test('a long formula that many cells share is not copied into each', async () => {
  const formula = (row) =>
    row === 5 ? `<f t="shared" ref="A5:A5004" si="0">${'A1+'.repeat(100_000)}1</f>` : '<f t="shared" si="0"/>';
  const bytes = withRows(one(1), 5000, (row) => `<c r="A${row}">${formula(row)}<v>${row}</v></c>`);
  expect((await load(bytes, {}, 'a.xlsx')).rows[5004]).toEqual({ id: '5004' });
});

test.each(['ods', 'xlsb'])('a workbook of the kind %s is refused before it is parsed', async (bookType) => {
  const bytes = write(utils.book_new(utils.aoa_to_sheet([['id']])), { type: 'buffer', bookType });
  expect((await failure(bytes, {}, 'a.xlsx')).message).toContain('it is of another kind');
});

describe('an archive whose directory and local headers disagree', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const sound = () => zipOf(partsOf(one('x')));
  const large = () => edited(one('x'), 'worksheets/sheet1', (xml) => xml + ' '.repeat(500_000));
  const headerOf = (zip: Buffer) => zip.indexOf(SHEET) - 30;
  const entryOf = (zip: Buffer) => zip.lastIndexOf(SHEET) - 46;

  test.each([0, 1, 0xfffffff0])('is read by its directory, if a header states %i bytes', async (size) => {
    const zip = sound();
    for (const field of [18, 22]) zip.writeUInt32LE(size, headerOf(zip) + field);
    expect(await valueIn(zip)).toBe('x');
  });

  test('is counted as it unpacks, if both state too little', async () => {
    const zip = large();
    zip.writeUInt32LE(1, headerOf(zip) + 22);
    zip.writeUInt32LE(1, entryOf(zip) + 24);
    expect((await failure(zip, { maxBytes: 200_000 }, 'a.xlsx')).code).toBe('LIMIT_EXCEEDED');
    expect((await failure(zip, {}, 'a.xlsx')).message).toContain('it is damaged');
  });

  test('is refused if its directory has a file that no header names', async () => {
    const zip = large();
    zip.write('other', headerOf(zip) + 30);
    expect((await failure(zip, {}, 'a.xlsx')).message).toContain('it is damaged');
  });

  test('does not unpack a file that only a header names', async () => {
    const zip = zipOf([...partsOf(one('x')), ['extra.xml', Buffer.alloc(500_000)]]);
    for (const countAt of [14, 12]) zip.writeUInt16LE(zip.readUInt16LE(zip.length - countAt) - 1, zip.length - countAt);
    expect(await valueIn(zip, { maxBytes: 200_000 })).toBe('x');
  });
});

test('reads an archive whose headers state no sizes, and whose picture looks like an archive', async () => {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [name, content] of [['xl/media/a.png', one('other')], ...partsOf(one('x'))]) {
    const file = name.endsWith('.png') ? new ZipPassThrough(name) : new ZipDeflate(name);
    zip.add(file);
    file.push(content, true);
  }
  zip.end();
  expect(await valueIn(Buffer.concat(pieces))).toBe('x');
});

test('a picture counts towards maxBytes', async () => {
  const zip = zipOf([...partsOf(one('x')), ['xl/media/a.png', Buffer.alloc(500_000)]]);
  expect((await failure(zip, { maxBytes: 200_000 }, 'a.xlsx')).code).toBe('LIMIT_EXCEEDED');
});

test.each([
  ['no schema', {}],
  ['a schema without it', { schema: z.object({ note: z.string().optional() }) }],
  ['a boolean', { schema: z.object({ draft: z.boolean().optional(), note: z.string().optional() }) }],
])('a merged draft cell makes a draft of each of its rows, with %s', async (_, options) => {
  const sheet = [['id', 'Draft', 'note'], ['a'], ['b', true, 'first'], ['c'], [], ['d'], ['e'], ['f', false], ['g']];
  const merges = ['B3:B6', 'C3:C4', 'B8:B1048576'].map((range) => `<mergeCell ref="${range}"/>`).join('');
  const bytes = edited(workbook({ Data: sheet }), 'worksheets/sheet1', (xml) =>
    xml.replace('</sheetData>', `</sheetData><mergeCells>${merges}</mergeCells>`),
  );
  const { rows } = await load(bytes, options, 'a.xlsx');
  expect(Object.keys(rows).filter((id) => rows[id].draft === true)).toEqual(['b', 'c', 'd']);
  expect([Object.keys(rows).length, rows.c.note]).toEqual([7, undefined]);
});
