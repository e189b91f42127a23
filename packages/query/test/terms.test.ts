import { expect, test } from 'vitest';
import { termSlug } from '../src/tags/terms.ts';

test.each([
  ['astro', ['Astro', ' astro ', 'ASTRO', 'ａｓｔｒｏ']],
  ['web-dev', ['Web Dev', 'web-dev', 'web_dev', 'web/dev']],
  ['café', ['Caf\u00e9', 'cafe\u0301']],
  ['whats-new', ["What's new?", 'what’s new']],
  ['c', ['C']],
  ['c-plus-plus', ['C++', 'c++']],
  ['c-sharp', ['C#']],
  ['c-minus-minus', ['C--']],
  ['dot-net', ['.NET']],
  ['node-js', ['Node.js']],
  ['q-and-a', ['Q&A', 'Q & A']],
  ['日本語', ['日本語']],
  ['हिन्दी', ['हिन्दी']],
  ['u2764', ['❤', '❤\ufe0f']],
  ['u2e-u2e', ['..']],
  ['2024', [2024, '2024']],
])('%s is the slug of %j', (slug, spellings) => {
  expect(spellings.map(termSlug)).toEqual(spellings.map(() => slug));
});
