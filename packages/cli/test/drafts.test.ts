import { expect, test } from 'vitest';
import { cliConfig, cliProject } from '../../../tests/support/cli-project.ts';
import { png } from '../../../tests/support/images.ts';
import { PATIENCE_MS } from '../../../tests/support/process.ts';

const POSTS = "posts: documentsLoader({ base: 'posts', schema: z.object({ title: z.string() }) })";
const post = (draft: string, body = '') => `---\ntitle: Title\ndraft: ${draft}\n---\n${body}`;

test('leaves out every trace of a draft, even after a build with --drafts', async () => {
  const project = cliProject({
    ...cliConfig(
      `${POSTS}, pages: i18nFolderLoader({ base: 'pages', locales: ['en', 'de'], defaultLocale: 'en' }),
        dogs: { ...file('dogs.json'), schema: z.object({}) }`,
      '',
      "import { file } from 'astro/loaders'; import { i18nFolderLoader } from 'loadstar/i18n';",
    ),
    'posts/open.md': post('no', '![](both.png)'),
    'posts/secret.md': post('yes', '![](secret.png) ![](both.png)'),
    'posts/secret.png': png(3),
    'posts/both.png': png(4),
    'pages/en/about.md': post('false'),
    'pages/de/secret.md': '---\ntranslationId: about\ndraft: true\n---',
    'dogs.json': '[{ "id": "rex" }, { "id": "secret", "draft": 1 }]',
  });
  const showingSecrets = () =>
    Object.entries(project.output())
      .filter((file) => file.join().includes('secret'))
      .map(([path]) => path.replace(/-\w{12}/, ''))
      .sort();

  expect((await project.loadstar('build', '--drafts')).log).toContain('Wrote 6 documents');
  expect(showingSecrets()).toEqual(['dogs.json', 'images/secret.png', 'pages.json', 'posts.json']);

  expect(await project.build()).toContain('Wrote 3 documents to .loadstar. Left out 3 drafts');
  expect(showingSecrets()).toEqual([]);
  expect(project.documents('pages')[0].translations).toEqual([{ locale: 'en', id: 'en/about' }]);
  expect(Object.keys(project.output()).filter((path) => path.startsWith('images/both'))).toHaveLength(1);

  await project.loadstar('build', '--drafts');
  expect(project.documents('pages').map(({ translations }) => translations.length)).toEqual([2, 1]);
});

test('leaves a draft that `computed` makes out of the translations', async () => {
  const options = "locales: ['en', 'de'], defaultLocale: 'en', computed: { draft: ({ id }) => id.startsWith('de/') }";
  const project = cliProject({
    ...cliConfig(
      `pages: i18nFolderLoader({ base: 'pages', ${options} })`,
      '',
      "import { i18nFolderLoader } from 'loadstar/i18n';",
    ),
    'pages/en/about.md': 'Hello',
    'pages/de/about.md': 'Hallo',
  });
  await project.build();
  expect(project.documents('pages').map(({ translations }) => translations)).toEqual([
    [{ locale: 'en', id: 'en/about' }],
  ]);
});

test('validate checks drafts and their images', async () => {
  const project = cliProject({ ...cliConfig(POSTS), 'posts/a.md': post('true', '![](@/a.png)') });
  expect(await project.loadstar('validate')).toMatchObject({ code: 1, log: expect.stringContaining('@/a.png') });
});

test.each([
  [[], ['b']],
  [['--drafts'], ['a', 'b']],
])('--watch with %j follows a post that becomes a draft', async (flags, ids) => {
  const project = cliProject({ ...cliConfig(POSTS), 'posts/a.md': post('false') });
  await project.launch('build', '--watch', ...flags).printed(/Watching for changes/);
  expect(project.documents('posts')).toHaveLength(1);
  project.write({ 'posts/a.md': post('true'), 'posts/b.md': post('false') });
  await expect.poll(() => project.documents('posts').map(({ id }) => id), { timeout: PATIENCE_MS }).toEqual(ids);
});
