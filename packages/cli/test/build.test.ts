import { mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { posts } from '../../../tests/servers/posts-api.ts';
import { cliConfig, cliProject } from '../../../tests/support/cli-project.ts';
import { png } from '../../../tests/support/images.ts';
import { serveJson } from '../../../tests/support/serve.ts';

const post = (title: string, body = 'Text') => `---\ntitle: ${title}\n---\n${body}`;
const POSTS = "posts: documentsLoader({ base: 'posts', schema: z.object({ title: z.string() }) })";

test('writes documents that Node imports, with all that JSON cannot hold revived', async () => {
  const computed = `{ rare: () => [new Map([[1n, new Set([new Date(0)])]]), new URL('http://localhost/a'), /a/g, NaN, undefined] }`;
  const project = cliProject({
    ...cliConfig(
      `posts: documentsLoader({ base: 'posts', route: '/blog/[id]' }), 'team-members': documentsLoader({ base: 'team', computed: ${computed} })`,
      "base: '/site', trailingSlash: 'always', markdown: { shikiConfig: { theme: 'nord' } }",
    ),
    'posts/a.md': '---\ndate: 2024-01-02\ntext: "2024-01-02T00:00:00.000Z"\n---\n# Hi\n\n[b](b.mdx)',
    'posts/b.mdx': post('B', '<Card />'),
    'posts/c.md': '---\nraw: mine\n---\n---\n\n```js\nlet a\n```\n\n---',
    'team/ann.yaml': 'name: Ann',
  });
  expect(await project.build()).toContain('posts: The field "raw", as in posts/c.md, is replaced');

  const [a, b, c] = project.documents('posts');
  expect(a).toEqual({
    date: '2024-01-02T00:00:00.000Z',
    text: '2024-01-02T00:00:00.000Z',
    permalink: '/site/blog/a/',
    id: 'a',
    typeName: 'posts',
    raw: '# Hi\n\n[b](b.mdx)',
    html: '<h1 id="hi">Hi</h1>\n<p><a href="/site/blog/b/">b</a></p>\n',
  });
  expect(b).toEqual({ title: 'B', permalink: '/site/blog/b/', id: 'b', typeName: 'posts', raw: '<Card />' });
  expect(c.html).toMatch(/^<hr>\n<pre class="astro-code nord".*<hr>/s);

  // The second build has its data from the cache.
  expect(await project.build()).toContain('.loadstar is up to date, with 4 documents');
  const printed = await project.node(`import assert from 'node:assert/strict';
    import { allPosts, allTeamMembers, allDocuments } from './.loadstar/index.js';
    assert.deepEqual(allTeamMembers[0].rare, (${computed}).rare());
    console.log(allPosts[0].date.getTime(), typeof allPosts[0].text, allDocuments.map(({ id }) => id).join());`);
  expect(printed).toBe('1704153600000 string a,b,c,ann\n');
});

test('writes CommonJS without types, and removes the output of an earlier config', async () => {
  const project = cliProject({
    ...cliConfig(`${POSTS}, old: documentsLoader({ base: 'posts' })`),
    'package.json': '{ "type": "commonjs" }',
    'posts/a.md': '---\ntitle: A\ndate: 2024-01-02\n---',
  });
  await project.build();
  project.write(cliConfig("posts: documentsLoader({ base: 'posts' })", "outputFormat: 'cjs', generateTypes: false"));
  await project.build();
  expect(Object.keys(project.output()).sort()).toEqual(['index.js', 'package.json', 'posts.json']);
  const script = "console.log(require('./.loadstar').allPosts[0].date.getTime() + '')";
  expect(await project.node(script)).toBe('1704153600000\n');
  expect(project.read('.loadstar/index.js')).toContain('exports.allPosts = allPosts;');
});

test('copies the images of fields and bodies, and follows their changes', async () => {
  const project = cliProject({
    ...cliConfig(
      "posts: documentsLoader({ base: 'posts', schema: ({ image }) => z.object({ cover: image() }) })",
      "imageBase: '/media'",
    ),
    'posts/a.md': '---\ncover: ./My Cat.png\n---\n![A cat & co](<My Cat.png>)\n\n<img src="../dog.png" width="50%">',
    'posts/My Cat.png': png(3),
    'dog.png': png(4),
  });
  await project.build();
  const [{ cover, html }] = project.documents('posts');
  expect(cover).toEqual({
    src: expect.stringMatching(/^\/media\/my-cat-\w{12}\.png$/),
    width: 3,
    height: 2,
    format: 'png',
  });
  expect(html).toContain(`<img alt="A cat &amp; co" src="${cover.src}" width="3" height="2">`);
  expect(html).toMatch(/<img width="50%" alt="" src="\/media\/dog-\w{12}\.png">/);
  expect(readFileSync(join(project.root, cover.src.replace('/media', '.loadstar/images')))).toEqual(png(3));

  project.write({ 'posts/My Cat.png': png(5) });
  await project.build();
  expect(project.documents('posts')[0].cover.width).toBe(5);
  expect(Object.keys(project.output()).filter((path) => path.startsWith('images'))).toHaveLength(2);

  project.write({ 'dog.png': 'not a picture' });
  const damaged = await project.loadstar('validate');
  expect(damaged.code).toBe(1);
  expect(damaged.log).toContain('posts/a.md:6   the image "../dog.png" is damaged, or is not an image');

  project.write({ 'dog.png': png(4), 'posts/b.md': '---\ncover: "@/assets/a.png"\n---' });
  const aliased = await project.loadstar('validate');
  expect(aliased.code).toBe(1);
  expect(aliased.log).toContain('posts/b.md   the image "@/assets/a.png" uses an alias');
});

test('redoes only what has changed, and everything when the cache is corrupt', async () => {
  const project = cliProject({
    ...cliConfig(`${POSTS}, notes: documentsLoader({ base: 'notes' })`),
    'posts/b.md': post('B'),
    'posts/c.md': post('C'),
    'posts/d.md': post('D'),
    'notes/n.md': 'Note',
  });
  await project.build();
  const written = () => statSync(join(project.root, '.loadstar/notes.json')).mtimeMs;
  const before = written();

  project.write({ 'posts/a.md': post('A'), 'posts/b.md': post('B', 'New') });
  rmSync(join(project.root, 'posts/c.md'));
  expect(await project.build()).toContain('posts: 3 entries (1 new, 1 changed, 1 removed)');
  expect(project.documents('posts').map(({ id, raw }) => `${id} ${raw}`)).toEqual(['a Text', 'b New', 'd Text']);
  expect(written()).toBe(before);

  const output = project.output();
  const altered = (name: string, from: string, to: string) =>
    Buffer.from(readFileSync(join(project.root, `cache/store/${name}.entries`), 'latin1').replace(from, to), 'latin1');
  project.write({
    'cache/store/posts.entries': altered('posts', '<p>New', '<p>Bad'),
    'cache/store/notes.entries': altered('notes', 'store 1', 'store 2'),
    '.loadstar/notes.json': '[]',
  });
  const log = await project.build();
  expect(log).toContain('posts: 3 entries (3 new');
  expect(log).toContain('notes: 1 entry (1 new');
  expect(project.output()).toEqual(output);
});

test('leaves the last output whole when content is invalid, or a file cannot be written', async () => {
  const notes = "notes: documentsLoader({ base: 'notes' })";
  const project = cliProject({ ...cliConfig(`${notes}, ${POSTS}`), 'posts/a.md': post('A'), 'notes/n.md': 'Old' });
  await project.build();
  const output = project.output();

  project.write({ 'posts/a.md': post('[]'), 'notes/n.md': 'New' });
  expect(await project.loadstar('build')).toMatchObject({ code: 1, log: expect.stringContaining('posts/a.md:2') });
  expect(project.output()).toEqual(output);

  project.write({
    'posts/a.md': post('B'),
    ...cliConfig(`${notes}, ${POSTS}, more: documentsLoader({ base: 'notes' })`),
  });
  mkdirSync(join(project.root, '.loadstar/more.json'));
  expect(await project.loadstar('build')).toMatchObject({
    code: 1,
    log: expect.stringContaining('more.json is not a file'),
  });
  expect(project.output()).toEqual(output);
});

test("hosts remote loaders, with a secret from .env, and Astro's file()", async () => {
  const api = await serveJson(() => posts(2));
  const project = cliProject({
    ...cliConfig(
      `posts: jsonLoader({ url: '${api.url}', headers: { authorization: process.env.API_TOKEN }, retries: 0 }), dogs: file('dogs.json')`,
      '',
      "import { jsonLoader } from 'loadstar/json'; import { file } from 'astro/loaders';",
    ),
    '.env': 'API_TOKEN=from-the-env-file',
    'dogs.json': '[{ "id": "rex", "age": 3 }]',
  });
  expect(await project.build()).not.toContain('warning');
  expect(api.requests[0].headers.authorization).toBe('from-the-env-file');
  expect(project.documents('dogs')).toEqual([{ id: 'rex', age: 3, typeName: 'dogs', raw: '' }]);

  await api.close();
  expect(await project.build()).toContain('Using the last complete result');
  expect(project.documents('posts').map(({ id, title }) => [id, title])).toEqual([
    ['1', 'Post 1'],
    ['2', 'Post 2'],
  ]);
});
