import { sanitizeHtml, toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { describe, expect, test } from 'vitest';
import { createHost, failureOf, loadOnce } from '../../../tests/support/host.ts';
import { parseDocument, parseHtml } from '../src/html/parse.ts';
import { svgWithoutScripts } from '../src/images/svg.ts';
import { headingsOf, mdxParser } from '../src/markdown/mdx.ts';
import { checkMarkdownDepth, renderPlainMarkdown } from '../src/markdown/render.ts';
import { fixedSource } from './source.ts';

const TOO_FAR = 'would grow to more than 50 times its size';
const TOO_MANY_COPIES = 'would grow by more than 4 MiB of copies of its own parts';
const LONG = 'x'.repeat(20_000);
const PADDING = 'x'.repeat(200_000);

const sourceOf = (content) => fixedSource([{ id: 'a', data: {}, content }]);
const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');
const table = (columns: number, rows: number, start = '') =>
  `${start}${'|a'.repeat(columns)}\n${start}${'|-'.repeat(columns)}\n${`${start}b\n`.repeat(rows)}\n`;

async function expectRefusal(content, message: string) {
  const host = createHost();
  const built = await host.failure(toLoader(sourceOf(content)));
  const { error } = await toLiveLoader(sourceOf(content)).loadCollection({});
  for (const failure of [built, error])
    expect([failure?.code, failure?.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining(message)]);
  return host;
}

describe('HTML', () => {
  describe.for(
    Object.entries({
      'many open tags': times(500, (id) => `<p><i id=${id}>`) + '<p>x'.repeat(1000),
      'a long attribute': `<p><b title="${LONG}">${'<p>x'.repeat(1000)}`,
      'an attribute that grows when it is escaped': `<p><a title='${'"'.repeat(1000)}'>${'<p>x'.repeat(1000)}`,
      'tags with no attributes': `<p>${'<b><i><u><s>'.repeat(3)}${'<p>x'.repeat(6000)}`,
      'tags that close in the wrong order': `<b title="${LONG}">${'<div>'.repeat(800)}${'</b>'.repeat(100)}`,
    }),
  )('that repeats %s', ([, html]) => {
    test('is refused as a fragment, a page and a field', () => {
      for (const read of [parseHtml, parseDocument, sanitizeHtml]) expect(() => read(html)).toThrow(TOO_FAR);
    });

    test('is refused in a build and live, padded or not', async () => {
      await expectRefusal({ html }, TOO_FAR);
      await expectRefusal({ html: PADDING + html }, TOO_MANY_COPIES);
    });
  });

  test.for(
    Object.entries({
      'a long base URL for many images': { html: '<img src=a>'.repeat(1000), baseUrl: `https://a.test/${LONG}/` },
      'a long base URL for one srcset': {
        html: `<img srcset="${'a, '.repeat(1000)}">`,
        baseUrl: `https://a.test/${LONG}/`,
      },
      'a long text in headings that lie in each other': { html: '<h2><div>'.repeat(400) + LONG },
      'many elements in such headings': { html: '<h2><div>'.repeat(400) + '<br>'.repeat(1000) },
    }),
  )('with %s is refused', ([, content]) => expectRefusal(content, TOO_FAR));

  test('with many links that each become a long URL is refused', async () => {
    const render = ({ publish }) => publish('<a href=b>b</a>'.repeat(1000), { link: () => `/${LONG}` });
    await expectRefusal({ body: '', render }, TOO_FAR);
  });

  test('that imitates a highlighted block many times is refused', async () => {
    const highlighted = [{ kind: 'pre code', text: 'a', html: `<pre class="code" title="${LONG}">a</pre>` }];
    const render = ({ publish }) => publish('<pre class=code>a</pre>'.repeat(1000), { highlighted });
    await expectRefusal({ body: '', render }, TOO_FAR);
  });

  test('names the tag to close', async () => {
    const { hint } = await failureOf(toLoader(sourceOf({ html: `<p><font face=${LONG}>${'<p>x'.repeat(1000)}` })));
    expect(hint).toContain('Close each <font> in the block that opens it.');
  });

  test('keeps a long page whose author forgot to close a tag', () => {
    expect(sanitizeHtml(`<p><b>a${'<p>b'.repeat(10_000)}`)).toBe(`<p><b>a</b></p>${'<p><b>b</b></p>'.repeat(10_000)}`);
  });

  test('does not count tags that are written', () => {
    expect(parseHtml('<b></b>'.repeat(70_000)).childNodes).toHaveLength(70_000);
  });

  test('keeps a long content of a tag that the sanitiser removes', () => {
    const content = 'a<br>'.repeat(80_000);
    expect(sanitizeHtml(`<o:p>${content}</o:p>`)).toBe(content);
  });

  test('keeps a heading that lies in another', async () => {
    const host = await loadOnce(toLoader(sourceOf({ html: '<h2>a<div><h3>b' })));
    expect(host.html('a')).toBe('<h2 id="ab">a<div><h3 id="b">b</h3></div></h2>');
  });
});

describe('Markdown', () => {
  test.for(
    Object.entries({
      'a long link definition': `[a]: /${LONG}\n\n${'[a] '.repeat(1000)}`,
      'a long title, on the lines below': `${'![b][A] '.repeat(1000)}\n\n> [a]:\n> /b\n> "c\n> ${LONG}"`,
      'a long address, on the line below': `[b]: /b\n[a]:\n/${LONG}\n[c]: /c\n\n${'[a] '.repeat(1000)}`,
      'a long address with spaces': `[b]: /b\n[a]: <${'a '.repeat(5000)}>\n\n${'[a] '.repeat(1000)}`,
      'a title of many short lines': `[a]: /a (${'[b]: c\n'.repeat(2000)})\n\n${'[a] '.repeat(1000)}`,
      'an address that grows when it is escaped': `[a]: /${'語'.repeat(1000)}\r\n\r\n${'[a][] '.repeat(1000)}`,
      'a wide table with short rows': table(500, 500),
      'such a table in a quote': table(500, 500, '> '),
      'such a table with old line ends': table(500, 500).replaceAll('\n', '\r'),
      'many smaller tables with short rows': table(50, 50).repeat(40),
    }),
  )("with %s is refused before the site's pipeline runs, and live, padded or not", async ([, markdown]) => {
    expect((await expectRefusal({ markdown }, TOO_FAR)).renders).toBe(0);
    expect((await expectRefusal({ markdown: `${PADDING}\n\n${markdown}` }, TOO_MANY_COPIES)).renders).toBe(0);
    await expect(checkMarkdownDepth(markdown, 'mdx')).rejects.toThrow(TOO_FAR);
    await expect(checkMarkdownDepth(`~~~\n${markdown}\n~~~`)).resolves.toBeUndefined();
  });

  test('with one footnote that is called without end is refused', async () => {
    const markdown = `[^a]: b\n\n${'[^a]'.repeat(15_000)}`;
    expect((await expectRefusal({ markdown }, TOO_FAR)).renders).toBe(0);
  });

  test('keeps a large embedded image that is used once', async () => {
    const url = `data:image/png;base64,${'A'.repeat(4_500_000)}`;
    expect(await renderPlainMarkdown(`![][a]\n\n[a]: <${url}>`)).toBe(`<p><img src="${url}" alt=""></p>`);
  });

  test('keeps every row of a long table that lacks some cells', async () => {
    const html = await renderPlainMarkdown(table(4, 5000));
    expect(html.split('<tr>\n<td>b</td>\n<td></td>\n<td></td>\n<td></td>\n</tr>')).toHaveLength(5001);
  });

  test('refuses a table that its parser would cut short', async () => {
    await expect(renderPlainMarkdown(`${PADDING}\n\n${table(257, 257)}`)).rejects.toThrow(TOO_MANY_COPIES);
  });
});

test('MDX with a long field in many headings is refused', async () => {
  const tree = (await mdxParser())('# {frontmatter.a}\n'.repeat(1000));
  expect(() => headingsOf(tree, { a: LONG })).toThrow(TOO_FAR);
});

describe('an SVG', () => {
  const withEntity = (value: string, uses: number) =>
    `<!DOCTYPE svg [<!ENTITY a "${value}">]><svg>${'<g style="&a;"/>'.repeat(uses)}</svg>`;
  const clean = (text: string) => svgWithoutScripts(Buffer.from(text));

  test('keeps a long style that an entity gives to each of its shapes', () => {
    const style = 'fill:red;'.repeat(50);
    expect(clean(withEntity(style, 500))).toBe(
      `<svg xmlns="http://www.w3.org/2000/svg">${`<g style="${style}"></g>`.repeat(500)}</svg>`,
    );
  });

  test('is refused if its entities grow too far, or those of the images in it', () => {
    expect(() => clean(withEntity(LONG, 1000))).toThrow(`an SVG image ${TOO_FAR}`);
    const image = `<image href="data:image/svg+xml;base64,${btoa(withEntity('x'.repeat(2000), 200))}"/>`;
    expect(() => clean(`<svg>${image.repeat(20)}</svg>`)).toThrow(TOO_MANY_COPIES);
  });

  test('is refused if it is nested too deep', () => {
    expect(() => clean(`<svg>${'<g>'.repeat(2000)}`)).toThrow('an SVG image has markup nested more than 1024 deep');
  });
});
