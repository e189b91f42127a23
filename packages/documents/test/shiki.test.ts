import { readFileSync } from 'node:fs';
import { tuneShiki, unfinishedLines } from '@loadstar/core/internal';
import * as shiki from 'shiki';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { PatternPool } from '../../core/src/astro/shiki/patterns.ts';
import { replaceIfSame } from '../../core/src/astro/shiki/self-test.ts';

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8').slice(0, 2500);
const SAMPLES = [
  ['js', read('scripts/libraries/plugin.mjs')],
  ['json', read('package.json')],
  ['css', read('packages/documents/code.css')],
  ['sh', 'cat <<A\necho "é😀 $x"\nB\nA\ncat <<B\nA\nB\necho "é😀 $x"'],
  ['yaml', 'a: |\n  b: 1\nc:\n  b: 1\n# b: 1'],
  ['js', `const long = [${'"é", 1, /a/, '.repeat(100)}];`],
];
const THEMES = [{ theme: 'nord' }, { theme: 'min-light' }, { themes: { light: 'min-light', dark: 'nord' } }];

const create = (...langs) => shiki.createHighlighter({ themes: ['nord', 'min-light'], langs, warnings: false });

async function samplesAsHtml() {
  const { codeToHtml } = await create(...SAMPLES.map(([lang]) => lang));
  return SAMPLES.flatMap(([lang, code]) =>
    THEMES.map((themes) => codeToHtml(code, { lang, ...themes, tokenizeTimeLimit: 0 })),
  );
}

/** The words of the last block that have a token to themselves. As in Astro, each language is loaded when it is met. */
async function tokensOfLast(...blocks: string[][]) {
  const highlighter = await create();
  let tokens: string[] = [];
  for (const [lang, code] of blocks) {
    await highlighter.loadLanguage(lang as never);
    const lines = highlighter.codeToTokensBase(code, { lang: lang as never, theme: 'nord' });
    tokens = lines.flat().map(({ content }) => content.trim());
  }
  highlighter.dispose();
  return tokens;
}

let plain: string[];
beforeAll(async () => {
  plain = await samplesAsHtml();
  expect(await tuneShiki(shiki)).toBe(true);
});
afterEach(() => vi.restoreAllMocks());

test('gives the HTML that a plain Shiki gives', async () => {
  expect(await samplesAsHtml()).toEqual(plain);
});

test.each([
  ['md', '```htm\n<inner>\n```', 'inner'],
  ['vue', '<script lang="toml">\ninner = 1\n</script>', 'inner'],
  ['asciidoc', '[source,ini]\n----\ninner=1\n----', 'inner'],
])('colours the code inside %s when no block had its language', async (lang, code, token) => {
  expect(await tokensOfLast([lang, code])).toContain(token);
});

test('a block of one language does not change those of another', async () => {
  const code = 'html`<inner></inner>`';
  expect(await tokensOfLast(['lit', code])).toContain('inner');
  expect(await tokensOfLast(['lit', code], ['js', code])).toContain('<inner></inner>');
});

test('a grammar that the site has configured is still injected', async () => {
  const { codeToTokensBase } = await create('js', import('shiki/langs/ts-tags.mjs'));
  const [line] = codeToTokensBase('html`<inner></inner>`', { lang: 'js', theme: 'nord' });
  expect(line.map(({ content }) => content)).toContain('inner');
});

/** Each reading of the clock takes a tenth of a second, of which the processor works for `share`. */
function slowDown(share: number) {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: now * share * 1000, system: 0 }));
  return () => now;
}

test('finishes a line on a busy machine', async () => {
  const before = unfinishedLines();
  slowDown(0.01);
  expect(await tokensOfLast(['json', '[1,2,3,4,5,6,7,8]'])).toContain('8');
  expect(unfinishedLines()).toBe(before);
});

test('gives up on a line that is itself too slow, once, and tells each time', async () => {
  const before = unfinishedLines();
  const elapsed = slowDown(1);
  const block = ['json', `[${'1,'.repeat(5000)}2]`];
  expect(await tokensOfLast(block, block, block)).not.toContain('2');
  expect(elapsed()).toBeLessThan(2000);
  expect(unfinishedLines()).toBe(before + 3);
});

test.each([
  ['give other tokens', () => ({ createOnigScanner: () => ({ findNextMatchSync: () => null }) })],
  ['throw', () => ({ tokenizeLine2: () => JSON.parse('') })],
])('the self-test takes back methods that %s', async (_, replace) => {
  expect(await replaceIfSame(shiki as never, replace).catch(() => false)).toBe(false);
  expect(await tokensOfLast(['json', '[1,2]'])).toContain('2');
});

test('a module that is not the Shiki that we know is left as it is', async () => {
  const js = () => {};
  const other = { bundledLanguages: { js }, createHighlighter: async () => ({}) };
  expect(await tuneShiki(other)).toBe(false);
  expect(other.bundledLanguages.js).toBe(js);
});

test('a pool compiles a pattern once, keeps to its size, and frees all in the end', () => {
  const compiled: string[] = [];
  const createOnigScanner = ([source]) => {
    compiled.push(source);
    return { findNextMatchSync: () => null, dispose: () => compiled.splice(compiled.indexOf(source), 1) };
  };
  const pool = new PatternPool({ createOnigScanner } as never, 1000);
  const scanners = Array.from({ length: 100 }, (_, index) => {
    const scanner = pool.scanner(['shared', `own ${index}`]);
    scanner.findNextMatchSync({}, 0, 0);
    expect(compiled.filter((source) => source === 'shared')).toHaveLength(1);
    expect(compiled.length).toBeLessThan(12);
    return scanner;
  });
  for (const scanner of scanners) scanner.dispose?.();
  expect(compiled).toEqual([]);
});
