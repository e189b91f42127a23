import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { scratchFolder } from '../support/files.ts';
import { start } from '../support/process.ts';
import { checkout } from '../support/site.ts';

// A copy, so that a link can be broken in it.
const COPIED = ['manual', 'docs', 'README.md', 'CHANGELOG.md'];
const copy = scratchFolder(join(checkout, 'tests/.sites'));
const startManual = () => start(process.execPath, ['manual/start.ts', '--port', '0'], copy.root);

let manual: ReturnType<typeof start>;
let url: string;

beforeAll(async () => {
  const filter = (path: string) => !['node_modules', 'dist', '.astro'].includes(basename(path));
  for (const name of COPIED) cpSync(join(checkout, name), join(copy.root, name), { recursive: true, filter });
  manual = startManual();
  [, url] = await manual.printed(/The Loadstar manual is at (\S+)\//);
});
afterAll(async () => {
  await manual?.stop();
  copy.remove();
});

test('the manual builds with no broken link or anchor, and has every page in its sidebar', async () => {
  expect(manual.log()).not.toMatch(/\[WARN\] \[loadstar/);
  const home = await (await fetch(url)).text();
  const names = readdirSync(join(checkout, 'docs')).filter((name) => name.endsWith('.md'));
  const sidebar = home.slice(home.indexOf('id="starlight__sidebar"'), home.indexOf('<main'));
  expect(names.length).toBeGreaterThan(20);
  expect(names.filter((name) => !sidebar.includes(`href="/docs/${basename(name, '.md')}/"`))).toEqual([]);
});

test('a reader on a phone finds a page by search, and follows a link to a heading of another', async (context) => {
  const browser = await launchChromium(context);
  context.onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 375, height: 700 } });
  await page.goto(url);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('.pagefind-ui__search-input').fill('navtitle');
  await page.getByRole('dialog').getByRole('link', { name: 'AsciiDoc and Org in Starlight' }).click();
  await page.waitForURL('**/docs/starlight-formats/');
  expect(await page.locator('h1').allTextContents()).toEqual(['AsciiDoc and Org in Starlight']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  await page.getByRole('link', { name: 'its links, includes and images' }).click();
  await page.waitForURL('**/docs/asciidoc/#antora');
  expect(await page.locator('h2:target').textContent()).toBe('Antora');
});

test('a broken link and a broken anchor each fail the build', async () => {
  await manual.stop();
  const append = (name: string, text: string): number => {
    appendFileSync(join(copy.root, name), `\n${text}\n`);
    return readFileSync(join(copy.root, name), 'utf8').split('\n').length - 1;
  };
  const linkLine = append('docs/org.md', '[Gone](gone.md)');
  const anchorLine = append('README.md', '[Gone](docs/json.md#gone)');

  manual = startManual();
  await expect(manual.printed(/The Loadstar manual is at/)).rejects.toThrow('2 of');
  const { ok, log } = await manual.done;
  expect(ok).toBe(false);
  expect(log).toMatch(new RegExp(`org\\.md:${linkLine} +the link "gone.md" leads to no entry`));
  expect(log).toMatch(new RegExp(`README\\.md:${anchorLine} +the link "docs/json.md#gone" leads to no anchor`));
});
