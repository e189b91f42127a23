import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { astroConfig } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const SEED = Number(process.env.SEED ?? 26);
const NAMES = ['a', 'b', 'c', 'd', 'e'];

const astro = (word) => ({
  'astro.config.mjs': astroConfig(
    `integrations: [loadstar()], markdown: { processor: unified({ remarkPlugins: [signed('${word}')] }) }`,
    "import loadstar from 'loadstar'; import { unified } from '@astrojs/markdown-remark'; import { signed } from './plugins/signed.mjs';",
  ),
});
const plugin = (word) => ({ 'plugins/word.mjs': `export const word = '${word}';` });
const content = (word) => ({
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { wordCount } from 'loadstar/core';
    import { documentsLoader } from 'loadstar/documents';
    const word = '${word}';
    const shout = { name: 'shout', extensions: ['.txt'], open: () => ({ key: 'shout',
      parse: ({ text }) => ({ data: {}, body: text, render: async () => ({ html: '<p>' + word + '</p>' }) }) }) };
    const loader = documentsLoader({ base: 'content', route: '/${word}/[id]/', formats: [shout], computed: { words: wordCount() } });
    export const collections = { posts: defineCollection({ loader }) };`,
});
const post = (name, word, target) => ({
  [`content/${name}.md`]: `---\ntitle: ${word}\n---\n## ${word}\n\n[link](${target}.md)\n\n\`\`\`js\nlet ${word}\n\`\`\``,
});

const files = {
  ...astro('first'),
  ...plugin('first'),
  ...content('first'),
  ...Object.assign({}, ...NAMES.slice(0, 4).map((name, index) => post(name, 'first', NAMES[index + 1]))),
  'content/t.txt': 'Text',
  'plugins/signed.mjs': `import { word } from './word.mjs';
    export const signed = (name) => () => (tree) => {
      tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: name + ' ' + word }] });
    };`,
  'src/pages/all.json.js': `import { getCollection } from 'astro:content';
    export const GET = async () =>
      Response.json((await getCollection('posts')).map(({ id, data, body, rendered }) => ({ id, data, body, rendered })));`,
};

const KINDS = ['edit', 'edit', 'edit', 'rename', 'rename', 'delete', 'content', 'astro', 'plugin'];
const anyOrder = fc.shuffledSubarray(KINDS, { minLength: KINDS.length });
const anyFiles = fc.array(fc.nat(99), { minLength: 2 * KINDS.length });
const [steps] = await fc.sample(fc.tuple(anyOrder, anyFiles), { seed: SEED, numRuns: 1 });

function change(site, present: Set<string>, kind: string, word: string, [first, second]: number[]) {
  const [name, other] = [[...present][first % present.size], NAMES[second % NAMES.length]];
  const path = (one) => join(site.root, 'content', `${one}.md`);
  if (kind === 'edit') site.write(post(name, word, other));
  if (kind === 'content') site.write(content(word));
  if (kind === 'astro') site.write(astro(word));
  if (kind === 'plugin') site.write(plugin(word));
  if (kind === 'delete') rmSync(path(name));
  if (kind === 'delete' || kind === 'rename') present.delete(name);
  if (kind !== 'rename') return;
  const free = NAMES.find((one) => one !== name && !present.has(one));
  renameSync(path(name), path(free));
  present.add(free);
}

test('after each random change, a warm build and the dev server equal a cold build', { timeout: 600_000 }, async () => {
  const [warm, cold, watched] = [testSite(files), testSite(files), testSite(files)];
  const present = new Map([warm, cold, watched].map((site) => [site, new Set(NAMES.slice(0, 4))]));
  await warm.build();
  let dev = await watched.dev();
  let last = warm.json('all');
  await expect.poll(() => dev.json('/all.json')).toEqual(last);

  const [kinds, numbers] = steps;
  for (const [index, kind] of kinds.entries()) {
    // Node imports a plugin once in a process.
    const needsRestart = kind === 'plugin' || kind === 'astro';
    if (needsRestart) await dev.stop('SIGKILL');
    for (const [site, names] of present) change(site, names, kind, `word${index}`, numbers.slice(2 * index));
    if (needsRestart) dev = await watched.dev();
    for (const name of ['cache', '.astro']) rmSync(join(cold.root, name), { recursive: true, force: true });
    await Promise.all([cold.build(), warm.build()]);

    const expected = cold.json('all');
    expect(expected, `step ${index}, ${kind}`).not.toEqual(last);
    expect(warm.json('all'), `step ${index}, ${kind}`).toEqual(expected);
    await expect.poll(() => dev.json('/all.json'), { message: `dev, step ${index}, ${kind}` }).toEqual(expected);
    last = expected;
  }
});
