import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { PATIENCE_MS } from '../support/process.ts';
import { serveJson } from '../support/serve.ts';
import { astroConfig, pages } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const MARKUP = '<img src=x onerror=window.ran=1>';
const post = (title: string, body = '') =>
  `---\n# One\n# Two\n# Three\n# Four\n# ${MARKUP}\ntitle: ${title}\n---\n${body}`;
const config = (collections: string) => `import { defineCollection } from 'astro:content';
  import { z } from 'astro/zod';
  import { documentsLoader } from 'loadstar/documents';
  import { jsonLoader } from 'loadstar/json';
  const schema = z.object({ title: z.string() });
  export const collections = {
    posts: defineCollection({ loader: documentsLoader({ base: 'content', route: '/[id]/', schema }) }),
    ${collections}
  };`;

const MISSPELT = "more: defineCollection({ loader: documentsLoader({ base: 'content', rout: '/' }) })";

async function open(context, files, collections = '') {
  const browser = await launchChromium(context);
  onTestFinished(() => browser.close());
  const site = testSite({
    'astro.config.mjs': astroConfig(
      'integrations: [loadstar(), mdx()]',
      "import mdx from '@astrojs/mdx'; import loadstar from 'loadstar';",
    ),
    'src/content.config.ts': config(collections),
    'src/pages/index.astro': `---\nimport { getCollection } from 'astro:content';
      const titles = (await getCollection('posts')).map(({ data }) => data.title).sort();\n---
      <html><head></head><body><p id="titles">{titles.join()}</p></body></html>`,
    ...files,
  });
  const dev = await site.dev();
  const newPage = async () => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 900 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(dev.url);
    return page;
  };
  return { site, dev, newPage };
}

const shows = (locator) => expect.poll(() => locator.allTextContents().catch(() => []), { timeout: PATIENCE_MS });
/** With SCREENSHOTS set to a folder, saves what the page looks like. */
const screenshot = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });

test('the overlay shows a broken file, also in a page opened later, until it is mended', async (context) => {
  const { site, newPage } = await open(context, { 'content/a.md': post('A'), 'content/b.md': post('B') });
  const first = await newPage();
  await shows(first.locator('#titles')).toEqual(['A,B']);

  site.write({ 'content/b.md': post(`["${MARKUP}"]`, 'Text') });
  await shows(first.locator('#message-content')).toEqual([
    expect.stringMatching(/content\/b\.md:7 +title .*<img src=x/),
  ]);
  site.write({ 'content/a.md': post('A2') });
  await shows(first.locator('#titles')).toEqual(['A2,B']);

  const later = await newPage();
  await shows(later.locator('.error-line')).toEqual([`title: ["${MARKUP}"]`]);
  await shows(later.locator('#code h2')).toEqual(['content/b.md:7']);
  await shows(later.locator('#code-content')).toEqual([expect.stringContaining(`# ${MARKUP}`)]);
  expect(await later.locator('vite-error-overlay img').count()).toBe(0);
  await screenshot(later, 'overlay');

  // No entry changes, so Astro itself reloads nothing.
  site.write({ 'content/b.md': post('B') });
  for (const page of [first, later]) await page.locator('vite-error-overlay').waitFor({ state: 'detached' });
});

test('an open MDX page follows a moved link target, and a mistake in it is reported at its own line', async (context) => {
  const files = { ...pages('posts'), 'content/a.mdx': post('A', '[b](b.md)'), 'content/b.md': post('B') };
  const { site, dev, newPage } = await open(context, files);
  const page = await newPage();
  await page.goto(`${dev.url}/posts/a/`);
  await page.locator('main a[href="/b/"]').waitFor();
  site.write({ 'content/b.md': post('B\nslug: moved') });
  await page.locator('main a[href="/moved/"]').waitFor();

  site.write({ 'content/a.mdx': post('A', '[b](b.md)\n\n{1 +}') });
  await dev.printed(/content\/a\.mdx:11:5/);
  expect(dev.log()).not.toContain('dist/integration');
});

test('the overlay of a collection goes with the collection, and shows a wrong option', async (context) => {
  const gone = "gone: defineCollection({ loader: documentsLoader({ base: 'gone' }) })";
  const { site, dev, newPage } = await open(context, { 'content/a.md': post('A') }, gone);
  const page = await newPage();
  await shows(page.locator('#message-content')).toEqual(['gone: The folder gone does not exist']);
  site.write({ 'src/content.config.ts': config('') });
  await page.locator('vite-error-overlay').waitFor({ state: 'detached' });

  site.write({ 'src/content.config.ts': config(MISSPELT) });
  await shows(page.locator('#message-content')).toEqual([expect.stringContaining('unknown option "rout"')]);
  await shows(page.locator('.error-line')).toEqual([expect.stringContaining(MISSPELT)]);
  await dev.printed(/unknown option "rout".*\nIts options are/);
  site.write({ 'src/content.config.ts': config('') });
  await page.locator('vite-error-overlay').waitFor({ state: 'detached' });
});

test('after a start with a wrong option, the overlay shows it, and then asks for a restart', async (context) => {
  const { site, newPage } = await open(context, { 'content/a.md': post('A') }, MISSPELT);
  const page = await newPage();
  await shows(page.locator('#message-content')).toEqual([expect.stringContaining('unknown option "rout"')]);
  site.write({ 'src/content.config.ts': config('') });
  await shows(page.locator('#message-content')).toEqual([expect.stringMatching(/Restart the dev server\.$/)]);
});

test('the toolbar app lists collections as text, and refreshes one whatever its maxAge', async (context) => {
  let items = [{ id: MARKUP }];
  const api = await serveJson(() => items);
  const remote = `remote: defineCollection({ loader: jsonLoader({ url: '${api.url}', maxAge: 3600 }) })`;
  const { newPage } = await open(context, { 'content/a.md': post('A', '[x](gone.md)') }, remote);
  const page = await newPage();
  const app = page.locator('astro-dev-toolbar-app-canvas[data-app-id="loadstar"]');
  const openApp = async () => {
    await app.locator('section').first().waitFor({ state: 'attached' });
    await page.locator('button[data-app-id="loadstar"]').dispatchEvent('click');
  };
  await openApp();
  await shows(app.locator('h2')).toEqual(['posts', 'remote']);
  await shows(app.locator('header span')).toEqual(Array(2).fill(expect.stringMatching(/^loaded (just now|\d+ min)/)));
  await shows(app.locator('.entries li')).toEqual(['a', MARKUP]);
  await shows(app.locator('.warnings li')).toEqual([expect.stringMatching(/^content\/a\.md:9: .*gone\.md/)]);
  expect(await app.locator('img').count()).toBe(0);
  for (const summary of await app.locator('summary').all()) await summary.click();
  await screenshot(page, 'toolbar');

  items = [{ id: 'new' }];
  await app.getByRole('button', { name: 'Refresh remote' }).click();
  await shows(app.locator('.entries li')).toEqual(['a', 'new']);
});
