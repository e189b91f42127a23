import { describe, expect, test } from 'vitest';
import { svgWithoutScripts } from '../src/images/svg.ts';

const ROOT = '<svg xmlns="http://www.w3.org/2000/svg">';
const clean = (text: string) => svgWithoutScripts(Buffer.from(text));
const inside = (markup: string) => clean(`<svg>${markup}</svg>`)?.replace(/^<svg[^>]*>|<\/svg>$/g, '');

describe('an SVG loses', () => {
  test.each([
    ['scripts', '<script>go()</script><SCRIPT>go()</SCRIPT><x:script href="a.js"/><svg:script/><g/>', '<g></g>'],
    ['handlers', '<g onclick="go()" ONLOAD="go()" ev:event="load" id="a"/><handler>go()</handler>', '<g id="a"></g>'],
    ['script links', '<a href=" Java&#9;Script:go()"/><a x:href="javascript:go()"/>', '<a></a><a></a>'],
    ['links to data', '<a href="data:text/html,x"/><a HREF="vbscript:x"/>', '<a></a><a></a>'],
    ['animated links', '<set attributeName="xlink:href" to="javascript:go()"/>', '<set></set>'],
    ['animated handlers', '<set attributename="onclick" to="x"/>', '<set to="x"></set>'],
    ['other documents', '<use href="data:image/svg+xml,x#a"/><use href="b.svg#a"/>', '<use></use><use></use>'],
    [
      'frames and forms',
      '<foreignObject><iframe srcdoc="x"/><form/><embed/><meta/></foreignObject>',
      '<foreignObject></foreignObject>',
    ],
    ['comments and instructions', '<!-- --!><img onerror="go()"> --><?xml-stylesheet href="a.xsl"?>', ''],
    [
      'text that HTML would read as a tag',
      '<title><![CDATA[</title><img onerror=go()>]]></title><g id="&quot;>&lt;b>"/>',
      '<title>&lt;/title&gt;&lt;img onerror=go()&gt;</title><g id="&quot;&gt;&lt;b&gt;"></g>',
    ],
  ])('%s', (_, markup, expected) => expect(inside(markup)).toBe(expected));

  test('the scripts of an SVG inside it', () => {
    const written = inside('<image href="data:image/svg+xml,%3Csvg onload=%22go()%22%3E%3Cg/%3E%3C/svg%3E"/>');
    expect(atob(/base64,([^"]*)/.exec(written)[1])).toBe(`${ROOT}<g></g></svg>`);
  });

  test('a script that an entity spells, and all that follows its root', () => {
    const text = '<!DOCTYPE svg [<!ENTITY j "javascript:">]><svg><a href="&j;go()"/></svg><svg><g/></svg>';
    expect(clean(text)).toBe(`${ROOT}<a></a></svg>`);
  });
});

describe('an SVG keeps', () => {
  test.each([
    '<style>.a &gt; .b { fill: url(#c); font-family: "A" }</style><path class="a" d="M0 0h1" style="opacity:.5"></path>',
    '<filter id="f"><feGaussianBlur stdDeviation="2"></feGaussianBlur></filter><use href="#f"></use>',
    '<a href="https://example.com/?a&amp;b"><text xml:space="preserve">1 &lt; 2, é</text></a><a href="/a:b"></a>',
    '<image href="data:image/png;base64,AAAA"></image><animate attributeName="opacity" values="0;1"></animate>',
    '<foreignObject><div xmlns="http://www.w3.org/1999/xhtml"><b>One</b><br/>two</div></foreignObject>',
  ])('%s', (markup) => expect(inside(markup)).toBe(markup));

  test('the namespace of xlink, and the styles that Illustrator keeps in entities', () => {
    const text = `<!DOCTYPE svg PUBLIC "a" "b" [<!ENTITY ns "http://www.w3.org/2000/svg">\n<!ENTITY st0 "fill:red;">]>
      <svg xmlns="&ns;"><use xlink:href="#a" style="&st0;"/></svg>`;
    expect(clean(text)).toBe(
      '<svg xmlns:xlink="http://www.w3.org/1999/xlink" xmlns="http://www.w3.org/2000/svg"><use xlink:href="#a" style="fill:red;"></use></svg>',
    );
  });

  test('its shapes and links under any prefix, but no script', () => {
    const text = `<a:svg xmlns:a="http://www.w3.org/2000/svg" xmlns:b="http://www.w3.org/1999/xlink" xmlns:c="urn:editor">${[
      '<a:use b:href="#a"/><a:use xlink:href="#b" b:href="#b"/><c:rect/><a:script/><a:a b:href="javascript:go()"/>',
      '<a:foreignObject><d:p xmlns:d="http://www.w3.org/1999/xhtml">One</d:p></a:foreignObject><d:g/>',
    ].join('')}</a:svg>`;
    expect(clean(text)).toBe(
      '<svg xmlns:xlink="http://www.w3.org/1999/xlink" xmlns="http://www.w3.org/2000/svg">' +
        '<use xlink:href="#a"></use><use xlink:href="#b"></use><a></a>' +
        '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">One</p></foreignObject></svg>',
    );
  });

  test.each([
    ['data:img/png;base64,iVBORw0KGgoA', ' href="data:image/png;base64,iVBORw0KGgoA"'],
    ['data:application/octet-stream;base64,\n/9j/\n4AAQ', ' href="data:image/jpeg;base64,/9j/4AAQ"'],
    ['data:;base64,R0lGODlh', ' href="data:image/gif;base64,R0lGODlh"'],
    [`data:text/html;base64,${btoa('<script>go()</script>')}`, ''],
  ])('an embedded image whose bytes are one, whatever its type: %j', (url, expected) => {
    expect(inside(`<image href="${url}"/>`)).toBe(`<image${expected}></image>`);
  });

  test('its text in any encoding', () => {
    const files = [
      Buffer.from('\ufeff<?xml version="1.0" encoding="UTF-16"?><svg>é</svg>', 'utf16le'),
      Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><svg>é</svg>', 'latin1'),
      Buffer.from('\ufeff<svg>é</svg>'),
    ];
    for (const file of files) expect(svgWithoutScripts(file)).toBe(`${ROOT}é</svg>`);
  });
});

test.each(['', 'Not found', '<!doctype html><html><svg width="1" height="1"/></html>', '<Error/><svg/>'])(
  '"%s" is no SVG',
  (text) => expect(clean(text)).toBeUndefined(),
);
