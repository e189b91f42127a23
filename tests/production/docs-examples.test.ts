import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { examplesIn } from '../support/docs.ts';
import { run } from '../support/process.ts';
import { checkout } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(checkout, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test("every example in the docs type-checks, against the docs' own collections", async () => {
  // The tutorial has collections of its own, and `test:install` checks it.
  const examples = PAGES.filter((page) => page !== 'docs/tutorial.md').flatMap((page) =>
    examplesIn(page)
      .filter(({ language }) => language === 'ts' || language === 'astro')
      .map(({ language, code, file }, index) => [
        `src/examples/${page.replace(/^docs\/|\.md$/g, '')}/${file ?? `${index}.${language}`}`,
        code,
      ]),
  );
  expect(examples.length).toBeGreaterThan(25);
  const site = testSite({
    ...Object.fromEntries(examples),
    'tsconfig.json':
      '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "src"], "compilerOptions": { "types": ["node"] } }',
    // Only their types are wanted. Loading would ask the hosts that the examples name.
    'src/content.config.ts': `import { collections as documents } from './examples/documents/src/content.config';
      import { collections as i18n } from './examples/i18n/src/content.config';
      export const collections = { ...documents, ...i18n };
      for (const collection of Object.values(collections)) Object(collection).loader.load = async () => {};`,
    'src/live.config.ts': examplesIn('docs/live-and-caching.md').find(({ file }) => file === 'src/live.config.ts').code,
  });
  // The command's example imports what the command writes.
  const project = join(site.root, 'src/examples/cli');
  const config = readFileSync(join(project, 'loadstar.config.ts'), 'utf8');
  mkdirSync(join(project, /base: '(.*?)'/.exec(config)[1]), { recursive: true });
  await run(process.execPath, [join(checkout, 'dist/cli/bin.js'), 'build'], project);

  expect(
    await run(process.execPath, [join(checkout, 'tests/node_modules/astro/bin/astro.mjs'), 'check'], site.root),
  ).toContain('- 0 errors');
});

test.each(PAGES)('the links of %s lead to pages and headings that exist', (page) => {
  const slugsOf = (text) =>
    [...text.matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = readFileSync(join(checkout, page), 'utf8').replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, fragment]) => {
    const file = join(checkout, path ? join(dirname(page), path) : page);
    return !existsSync(file) || (fragment && !slugsOf(readFileSync(file, 'utf8')).includes(fragment));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
