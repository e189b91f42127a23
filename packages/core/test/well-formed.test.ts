import { expect, test } from 'vitest';
import { parseHtml } from '../src/html/parse.ts';
import { parseWellFormed } from '../src/html/well-formed.ts';

const offsets = (place) => place && [place.startOffset, place.endOffset];

/** All of a tree that `parseWellFormed` promises. */
function shapeOf({ nodeName, namespaceURI, attrs, value, data, childNodes, parentNode, sourceCodeLocation: place }) {
  const places = attrs && [place, place?.startTag, place?.endTag].map((one) => offsets(one) ?? null);
  return [nodeName, namespaceURI, attrs, value, data, parentNode?.nodeName, places, childNodes?.map(shapeOf)];
}

const reference = (html) => shapeOf(parseHtml(html, { positions: true }));

test.each([
  '',
  '<h2 id="a">One &amp; <code>&lt;two&gt;</code></h2>\n<p>It&#8217;s <a href="/a?b=1&#x26;c">here</a> & there.<br></p>',
  '<ul>\n<li><input type="checkbox" checked disabled> a<ol><li><p>b</p></li></ol></li>\n</ul><hr />',
  '<table>\n<colgroup>\n<col>\n</colgroup><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>',
  '<table>\n<tr>\n<td class="icon"><div>Note</div></td>\n</tr>\n</table>',
  '<?code-excerpt a="b"?><pre>\n\na</pre><!-- a <b> - c --><dl><dt>😀</dt><dd><img __ASTRO_IMAGE_="{&#x22;src&#x22;:1}" alt="a > b"></dd></dl>',
])('reads %j as parse5 does', (html) => {
  expect(shapeOf(parseWellFormed(html))).toEqual(reference(html));
});

test.each([
  '<p>a',
  '<b><i>a</b></i>',
  '<p><div>a</div></p>',
  '<a href="1"><a href="2"></a></a>',
  '<table>a</table>',
  '<td>a</td>',
  '<script><a href="1"></a></script>',
  '<svg><a href="1"></a></svg>',
  '<a href="1" href="2"></a>',
  '<a href="?a&copy=1"></a>',
  '<!--><a href="1"></a>-->',
  'a\r\nb',
])('leaves %j to parse5', (html) => {
  expect(parseWellFormed(html)).toBeUndefined();
});

const NAMES =
  `a abbr address article aside audio b bdi bdo big blockquote br button caption center cite code col colgroup
  data dd del details dfn div dl dt em figcaption figure font footer form h1 h2 h6 header hr i iframe image img input ins
  kbd label li main mark math nav nobr ol option p picture pre q ruby s samp script section select small source span strike
  strong sub summary sup svg table tbody td template textarea tfoot th thead time tr track tt u ul var video wbr`.split(
    /\s+/,
  );
const USUAL_CHILDREN = {
  table: ['caption', 'colgroup', 'thead', 'tbody', 'tr'],
  colgroup: ['col'],
  thead: ['tr'],
  tbody: ['tr'],
  tr: ['td', 'th'],
  ul: ['li'],
  dl: ['dt', 'dd'],
};
const TEXTS = [
  'a b',
  ' ',
  '\n',
  '\n\n',
  '\t',
  '😀',
  '>',
  '"',
  '& ',
  '&;',
  '&amp;',
  '&nbsp;',
  '&#32;',
  '&#x3C;',
  '<!--a-->',
];
const ODD_TEXTS = `&amp &notit; &#10; &#0; &#128; &#xD800; &#1e2; &#b1; &#; &#065; &#X41; &lt_ < </ <!--> <!---> <!---->
  <!--a--!> <!--a---> <!--<!--> <!a> <?a> <?> <?a </p> </br> </tbody> <p> <B> <br/> <span/>`
  .split(/\s+/)
  .concat('\r', '\0', '\f', '\ud83d');
const ATTRIBUTES = ['', '', '', ' id="a"', ' a b=""', '\nhref="?a&amp;b>\n"', ' type="hidden"', ' '];
const ODD_ATTRIBUTES = [
  ' a a',
  ' A="b"',
  " a='b'",
  ' a=b',
  ' a ="b"',
  ' a="b"c',
  ' a="&amp=1"',
  '/',
  ' a/',
  '-b',
  ':b',
];

function* documents(amount: number) {
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const pick = (usual: string[], odd = usual): string => {
    const list = below(12) ? usual : odd;
    return list[below(list.length)];
  };
  const node = (parent: string, depth: number): string => {
    if (depth > 5 || below(4) === 0) return pick(TEXTS, ODD_TEXTS);
    const name = pick(
      USUAL_CHILDREN[parent] ?? (below(2) ? NAMES : ['p', 'a', 'b', 'pre', 'table', 'ul', 'dl']),
      NAMES,
    );
    const tag = `<${name}${pick(ATTRIBUTES, ODD_ATTRIBUTES)}>`;
    return /^(br|col|hr|img|input|source|track|wbr)$/.test(name) ? tag : `${tag}${inside(name, depth + 1)}</${name}>`;
  };
  const inside = (parent: string, depth: number): string =>
    Array.from({ length: below(3) }, () => node(parent, depth)).join('');
  for (let made = 0; made < amount; made++) yield node('', 0) + inside('', 3);
}

test('gives the tree of parse5, or none, for random markup', () => {
  let read = 0;
  for (const html of documents(20_000)) {
    const tree = parseWellFormed(html);
    if (!tree) continue;
    read++;
    expect(JSON.stringify(shapeOf(tree)), html).toBe(JSON.stringify(reference(html)));
  }
  expect(read).toBeGreaterThan(5000);
});
