import { Parser } from 'parse5';
import { expect, test } from 'vitest';
import { QuickParser } from '../src/content/html/quick-parser.ts';

const PIECES = [
  ...[
    'word',
    'two words',
    ' ',
    '\n',
    '\r',
    '\r\n',
    '\t',
    '\f',
    '\0',
    'é',
    '😀',
    '\ud83d',
    '\ude00',
    '<',
    '>',
    '&',
    '"',
  ],
  ...['&amp;', '&amp', '&notit;', '&#10;', '&#32;', '<!-- a -->', '<![CDATA[a b]]>', '<a href="a b" id=c>', '<br/>'],
  ...'p b a pre li table tr td caption colgroup select option svg math mi foreignObject template textarea script head body frameset html'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`]),
];

function* soups(amount) {
  let seed = 1;
  const pick = (length) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % length;
  };
  // Half of the pieces are text.
  const piece = () => PIECES[pick(pick(2) ? PIECES.length : 22)];
  for (let made = 0; made < amount; made++) yield Array.from({ length: 1 + pick(30) }, piece).join('');
}

function treesOf(Kind, html) {
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false };
  const parser = Kind.getFragmentParser(null, options);
  parser.tokenizer.write(html, true);
  return JSON.stringify([parser.getFragment(), Kind.parse(html, options)], function (key, value) {
    const isLeftOut = /^parentNode$|(Line|Col)$/.test(key) || (key === 'sourceCodeLocation' && !this.tagName);
    return isLeftOut ? undefined : value;
  });
}

test("builds parse5's own tree, with its offsets, from any soup of tags and text", () => {
  for (const html of soups(4000)) expect(treesOf(QuickParser, html), html).toBe(treesOf(Parser, html));
});

test('keeps the offsets right in a page that is longer than what parse5 holds at once', () => {
  const html = '<p>Some words &amp; 😀 more\r\nof them <a href="#a">here</a></p>\n'.repeat(3000);
  expect(treesOf(QuickParser, html)).toBe(treesOf(Parser, html));
});

test('takes a run of text as one token', () => {
  const tokens = [];
  class Watched extends QuickParser {
    onCharacter(token) {
      tokens.push(token.chars);
      super.onCharacter(token);
    }
  }
  Watched.parse('<p>One run\nof text <b>and another</b>');
  expect(tokens).toEqual(['One run\nof text ', 'and another']);
});
