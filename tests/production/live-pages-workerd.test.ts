import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { parseFragment, serialize } from 'parse5';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { listen } from '../servers/listen.ts';
import { filesIn } from '../support/files.ts';
import { liveConfig, liveRoutes } from '../support/live-site.ts';
import { workerdSite } from '../support/workerd.ts';

const LANGUAGES = ['js', 'ts', 'json', 'css', 'html', 'bash', 'python', 'yaml', 'diff'];
const blocks = ['js\nlet a = "<b>";', 'diff\n+ new\n- old', 'sh\necho $HOME', 'unknown\n<i>', '\nplain', 'mine\na: 1'];
const body = `Text <script>alert(1)</script>\n\n${blocks.map((block) => `\`\`\`${block}\n\`\`\``).join('\n\n')}`;
const cms = await listen((_request, response) => response.end(JSON.stringify([{ id: 'a', body }])));
afterAll(() => cms.close());

async function built(loaderOptions: string, languages: string[] | undefined) {
  const options = `{ url: '${cms.url}/', ${loaderOptions} }`;
  const site = workerdSite({
    ...liveConfig({ posts: `liveJsonLoader(${options})` }, "import { liveJsonLoader } from 'loadstar/json/live';"),
    ...liveRoutes,
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { jsonLoader } from 'loadstar/json';
      export const collections = { built: defineCollection({ loader: jsonLoader(${options}) }) };`,
    'src/pages/built.html.js': `import { getEntry } from 'astro:content';
      export const GET = async () => new Response((await getEntry('built', 'a')).rendered?.html ?? 'None');`,
  });
  onTestFinished(() => site.remove());
  const path = join(site.root, 'astro.config.mjs');
  const settings = `integrations: [loadstar({ liveLanguages: ${JSON.stringify(languages)} })],
    markdown: { shikiConfig: { wrap: true, langAlias: { mine: 'yaml' } } },`;
  writeFileSync(
    path,
    `import loadstar from 'loadstar';${readFileSync(path, 'utf8').replace('session:', `${settings} session:`)}`,
  );
  const log = await site.build();
  const code = filesIn(join(site.root, 'dist/server'))
    .filter((file) => /\.m?js$/.test(file))
    .map((file) => readFileSync(file, 'utf8'));
  const minified = code.map((text) => transformSync(text, { minify: true, format: 'esm' }).code);
  const kibOf = (texts: string[]) => gzipSync(texts.join('\n')).length >> 10;
  return {
    site,
    log,
    hasShiki: code.some((text) => text.includes('tokenizeLine')),
    kib: kibOf(minified),
    unminifiedKib: kibOf(code),
  };
}

test('a worker highlights the languages that the site names as its build does, for at most 150 KiB', async () => {
  const without = await built("content: { markdown: 'body' }", undefined);
  expect(without.log).toContain('liveLanguages');
  expect(without.hasShiki).toBe(false);

  const { site, hasShiki, kib, unminifiedKib } = await built("content: { markdown: 'body' }", LANGUAGES);
  const added = [kib - without.kib, unminifiedKib - without.unminifiedKib];
  console.log(`${LANGUAGES.length} languages add ${added[0]} KiB gzipped, and ${added[1]} KiB if not minified`);
  expect(hasShiki).toBe(true);
  expect(added[0]).toBeLessThanOrEqual(150);

  const { rendered } = await (await fetch(`${await site.serve()}/live/posts/a`)).json();
  expect(rendered.html.match(/class="astro-code/g)).toHaveLength(blocks.length);
  expect(rendered.html).not.toContain('<script');
  // The two spell some characters with other entities.
  const parsed = (html: string) => serialize(parseFragment(html.trim()));
  expect(parsed(rendered.html)).toBe(parsed(readFileSync(join(site.root, 'dist/client/built.html'), 'utf8')));
});

test('a worker with no live Markdown has no highlighter', async () => {
  const { hasShiki, log } = await built('', LANGUAGES);
  expect(hasShiki).toBe(false);
  expect(log).not.toContain('loadstar:live');
});
