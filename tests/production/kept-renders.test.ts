import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliConfig, cliProject } from '../support/cli-project.ts';
import { filesIn } from '../support/files.ts';
import { astroConfig } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const contentConfig = (fields) => ({
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { documentsLoader } from 'loadstar/documents';
    export const collections = { posts: defineCollection({ loader: documentsLoader({ base: 'content', schema: z.object({ ${fields} }) }) }) };`,
});
const imports = "import { unified } from '@astrojs/markdown-remark'; import counted from './counted.mjs';";
const files = {
  ...contentConfig(''),
  'astro.config.mjs': astroConfig('markdown: { processor: unified({ remarkPlugins: [counted] }) }', imports),
  'counted.mjs': "import 'sibling'; export default () => () => void console.log('RENDERED', process.env.FLAVOUR);",
  'sibling/package.json': '{ "name": "sibling", "type": "module" }',
  'sibling/index.js': '',
  'content/a.md': '---\ntitle: A\n---\nOne',
  'content/b.md': 'Two',
};

function countingSite() {
  const site = testSite(files);
  mkdirSync(join(site.root, 'node_modules'));
  symlinkSync(join(site.root, 'sibling'), join(site.root, 'node_modules/sibling'));
  async function renders(env?, inline?) {
    const { ok, log } = await site.astro('sync', env, inline).done;
    if (!ok) throw new Error(log);
    return log.split('RENDERED').length - 1;
  }
  return { site, renders };
}

test('without the integration, renders outlast all but a change of what they rest on', async () => {
  const { site, renders } = countingSite();
  const after = (more) => {
    site.write(more);
    return renders();
  };
  expect(await renders()).toBe(2);
  expect(await after(contentConfig('title: z.string().optional()'))).toBe(0);
  expect(site.read('cache/data-store.json')).toContain('Two');
  expect(await after({ 'content/b.md': 'Three' })).toBe(1);
  expect(await after({ 'content/b.md': 'Two' })).toBe(0);
  expect(await renders({}, { force: true })).toBe(2);
  expect(await after({ 'sibling/index.js': '// Edited' })).toBe(2);
  expect(await after({ 'package-lock.json': '{}' })).toBe(2);
  expect(await after({ 'ec.config.mjs': '' })).toBe(2);
  expect(await renders({ FLAVOUR: 'mint' })).toBe(2);
  expect(await renders({}, { base: '/docs' })).toBe(2);
  expect(await renders()).toBe(0);
});

test('a build that fails for one file has not rendered the others in vain', async () => {
  const { site, renders } = countingSite();
  await renders();
  site.write({ 'content/c.md': 'Four', 'content/broken.md': '---\ntitle: [\n---' });
  await expect(renders()).rejects.toThrow('broken.md');
  rmSync(join(site.root, 'content/broken.md'));
  expect(await renders()).toBe(0);
});

test('what a dev server renders with a plugin that has since been edited is not kept for the next', async () => {
  const { site } = countingSite();
  const dev = await site.dev();
  await dev.printed(/Synced content/);
  site.write({ 'counted.mjs': files['counted.mjs'].replace('RENDERED', 'EDITED') });
  await dev.restart();
  await dev.printed(/restart.*Synced content/is);
  await dev.stop('SIGKILL');
  const next = await site.dev();
  await next.printed(/Synced content/);
  expect(next.log().split('EDITED')).toHaveLength(3);
});

test("the command's renders outlast an edit of its config, but not of its Markdown settings", async () => {
  const config = (settings) => cliConfig("posts: documentsLoader({ base: 'content' })", settings);
  const project = cliProject({ ...config(''), 'content/a.md': '"Quoted"' });
  const segments = () => filesIn(join(project.root, 'cache/loadstar/renders'));
  await project.build();
  const first = segments();
  project.write(config('/* Edited */'));
  await project.build();
  expect([first.length, segments()]).toEqual([1, first]);
  expect(project.documents('posts')[0].html).toContain('“Quoted”');
  project.write(config('markdown: { syntaxHighlight: false, smartypants: false }'));
  await project.build();
  expect(project.documents('posts')[0].html).not.toContain('“');
});
