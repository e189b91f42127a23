import { sanitizeHtml, toLoader } from '@loadstar/core';
import { toLiveLoader } from '@loadstar/core/live';
import { describe, expect, test } from 'vitest';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { fixedSource } from './source.ts';

const sourceOf = (content) => fixedSource([{ id: 'a', data: {}, content }]);

describe('ordinary content', () => {
  test.each([
    '<a href="ftp://example.com/a">a</a><a href="sms:+1555">b</a><a href="webcal://example.com/a.ics">c</a>',
    '<a name="n1"></a><a href="#n1">1</a>',
    '<a href="/a" rel="me">a</a>',
    '<p style="text-align:center">a <ins datetime="2024-01-15">b</ins></p>',
    '<p hidden>a</p><nav><menu><li>b</li></menu></nav><center>c</center>',
    '<table width="50%"><tbody><tr><th width="20">a</th><td width="30%">b</td></tr></tbody></table>',
    '<progress value="1" max="4"></progress>',
    '<pre>\n\nafter an empty line</pre>',
    '<math display="block"><mfrac><mi mathvariant="bold">a</mi><msqrt><mn>2</mn></msqrt></mfrac><mo stretchy="false">&#x3C;</mo></math>',
    '<svg viewBox="0 0 8 8" width="8" aria-hidden="true"><title>Tick</title><path d="M0 4l3 3 5-6" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"></path></svg>',
    '<svg><defs><linearGradient id="g"><stop offset="0" stop-color="#fff"></stop></linearGradient></defs><rect fill="url(#g)" width="1"></rect></svg>',
  ])('keeps %s', (html) => {
    expect(sanitizeHtml(html)).toBe(html);
  });

  test.each([
    [
      '<a target="_blank" rel="sponsored nofollow">',
      '<a target="_blank" rel="sponsored nofollow noopener noreferrer"></a>',
    ],
    ['<a target="_BLANK" rel="opener noopener">', '<a target="_BLANK" rel="noopener noreferrer"></a>'],
    ['<a target="other" rel="me">', '<a rel="me"></a>'],
    ['<input type="hidden"><input type="email"><input><input type="radio">a', 'a'],
    ['<input type="CHECKBOX" checked>', '<input type="CHECKBOX" checked disabled>'],
    ['<a href="Https://example.com/A">', '<a href="https://example.com/A"></a>'],
    ['<a href=" MAILTO:a@example.com\n">', '<a href="mailto:a@example.com"></a>'],
    ['<img src="HTTP://example.com/a.png">', '<img src="http://example.com/a.png">'],
    [
      '<math><semantics><mi>x</mi><annotation encoding="application/x-tex">\\x</annotation></semantics></math>',
      '<math><semantics><mi>x</mi></semantics></math>',
    ],
    [
      '<span class="katex"><span class="katex-mathml"><math><mi>x</mi></math></span><span class="katex-html"><span style="top:-3em">x</span></span></span>',
      '<span class="katex"><math><mi>x</mi></math></span>',
    ],
    [
      '<math><mfenced> <mi>a</mi> <mi>b</mi> </mfenced></math>',
      '<math><mrow><mo>(</mo><mi>a</mi><mo>,</mo><mi>b</mi><mo>)</mo></mrow></math>',
    ],
    [
      '<math><mfenced open="" close="<" separators="; |"><mn>1</mn><mn>2</mn><mn>3</mn><mn>4</mn></mfenced></math>',
      '<math><mrow><mn>1</mn><mo>;</mo><mn>2</mn><mo>|</mo><mn>3</mn><mo>|</mo><mn>4</mn><mo>&#x3C;</mo></mrow></math>',
    ],
    [
      '<svg style="position:fixed"><path fill="red" style="fill: none; stroke:#000;STROKE-LINECAP:round;d:none"/></svg>',
      '<svg><path fill="none" stroke="#000" stroke-linecap="round"></path></svg>',
    ],
    ['<noembed><b>a</b></noembed>b', 'b'],
  ])('turns %s into %s', (html, clean) => {
    expect(sanitizeHtml(html)).toBe(clean);
  });
});

test.each([
  [
    '<svg><circle r="1"/><foreignObject><img src="a" onerror="x()"></foreignObject></svg>',
    '<svg><circle r="1"></circle></svg>',
  ],
  ['<svg><style><img src=a onerror=x()></style></svg>', '<img src="a">'],
  ['<svg><a xlink:href="javascript:x()"><circle r="1" onload="x()"/></a></svg>', '<svg><circle r="1"></circle></svg>'],
  ['<svg><use href="https://example.com/a.svg#a"/><image href="https://example.com/a.png"/></svg>', ''],
  [
    '<svg><rect fill="url(https://example.com/#a)" style="stroke:url(//example.com/#a)"><set attributeName="x"/></rect></svg>',
    '<svg><rect></rect></svg>',
  ],
  ['<svg><title><b>a</b><script>x()</script></title><path/></svg>', '<svg><title>a</title><path></path></svg>'],
  ['<math href="javascript:x()"><mtext><table><mglyph><style><img src=a onerror=x()>', '<math><mtext></mtext></math>'],
  ['<math><annotation-xml encoding="text/html"><p>a</p></annotation-xml></math>', '<math></math>'],
  ['<title>a</title><path>b</path><mi>c</mi>', 'bc'],
  ['<img srcset="a.png 1x, javascript:x() 2x">', '<img>'],
  ['<span style="color:url(a)">a</span>', '<span>a</span>'],
])('allows no HTML and no outside reference in %s', (html, clean) => {
  expect(sanitizeHtml(html)).toBe(clean);
});

test("an outsider's text never reads as one of Astro's image markers", async () => {
  const html = '<p title="__ASTRO_IMAGE_=">__ASTRO_IMAGE_="1"</p><img __ASTRO_IMAGE_=\'{"src":"../../a.png"}\'>';
  expect((await loadOnce(toLoader(sourceOf({ html })))).html('a')).toBe(
    '<p>&#x5F;_ASTRO_IMAGE_=&quot;1&quot;</p><img src="../../a.png">',
  );
});

describe('nesting', () => {
  const message = 'has markup nested more than 1024 deep';

  test.each([
    ['open tags', { html: '<div>'.repeat(5000) }],
    ['open formatting', { html: '<b>'.repeat(100_000) }],
    ['tags that close in the wrong order', { html: '<form><div></form>'.repeat(900) }],
    ['SVG', { html: `<svg>${'<g>'.repeat(5000)}` }],
    ['quotes', { markdown: '>'.repeat(100_000) }],
    ['HTML in Markdown', { markdown: '<div>'.repeat(5000) }],
  ])('of %s is refused by a stated limit, in a build and live', async (_, content) => {
    const built = await failureOf(toLoader(sourceOf(content)));
    const { error } = await toLiveLoader(sourceOf(content)).loadCollection({});
    for (const failure of [built, error])
      expect([failure.code, failure.message]).toEqual(['LIMIT_EXCEEDED', expect.stringContaining(message)]);
  });

  test('up to the limit is kept', () => {
    const html = `${'<div>'.repeat(1024)}a${'</div>'.repeat(1024)}`;
    expect(sanitizeHtml(html)).toBe(html);
  });
});
