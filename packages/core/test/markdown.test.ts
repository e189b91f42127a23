import { describe, expect, test } from 'vitest';
import { mayBeTooDeep } from '../src/markdown/depth.ts';
import { checkMarkdownDepth, codeBlocksIn, renderPlainMarkdown } from '../src/markdown/render.ts';

const TOO_DEEP = 'has markup nested more than 1024 deep';
const nest = (open: string, close: string, depth: number) => `${open.repeat(depth)}a${close.repeat(depth)}`;

test.for([
  [`"It's" -- a --- b... the '80s, "\`c\`"`, '<p>“It’s” – a — b… the ’80s, “<code>c</code>”</p>'],
  ['a & b < c > d <i title="x">', '<p>a &#x26; b &#x3C; c > d <i title="x"></p>'],
  ['~a~ ~~b~~ ~~~c~~~', '<p><del>a</del> <del>b</del> ~~~c~~~</p>'],
  ['[a](<é b%20> "c\'d")', '<p><a href="%C3%A9%20b%20" title="c&#x27;d">a</a></p>'],
  [
    '[a](file:///b) <https://é.example>',
    '<p><a href="file:///b">a</a> <a href="https://%C3%A9.example">https://é.example</a></p>',
  ],
  ['[a [b](/c)](/d)', '<p>[a <a href="/c">b</a>](/d)</p>'],
  ['![*a* "b"][c]\n\n[C]: /d', '<p><img src="/d" alt="a &#x22;b&#x22;"></p>'],
  ['(www.example.com/_a_(b)).', '<p>(<a href="http://www.example.com/_a_(b)">www.example.com/_a_(b)</a>).</p>'],
  ['[me@example.com] example.com', '<p>[<a href="mailto:me@example.com">me@example.com</a>] example.com</p>'],
  ['```js title\n<\n```', '<pre><code class="language-js">&#x3C;\n</code></pre>'],
  ['3. a\n\n4. b', '<ol start="3">\n<li>\n<p>a</p>\n</li>\n<li>\n<p>b</p>\n</li>\n</ol>'],
  [
    '- [x] a\n- b',
    '<ul class="contains-task-list">\n<li class="task-list-item"><input type="checkbox" checked disabled> a</li>\n<li>b</li>\n</ul>',
  ],
  ['|a|\n|-:|\n<br>', '<table>\n<thead>\n<tr>\n<th align="right">a</th>\n</tr>\n</thead>\n</table>\n<br>'],
  ['# a | b\n-|-', '<h1>a | b</h1>\n<p>-|-</p>'],
  ['|a|\n---', '<h2>|a|</h2>'],
  ['\uFEFF# a', '<h1>a</h1>'],
  ['a\r\nb', '<p>a\nb</p>'],
])('renders %j', async ([markdown = '', html]) => {
  expect(await renderPlainMarkdown(markdown)).toBe(html);
});

test('renders the footnotes that are called, with a link back to each call', async () => {
  const call = (id: string) =>
    `<sup><a href="#user-content-fn-n" id="user-content-fnref-${id}" data-footnote-ref aria-describedby="footnote-label">1</a></sup>`;
  const back = (suffix: string, text: string) =>
    `<a href="#user-content-fnref-n${suffix}" data-footnote-backref="" aria-label="Back to reference 1${suffix}" class="data-footnote-backref">${text}</a>`;
  expect((await renderPlainMarkdown('a[^N] b![^n] [^none]\n\n[^unused]: c\n[^n]: d')).split('\n')).toEqual([
    `<p>a${call('n')} b!${call('n-2')} [^none]</p>`,
    '<section data-footnotes class="footnotes"><h2 class="sr-only" id="footnote-label">Footnotes</h2>',
    '<ol>',
    '<li id="user-content-fn-n">',
    `<p>d ${back('', '↩')} ${back('-2', '↩<sup>2</sup>')}</p>`,
    '</li>',
    '</ol>',
    '</section>',
  ]);
});

test('keeps any number of unmarked lines in the quote that they continue', async () => {
  const lines = '\nb'.repeat(100);
  expect(await renderPlainMarkdown(`> > a${lines}\n# c`)).toBe(
    `<blockquote>\n<blockquote>\n<p>a${lines}</p>\n</blockquote>\n</blockquote>\n<h1>c</h1>`,
  );
});

test('finds code blocks at any depth, in order', async () => {
  const markdown = [
    '``` js title="a\\_b" \none\n\n```',
    '    two',
    '- > ~~~\n  > three\n  > ~~~',
    '[^note]: text\n\n    ```sh\n    four\n    ```',
    '<div>\n```\nHTML, not code\n```\n</div>',
    '```\r\nnever\r\nclosed',
  ].join('\n\n');
  expect(await codeBlocksIn(markdown)).toEqual([
    { info: 'js title="a\\_b"', code: 'one\n' },
    { info: '', code: 'two' },
    { info: '', code: 'three' },
    { info: 'sh', code: 'four' },
    { info: '', code: 'never\nclosed' },
  ]);
});

describe('the limit of nesting', () => {
  test.for(
    Object.entries({
      quotes: nest('>', '', 100_000),
      'lists on one line': nest('- ', '', 5000),
      'numbered lists in quotes': nest('> 1. ', '', 400),
      'indented lists': Array.from({ length: 600 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n'),
      'quotes after a byte order mark': `\uFEFF${nest('>', '', 2000)}`,
      footnotes: nest('[^a]: ', '', 2000),
      'runs of stars': nest('*', '*', 5000),
      'emphasis over many lines': nest('_a\n', '\na_', 1100),
      strikethrough: nest('~~a ', ' a~~', 1100),
      images: nest('![', '](b)', 1100),
      'emphasis in quotes': '>'.repeat(100) + nest('*a ', ' a*', 1000),
    }),
  )('refuses %s', async ([, markdown = '']) => {
    await expect(checkMarkdownDepth(markdown)).rejects.toThrow(TOO_DEEP);
    await expect(renderPlainMarkdown(markdown)).rejects.toThrow(TOO_DEEP);
  });

  test.for(
    Object.entries({
      'quotes within the limit': nest('>', '', 1000),
      'long rules': `${'-'.repeat(5000)}\n\n${'* '.repeat(5000)}\n\n${'_'.repeat(5000)}`,
      'deep indentation': `${' '.repeat(5000)}a`,
      'marks in code': `\`\`\`\n${nest('>', '', 5000)}\n${nest('*', '*', 5000)}\n\`\`\``,
      'emphasis side by side': '*a* '.repeat(5000),
      'marks that are never closed': '*a [b ![c '.repeat(5000),
      'brackets that are no links': nest('[', ']', 5000),
    }),
  )('accepts %s', async ([, markdown = '']) => {
    await expect(checkMarkdownDepth(markdown)).resolves.toBeUndefined();
  });

  test.for(['    ', '<div>\n'])('reads what follows %j as Markdown only in MDX', async (before) => {
    const text = before + nest('>', '', 5000);
    await expect(checkMarkdownDepth(text)).resolves.toBeUndefined();
    await expect(checkMarkdownDepth(text, 'mdx')).rejects.toThrow(TOO_DEEP);
  });

  test.for(
    Object.entries({
      tags: nest('<A b={1}>\n\n', '\n\n</A>', 1100),
      fragments: nest('<>', '</>', 1100),
      'an expression': `{${nest('(', ')', 1100)}}`,
      'an export': `export const a = ${nest('[', ']', 1100)}`,
    }),
  )('refuses %s in MDX, unless in a code block', async ([, mdx = '']) => {
    await expect(checkMarkdownDepth(mdx, 'mdx')).rejects.toThrow(TOO_DEEP);
    await expect(checkMarkdownDepth(`~~~\n${mdx}\n~~~`, 'mdx')).resolves.toBeUndefined();
  });

  test('refuses expressions with tags that lie deep in each other, over which the parser of MDX would hang', async () => {
    const message = 'has expressions with tags nested more than 16 deep';
    await expect(checkMarkdownDepth('{<p>'.repeat(40), 'mdx')).rejects.toThrow(message);
    await expect(checkMarkdownDepth(nest('{a && <p>', '</p>}', 17), 'mdx')).rejects.toThrow(message);
    await expect(checkMarkdownDepth(nest('{a && <p>', '</p>}', 16), 'mdx')).resolves.toBeUndefined();
  });

  test.for(['`{<p>`', '\\{ <b>a</b>', "{'{'} <b>a</b>", '{a && <b>c</b>}'])(
    'sees no such depth in many of %s',
    async (piece) => {
      await expect(checkMarkdownDepth(`${piece}\n\n`.repeat(40), 'mdx')).resolves.toBeUndefined();
    },
  );

  test('accepts MDX with many tags side by side, and brackets in its prose', async () => {
    const mdx = '<A b={[1]} /> <B>:-( `List<T>`</B>\n'.repeat(2000);
    await expect(checkMarkdownDepth(mdx, 'mdx')).resolves.toBeUndefined();
  });

  test('loses nothing within the limit', async () => {
    expect(await renderPlainMarkdown(nest('>', '', 1000))).toBe(
      `${'<blockquote>\n'.repeat(1000)}<p>a</p>${'\n</blockquote>'.repeat(1000)}`,
    );
    expect(await renderPlainMarkdown(`${'['.repeat(5000)}*a*](/b)`)).toBe(
      `<p>${'['.repeat(4999)}<a href="/b"><em>a</em></a></p>`,
    );
  });

  test('needs no parser for a long changelog', () => {
    expect(mayBeTooDeep(`## 1.0\n\n${'* **core:** mend `a_b` in [#1](/1)\n'.repeat(5000)}`)).toBe(false);
  });
});

describe("a paragraph that the site's renderer would take minutes over", () => {
  test.for([
    ['_www.'.repeat(1001), 'more than 1,000 URLs with no space between them'],
    [`[a](${'_www.'.repeat(1001)})`, 'more than 1,000 URLs with no space between them'],
    ['www.a.b<br>'.repeat(1001), 'more than 1,000 URLs with no space between them'],
    [`[a](b "${'c\n'.repeat(1002)}")`, "more than 1,000 lines after a link's title"],
    [`> [a](<b c>\n> '${'d\n'.repeat(1002)}`, "more than 1,000 lines after a link's title"],
  ])('is refused, unless it is code (%#)', async ([markdown = '', slowPart]) => {
    await expect(checkMarkdownDepth(markdown)).rejects.toThrow(slowPart);
    await expect(checkMarkdownDepth(`~~~\n${markdown}\n~~~`)).resolves.toBeUndefined();
  });

  test.for(
    Object.entries({
      'links with no space between': '[![a](https://example.com/a.png)](https://www.bücher.example/a)'.repeat(2000),
      'a pasted log': `See [this](/log):\n${'GET "https://example.com" (200)\n'.repeat(2000)}`,
      'a long list of links with titles': '- [a](/b "c") starts with `https://`\n'.repeat(2000),
    }),
  )('is not seen in %s', async ([, markdown = '']) => {
    await expect(checkMarkdownDepth(markdown)).resolves.toBeUndefined();
  });
});
