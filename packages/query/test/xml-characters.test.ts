import { expect, test } from 'vitest';
import { withoutNonXml } from '../src/html/xml-characters.ts';

test.each([
  '\x18',
  '\0',
  '\ufffe',
  '\uffff',
  '\ud83d',
  '\ude00',
  '&#24;',
  '&#x18;',
  '&#X0018;',
  '&#0;',
  '&#xD800;',
  '&#x110000;',
])('leaves %j out of text', (character) => expect(withoutNonXml(`<p>one${character}two</p>`)).toBe('<p>onetwo</p>'));

test('keeps all that XML allows', () => {
  const html = '<p title="&#34;">\t\r\n😀 \x7f\x85 \ufffd &#10; &#x1F600; &amp;#24;</p>';
  expect(withoutNonXml(html)).toBe(html);
});

test.each([
  ['one&#24two', 'onetwo'],
  ['one\vtwo&#12;three', 'one two three'],
  ['<a\fhref="/">', '<a href="/">'],
  ['<a title=">" href="java\x18script:go()">', '<a title=">" href="java\ufffdscript:go()">'],
  ['<\x18script>', '<\ufffdscript>'],
  ['&#&#24;24;', '&#\ufffd24;'],
  ['&\x18\x18#24;', '&\ufffd#24;'],
])('joins no words and makes no markup of %j', (html, expected) => {
  expect(withoutNonXml(html)).toBe(expected);
});
