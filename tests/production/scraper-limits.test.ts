import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scraperShapes } from '../support/scraper-shapes.ts';

const GROWS = /would grow to more than 50 times its size/;
const SEARCHES = /would take more than [\d,]+ steps/;
const DEAD_ENDS = /more than 10 links a page that lead to no new items/;

const OUTCOMES: Record<keyof typeof scraperShapes, RegExp> = {
  'slashes in an id': /^1 read/,
  'one next link, many times': /^2 read/,
  'next links to the same items': DEAD_ENDS,
  'next links on each of two pages': DEAD_ENDS,
  'tags that each block opens again': /^http:\/\/127.0.0.1\/ would grow/,
  'the text of nested items': GROWS,
  'the HTML of nested items': GROWS,
  'the content of nested items': GROWS,
  'a search in nested items': SEARCHES,
  'later siblings of each item': SEARCHES,
  'earlier siblings of each element': SEARCHES,
  'a look ahead from each element': SEARCHES,
  'a look at the next element': SEARCHES,
  'many kinds of sibling': SEARCHES,
  'a search for text': /^1 read/,
  'a long class above many elements': SEARCHES,
  'a long base': GROWS,
  'a long base for Open Graph': GROWS,
  'JSON-LD for each item': GROWS,
  'a search in JSON-LD for each item': /^20000 read/,
  'one detail page for each item': GROWS,
  'one detail page for one item, many times': /^1 read/,
  'dots after a time': /after its time, which is not understood/,
  'spaces in a sitemap': /^1 read/,
  'a long name in a sitemap': /^0 read/,
  'many roots in a sitemap': /^0 read/,
  'a deep sitemap': /nested more than 64 deep/,
  'spaces in robots.txt': /^1 read/,
  'many crawlers with many rules': /^1 read/,
  'wildcards against a long link': SEARCHES,
};

const program = `import { liveHtmlLoader } from 'loadstar/html/live';
  import { optionsForShape } from '../support/scraper-shapes.ts';
  const { entries, error } = await liveHtmlLoader(optionsForShape(process.argv[1], 20_000)).loadCollection({});
  console.log(error ? error.message : entries.length + ' read');`;

test.each(Object.keys(scraperShapes))('reads or refuses %s, under a heap of 512 MB', async (name) => {
  const flags = ['--max-old-space-size=512', '--input-type=module', '--eval', program, name];
  const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd: import.meta.dirname });
  expect(stdout.replace(/\s+/g, ' ')).toMatch(OUTCOMES[name]);
});
