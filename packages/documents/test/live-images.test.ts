import { liveDocumentsLoader } from '@loadstar/documents/live';
import { expect, test } from 'vitest';
import { createHost } from '../../../tests/support/host.ts';

const svg = (size) => `<svg xmlns="http://www.w3.org/2000/svg"><!--${'x'.repeat(size)}--></svg>`;

function load(text, options = {}, size = 100_000) {
  const { root } = createHost({ 'docs/a.md': text, 'docs/i.svg': svg(size) });
  return liveDocumentsLoader({ root, base: 'docs', ...options }).loadEntry({ filter: { id: 'a' } });
}

test.each([
  ['Markdown', '![](i.svg) '.repeat(3000)],
  ['a definition', `${'![i] '.repeat(100)}\n\n[i]: i.svg`],
  ['HTML', '<img src="i.svg">'.repeat(100)],
  ['a srcset', `<img srcset="${'i.svg 1x, '.repeat(100)}">`],
  ['a picture', `<picture>${'<source srcset="i.svg">'.repeat(100)}<img></picture>`],
  ['many spellings', Array.from({ length: 100 }, (_, n) => `![](${n}/../i.svg?${n})`).join(' ')],
])('an image that is repeated too often in %s needs `imageUrl`', async (_, text) => {
  const { error } = await load(text);
  expect(error.code).toBe('LIMIT_EXCEEDED');
  expect(`${error.message} ${error.hint}`).toContain('set `imageUrl`');
  expect((await load(text, { imageUrl: (path) => `/${path}` })).rendered.html).toContain('/docs/i.svg');
});

test.each([
  [1, 5_000_000],
  [3, 1_000_000],
  [3000, 200],
])('%i uses of an image of %i bytes are shown', async (uses, size) => {
  const { rendered } = await load('![](i.svg) '.repeat(uses), {}, size);
  expect(rendered.html.match(/src="data:/g)).toHaveLength(uses);
});
