import { expect, test } from 'vitest';
import { attributesOf, parseHtml, textIn, walk } from '../src/html/parse.ts';
import { parseAsWritten } from '../src/html/written.ts';

const block = (text) => `<pre><code><span class="line"><span style="color:red">${text}</span></span></code></pre>`;

function links(tree) {
  const found = [];
  walk(tree, { enter: (element) => element.tagName !== 'a' || found.push(element) > 0 });
  return found;
}

test('sets the tokens of a code block aside, and puts them back', () => {
  const { tree, write } = parseAsWritten(`${block('a')}<a href=1>b</a>${block('c')}`);
  expect(textIn(tree)).toBe('b');
  expect(write(new Map([[links(tree)[0], { attributes: { href: '2' } }]]))).toBe(
    `${block('a')}<a href="2">b</a>${block('c')}`,
  );
});

test.each([
  `<i title='${block("'")}<a href=1>'>`,
  `<i title="${block('a')}<a href=1>">`,
  `<!--${block('-->')}<a href=1>-->`,
  `<textarea>${block('a')}</textarea><a href=1>`,
  `<h2>${block('a')}</h2><a href=1>`,
  block('<a href=1>a</a>'),
])('finds what a whole parse finds in %s', (html) => {
  const outline = (tree) => [textIn(tree), links(tree).map(attributesOf)];
  expect(outline(parseAsWritten(html).tree)).toEqual(outline(parseHtml(html)));
  expect(links(parseHtml(html))).toHaveLength(1);
});
