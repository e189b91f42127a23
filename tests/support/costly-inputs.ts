import { liveDocumentsLoader } from 'loadstar/documents/live';
import { live, READERS, scraped } from './readers.ts';
import { remoteTree } from './remote-tree.ts';
import { textOf } from './repetition.ts';

const numbered = (fragment: string, count: number) => textOf(['', fragment, '', '', ''], count);

const PADDING = `<p>${'Some words. '.repeat(300_000)}</p>\n\n`;
const OPEN_TAGS = `<p>${numbered('<i id=§>', 500)}</p>${'<div>x</div>'.repeat(10_000)}`;
const openTitle = (size: number) => `<p><b title="${'x'.repeat(size)}">${'<p>x'.repeat(size)}`;
const DEFINITION = `[a]: /${'x'.repeat(20_000)}\n\n${'[a] '.repeat(5000)}`;
const WIDE_TABLE = `${'|a'.repeat(10_000)}\n${'|-'.repeat(10_000)}\n${'a\n'.repeat(10_000)}`;
const LINKED = { items: 'li', id: 'link', fields: { link: 'a@href' } };

const { html, scraper, asciidoc, org, yaml, csv, mdx } = READERS;
const [liveMarkdown, builtMarkdown] = [READERS['markdown-live'], READERS['markdown-built']];

/** Small inputs that could cost much. Each gives a short account of its result, or throws. */
export const COSTLY_INPUTS = {
  'a scraped page of open tags': () => scraper.read(OPEN_TAGS),
  'a padded scraped page of open tags': () => scraper.read(PADDING + OPEN_TAGS),
  'HTML of 40 KB with an open title': () => html.read(openTitle(8000)),
  'HTML of 250 KB with an open title': () => html.read(openTitle(50_000)),
  'padded HTML with an open title': () => html.read(PADDING + openTitle(8000)),
  'a long link definition, live': () => liveMarkdown.read(DEFINITION),
  'a long link definition, in a build': () => builtMarkdown.read(DEFINITION),
  'a padded long link definition, live': () => liveMarkdown.read(PADDING + DEFINITION),
  'a padded long link definition, in a build': () => builtMarkdown.read(PADDING + DEFINITION),
  'a wide Markdown table with short rows': () => builtMarkdown.read(WIDE_TABLE),
  'open expressions in MDX': () => mdx.read('{<p>'.repeat(100)),
  'a repeated AsciiDoc cell': () => asciidoc.read('|===\n300000*|a\n|==='),
  'unclosed footnotes in Org': () => org.read('[fn::'.repeat(20_000)),
  'unclosed bold in AsciiDoc': () => asciidoc.read('*a '.repeat(20_000)),
  'passthroughs in AsciiDoc': () => asciidoc.read('+x+ '.repeat(20_000)),
  'spaces in a list cell': async () => {
    const [{ data }] = await csv.read(`id,list\n1,"a${' '.repeat(200_000)}b, c"`);
    return (data.list as string[]).map((item) => item.length);
  },
  'slashes in a scraped id': async () => (await scraped(`<li><a href="/a${'/'.repeat(200_000)}b">`, LINKED)).length,
  'YAML keys': async () => (await yaml.read(numbered('a§: §\n', 50_000)))[0].data.a49999,
  'rel=next links': async () => {
    const page = `<li><a href=a></a>${numbered('<a rel=next href="/§"></a>', 5000)}`;
    return (await scraped(page, { ...LINKED, next: '[rel=next]' })).length;
  },
  'broken anchors': async () => {
    const from = remoteTree({ 'a.md': numbered('[a](#b§)\n\n', 20_000) });
    const [{ rendered }] = await live(liveDocumentsLoader({ from, route: '/[id]/' }));
    return rendered.html.split('<a href="#b').length - 1;
  },
};
