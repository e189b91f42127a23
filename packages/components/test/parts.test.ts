import { expect, test } from 'vitest';
import { type Part, splitHtml } from '../src/parts.ts';

/** Shows each replaced element as `[selector|children]`. */
const outline = (parts: Part[]): string =>
  parts.map((part) => (typeof part === 'string' ? part : `[${part.selector}|${outline(part.children)}]`)).join('');

test.each([
  ['<p><a class="x">1</a><a>2</a></p>', ['.x', 'a'], '<p>[.x|1][a|2]</p>'],
  ['<p><a class="x">1</a><a>2</a></p>', ['a', '.x'], '<p>[a|1][a|2]</p>'],
  ['<div class="n t"><div class="n"><a>1</a></div>2</div>', ['div.n', '.t a'], '[div.n|[div.n|[.t a|1]]2]'],
  ['<a href="https://a">1</a><a href="/b">2</a>', ['a[href^="http"]'], '[a[href^="http"]|1]<a href="/b">2</a>'],
  ['<h2>1</h2> <p>2</p><p>3</p>', ['h2 + p'], '<h2>1</h2> [h2 + p|2]<p>3</p>'],
  ['<h2>1</h2><H3>2</H3>', ['h2, h3'], '[h2, h3|1][h2, h3|2]'],
  ['<p><img></p><p>1</p>', ['p:has(> img)'], '[p:has(> img)|<img>]<p>1</p>'],
  ['<p>1</p><div><p>2</p></div>', ['p:root'], '[p:root|1]<div><p>2</p></div>'],
  ['<i></i><i> </i>', [':empty'], '[:empty|]<i> </i>'],
  ['<ul><li>1<li>2<li>3</ul>', ['li:nth-child(odd)'], '<ul>[li:nth-child(odd)|1]<li>2[li:nth-child(odd)|3]</ul>'],
  ['<svg viewBox="0"><clipPath/>1</svg>', ['[viewBox] clipPath'], '<svg viewBox="0">[[viewBox] clipPath|]1</svg>'],
  ['<p>1<img src=a>2<br/>3<p>4 <b>5', ['img', 'br', 'p'], '[p|1[img|]2[br|]3][p|4 <b>5</b>]'],
  ['<aside><div><p>1<br></aside>2', ['aside'], '[aside|<div><p>1<br></p></div>]2'],
  ['<aside><svg><g/></aside>', ['aside'], '[aside|<svg><g/></svg>]'],
  ['<my-tag>é😀\r\n&amp;</my-tag>\r\n', ['my-tag'], '[my-tag|é😀\r\n&amp;]\r\n'],
])('in %j, %j gives %j', (html, selectors, expected) => {
  expect(outline(splitHtml(html, selectors))).toBe(expected);
});

test('what matches nothing keeps its spelling, even where it is malformed', () => {
  const html = `<P CLASS=x title='<a>'>&copy &#x3C;a&gt;<br/><!-- <a> --><b><div>1</b>2</div></span><table><tr><td>3</table>
    <script>'<a>'</script><template><a>4</a></template><astro-island><a>5</a></astro-island>`;
  expect(splitHtml(html, ['a'])).toEqual([html]);
  expect(outline(splitHtml(`${html}<a>6</a>${html}`, ['a']))).toBe(`${html}[a|6]${html}`);
});

test.each([
  ['<b><p>1</b>2</p>', 'b', '[b|]<p>[b|1]2</p>'],
  ['<p><a>1<p>2', 'a', '<p>[a|1]</p><p>[a|2]</p>'],
  ['<b>1<i>2</b>3</i>', 'i', '<b>1[i|2]</b>[i|3]'],
  ['<table><a>1</a><tr><td>2</table>', 'table', '<a>1</a>[table|<tbody><tr><td>2</td></tr></tbody>]'],
  ['<table><tr><td><pre>\n\n1</pre></table>', 'tbody', '<table>[tbody|<tr><td><pre>\n\n1</pre></td></tr>]</table>'],
])('%j is mended as a browser would, to replace its %s', (html, selector, expected) => {
  expect(outline(splitHtml(html, [selector]))).toBe(expected);
});

test.each(['textarea', 'xmp', 'iframe', 'script', 'style'])('the text of a <%s> stays text in a slot', (tag) => {
  expect(outline(splitHtml(`<${tag}><b>1</b></${tag}>`, [tag, 'b']))).toBe(`[${tag}|&lt;b&gt;1&lt;/b&gt;]`);
});

test('props are the decoded attributes, without directives', () => {
  const directives =
    'set:html=a SET:TEXT=a is:raw client:load server:defer class:list=a define:vars=a transition:name=a';
  const html = `<video title="a &amp; &quot;b&quot;" data-Id=7 alt="" controls loop="3" x-on:click=a ${directives} a"b __proto__=a>`;
  expect(splitHtml(html, ['video'])).toEqual([
    {
      selector: 'video',
      props: { title: 'a & "b"', 'data-id': '7', alt: '', controls: true, loop: '3', 'x-on:click': 'a' },
      children: [],
    },
  ]);
});

test.each([
  ['https://a.example/?b&c="d"', 'https://a.example/?b&c=%22d%22'],
  [' HTTP:a.example/&" e="', ' HTTP:a.example/&%22 e=%22'],
  ['Note: "a" & "b"', 'Note: "a" & "b"'],
])('the value %j becomes %j, which Astro 5 writes safely', (value, title) => {
  expect(splitHtml(`<a title='${value}'>`, ['a'])).toMatchObject([{ props: { title } }]);
});

test.each(['', 'p >', 'p >, a', '> p', 'a, + p', 'a[href', 'p:nope', 'a,', 'a < p', 'p:not(a < p)'])(
  '%j is refused as a selector',
  (selector) => {
    expect(() => splitHtml('', [selector])).toThrow(`<Prose>: "${selector}" is not a CSS selector`);
  },
);

test.each([
  ['p::before', 'names a pseudo-element'],
  ['p:after', 'names a pseudo-element'],
  ['*|p', 'has a "|", which is not supported'],
  ['[xlink|href]', 'has a "|", which is not supported'],
  ['col || td', 'has a "|", which is not supported'],
])('%j is CSS, but is refused with its reason', (selector, reason) => {
  expect(() => splitHtml('', [selector])).toThrow(`<Prose>: "${selector}" ${reason}`);
});

const TOKENS = '<span class="line"><span style="color:red">let</span> &lt;a></span>';
const CODE = `<pre><code>${TOKENS}</code></pre>`;

test.each([
  [['a'], `${CODE}[a|1]<div>${CODE}</div>${CODE}`],
  [['div', 'a'], `${CODE}[a|1][div|${CODE}]${CODE}`],
  [['div pre'], `${CODE}<a>1</a><div>[div pre|<code>${TOKENS}</code>]</div>${CODE}`],
  [['div', 'div code'], `${CODE}<a>1</a>[div|<pre>[div code|${TOKENS}]</pre>]${CODE}`],
])('highlighted code stays whole around and inside %j', (selectors, expected) => {
  expect(outline(splitHtml(`${CODE}<a>1</a><div>${CODE}</div>${CODE}`, selectors))).toBe(expected);
});

test.each([
  'span',
  'SPAN.line',
  '.line',
  'a, code > span',
  'pre [style]',
  'code>*',
  'code:has(span)',
  'span[class="line"]',
  'sp\\61 n',
  '[class="line"], [title="a, b"] p',
])('%s sees the tokens of highlighted code', (selector) => {
  expect(outline(splitHtml(CODE, [selector]))).toContain(`[${selector}|`);
});

test('highlighted code stays whole in a page whose tags close in the wrong order', () => {
  expect(outline(splitHtml(`<b>1<p>2</b>3</p>${CODE}`, ['b']))).toBe(
    `[b|1]<p>[b|2]3</p>${CODE.replace('&lt;a>', '&lt;a&gt;')}`,
  );
});
