import { expect, onTestFinished, test, vi } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { loader, watchRenders } from './support.ts';

const one = (text, more = {}) => loadOnce(loader(), { 'docs/a.adoc': text, ...more });
const linksOf = (html) => [...html.matchAll(/<a href="(.*?)">(.*?)</g)].map(([, href, text]) => `${href} ${text}`);
const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');

test('with relfileprefix, an xref leads to the file beside it, and else to the one under the prefix', async () => {
  const host = await loadOnce(loader(), {
    'docs/sub/a.adoc': ':relfileprefix: ../\n:relfilesuffix: /\n\nxref:b.adoc[] <<b#s>> xref:other/c.adoc[]',
    'docs/sub/b.adoc': '= Beside\n\n[[s]]Text',
    'docs/b.adoc': '= Above',
    'docs/other/c.adoc': '= Other',
  });
  expect(linksOf(host.html('sub/a'))).toEqual(['/sub/b/ Beside', '/sub/b/#s Beside', '/other/c/ Other']);
  expect(host.warnings).toEqual([]);
});

test('a reference leads to a file of any AsciiDoc extension', async () => {
  const host = await one('<<b.asciidoc#s>> <<b.adoc#s>> <<c.asc#,Own>> <<c#s>> xref:c.asc[] xref:d#s[D]', {
    'docs/b.asciidoc': '= Long\n:slug: long\n\n[[s]]Text',
    'docs/b.adoc': '= Short\n\n[[s]]Text',
    'docs/c.asc': '= C\n\n[[s]]Text',
    'docs/d.asciidoc': '[[s]]No title',
  });
  expect(linksOf(host.html('a'))).toEqual(['/long/#s Long', '/b/#s Short', '/c/ Own', '/c/#s C', '/c/ C', '/d/#s D']);
  expect(host.warnings).toEqual([]);
});

test('names the file and line of each broken reference, and knows an anchor from text that looks like one', async () => {
  const host = await one(
    'gone is a word\n<<gone>> <<raw>> <<named>> <<later>>\n<<gone>>\n\n* <<shown>>\n\n|===\n|a\n|<<cell>>\n|===\n\ninclude::_p.adoc[]\n\n' +
      '+++<b id=raw></b><a name="named"></a>+++ `id="shown"` [#later]#text#',
    { 'docs/_p.adoc': 'Text\n\n== About xref:part[]\n\nText' },
  );
  expect(
    host.warnings.map((warning) => warning.replace(/posts: docs\/| the reference| leads nowhere/g, '')).sort(),
  ).toEqual(['_p.adoc:3: "part"', 'a.adoc:2: "gone"', 'a.adoc:3: "gone"', 'a.adoc:5: "shown"', 'a.adoc:9: "cell"']);
});

test.each([
  ['Anna Maria de la Peña <anna@example.com>', [{ name: 'Anna Maria de la Peña', email: 'anna@example.com' }]],
  ['Lee, Jr. <lee@example.com>; A B C D', [{ name: 'Lee, Jr.', email: 'lee@example.com' }, { name: 'A B C D' }]],
  [
    'Jo van_der Berg (ed.) <https://example.com/jo>',
    [{ name: 'Jo van der Berg (ed.)', email: 'https://example.com/jo' }],
  ],
  [
    ':author: Anna Maria de la Peña\n:email: anna@example.com',
    [{ name: 'Anna Maria de la Peña', email: 'anna@example.com' }],
  ],
  [':author: Ann Lee <ann@example.com>', [{ name: 'Ann Lee', email: 'ann@example.com' }]],
])('reads the authors of %j', async (line, authors) => {
  expect((await one(`= T\n${line}`)).data('a').authors).toEqual(authors);
});

test('refuses an include that is not Unicode, which `encoding` settles, in the header too', async () => {
  const files = { 'docs/_ru.adoc': Buffer.from(':word: \xc4\xe0', 'latin1') };
  const including = (attributes) => one(`= T\ninclude::_ru.adoc[${attributes}]\n\n{word}`, files);
  await expect(including('')).rejects.toThrow('docs/_ru.adoc is not valid UTF-8');
  const host = await including('encoding=Windows-1251');
  expect([host.data('a').word, host.html('a'), host.warnings]).toEqual([
    'Да',
    expect.stringContaining('<p>Да</p>'),
    [],
  ]);
  await expect(including('encoding=nonesuch')).rejects.toThrow('docs/_ru.adoc is not valid UTF-8');
});

test('renders again just the documents that name a unit of the clock that has moved', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.stubEnv('SOURCE_DATE_EPOCH', undefined);
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const { rendered, options } = watchRenders();
  const host = createHost({
    'docs/day.adoc': '{DocDate}',
    'docs/plain.adoc': 'Use `java.time.LocalDateTime` or `{@link LocalTime}`, as /on-localdate/ says.',
    'docs/title.adoc': '= Report {localyear}',
    'docs/year.adoc': 'include::_footer.adoc[]',
    'docs/_footer.adoc': '© {localyear}',
  });
  const at = async (time) => {
    vi.setSystemTime(new Date(time));
    await host.load(loader(options));
    return rendered.splice(0).sort().join(' ');
  };
  expect(await at('2030-12-30T10:00')).toBe('day plain title year');
  expect(await at('2030-12-30T11:00')).toBe('');
  expect(await at('2030-12-31T10:00')).toBe('day');
  expect(await at('2031-01-01T10:00')).toBe('day title year');
  expect(host.html('year')).toContain('© 2031');
  expect(host.html('day')).toContain('2031-01-01');
  expect(host.data('title').title).toBe('Report 2031');
});

test.each([
  ['', '_a _a_3 _a_4 _a_2_2'],
  [':idprefix:\n:idseparator: -\n', 'a a-2 a-3 a-2-2'],
])('numbers repeated titles as Asciidoctor does, with %j', async (header, ids) => {
  const text = `${header}\n[#_a_2]\nText\n\n== A\n\n== A\n\n== A\n\n== A 2`;
  const { headings } = (await one(text)).entries.get('a').rendered.metadata;
  expect(headings.map(({ slug }) => slug)).toEqual(ids.split(' '));
});

test.each([
  ['quotes', `${'> '.repeat(100_000)}a`],
  ['included quotes', 'include::_deep.adoc[]'],
  ['blocks', repeat(1100, (n) => `${'='.repeat(n + 4)}\n`)],
  ['sections', repeat(1500, () => ':leveloffset: +1\n\n= A\n\n')],
])('refuses %s that are nested too deep', async (_, text) => {
  const error = await failureOf(loader(), { 'docs/a.adoc': text, 'docs/_deep.adoc': `${'> '.repeat(2000)}a` });
  expect([error.code, error.message]).toEqual([
    'LIMIT_EXCEEDED',
    expect.stringContaining('nested more than 1024 deep'),
  ]);
});
