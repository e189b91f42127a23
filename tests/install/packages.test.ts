import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { publint } from 'publint';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import { npmInstall, pack } from '../support/packed.ts';
import { run } from '../support/process.ts';
import { checkout, dump } from '../support/site.ts';
import { testSite } from '../support/test-site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
const tarballs = await pack(scratch.root);
const tool = (name, ...args) => run('pnpm', ['exec', name, ...args], join(checkout, 'tests'));

test.each(Object.keys(tarballs))('%s passes publint and attw', async (name) => {
  const tarball = new Uint8Array(readFileSync(tarballs[name])).buffer;
  const { messages } = await publint({ pack: { tarball }, strict: true });
  // publint takes the `exports` in `dist/package.json` for a mistake. `scripts/inner-package.mjs` says what they are for.
  expect(messages.map(({ code }) => code)).toEqual(['NESTED_PACKAGE_JSON_FIELD_IGNORED']);
  const styles = ['--exclude-entrypoints', 'style.css', 'asciidoc/style.css', 'code.css', 'documents/code.css'];
  expect(await tool('attw', tarballs[name], '--profile', 'esm-only', ...styles)).toContain('node16 (from ESM)');
});

test.each([5, 7])(
  'on Astro %i, the packed table loader reads CSV without its optional peer, and XLSX with it',
  async (major) => {
    const config = (file) => ({
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { z } from 'astro/zod';
      import { tableLoader } from '@loadstar/table';
      const options = { file: '${file}', locale: 'de' };
      const schema = z.object({ unitPrice: z.number(), inStock: z.boolean().optional() }).strict();
      export const collections = {
        inside: defineCollection({ loader: tableLoader({ ...options, id: () => 'a', schema }) }),
        outside: defineCollection({ loader: tableLoader({ ...options, id: () => 'a' }), schema }),
      };`,
    });
    const rows = [
      ['Unit price', 'In stock'],
      ['1.234,5', 'nein'],
    ];
    const site = testSite(
      {
        ...dump('inside'),
        ...dump('outside'),
        ...config('a.csv'),
        'package.json': '{ "type": "module", "private": true }',
        'a.csv': rows.map((row) => row.join(';')).join('\n'),
        'a.xlsx': write(utils.book_new(utils.aoa_to_sheet(rows)), { type: 'buffer' }),
      },
      tmpdir(),
    );
    const expectEntries = async () => {
      await site.build();
      for (const name of ['inside', 'outside'])
        expect(site.json(name)).toEqual({ a: { unitPrice: 1234.5, inStock: false, sourceIndex: 0 } });
    };
    await npmInstall(
      site.root,
      `astro@${major}`,
      ...['core', 'documents', 'table'].map((name) => tarballs[`@loadstar/${name}`]),
    );
    await expectEntries();

    site.write(config('a.xlsx'));
    expect((await site.tryBuild()).log).toContain('run `npm install @e965/xlsx`');
    await npmInstall(site.root, '@e965/xlsx');
    await expectEntries();
  },
);
