import * as fc from 'fast-check';
import { parseFragment, serialize } from 'parse5';
import { expect, test } from 'vitest';
import { type Part, splitHtml } from '../packages/components/src/parts.ts';
import { escapeHtml } from '../packages/core/src/html/escape.ts';
import { awkwardMarkup } from './support/awkward-markup.ts';

test('components that write their element again give the page that the HTML itself gives', async () => {
  const write = (parts: Part[]): string =>
    parts
      .map((part) => {
        if (typeof part === 'string') return part;
        const attributes = Object.entries(part.props).map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`);
        return `<${part.selector}${attributes.join('')}>${write(part.children)}</${part.selector}>`;
      })
      .join('');
  // Without attributes, since those that are debris are left out on purpose.
  const shapeOf = (html: string) => {
    const strip = (node) => Object.assign(node, node.attrs && { attrs: [] }, void node.childNodes?.forEach(strip));
    return serialize(strip(parseFragment(html, { scriptingEnabled: false })));
  };
  const samples = await fc.sample(awkwardMarkup(['/a']).html, { seed: 1, numRuns: 400 });
  // Some trees change each time that they are written and read, and an open comment swallows the rest of any page.
  const ends = (html: string) => /<hr>(<\/[\w-]+>|<table.*)*$/s.test(shapeOf(`${html}<hr id=end>`));
  const texts = samples.filter((html) => shapeOf(shapeOf(html)) === shapeOf(html) && ends(html));
  const rewritten = texts.map((html) => write(splitHtml(html, ['a', 'b', 'p', 'div', 'li', 'table', 'td', 'h2'])));
  expect(rewritten.filter((html, index) => html !== texts[index]).length).toBeGreaterThan(50);
  const changed = texts.map((html, index) => [html, rewritten[index]]).filter(([a, b]) => shapeOf(a) !== shapeOf(b));
  expect(changed).toEqual([]);
});
