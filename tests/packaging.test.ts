import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints, packageNames } from '../scripts/entry-points.mjs';
import { licenseNotices } from '../scripts/libraries/licenses.mjs';
import { exportOf } from '../scripts/vite-entries.mjs';
import { filesIn } from './support/files.ts';
import { checkout } from './support/site.ts';

const manifest = (folder) => JSON.parse(readFileSync(join(checkout, folder, 'package.json'), 'utf8'));

test('the root package has the exports and the dependencies of all the others', () => {
  const root = manifest('.');
  const dependencies = packageNames.flatMap((name) => Object.entries(manifest(`packages/${name}`).dependencies));
  const thirdParty = new Set(
    dependencies.filter(([name]) => !name.startsWith('@loadstar/')).map((pair) => pair.join('@')),
  );
  expect(new Set(Object.entries(root.dependencies).map((pair) => pair.join('@')))).toEqual(thirdParty);
  for (const { name, entry } of entryPoints)
    expect(root.exports[entry === 'live' ? `./${name}/live` : `./${name}`]).toEqual(exportOf({ name, entry }));
});

test.each(packageNames)('@loadstar/%s declares what it imports, and nothing else', (name) => {
  const sources = filesIn(join(checkout, 'packages', name, 'src')).map((file) => readFileSync(file, 'utf8'));
  const importsIn = (texts) =>
    texts
      .flatMap((text) => ts.preProcessFile(text).importedFiles)
      .flatMap(({ fileName }) => /^(@[\w-]+\/)?\w[\w.-]*(?=\/|$)/.exec(fileName)?.[0] ?? []);
  const { dependencies, peerDependencies } = manifest(`packages/${name}`);
  expect(importsIn(sources)).toEqual(expect.arrayContaining(Object.keys(dependencies)));
  const atRunTime = importsIn(sources.map((text) => text.replace(/^import type [^;]*;/gm, '')));
  expect(atRunTime.filter((one) => !(one in dependencies || one in peerDependencies))).toEqual([]);
});

// The decoys of tests/install cannot stand in for what Astro needs too, such as Zod. This covers those.
test("a server's bundle of every entry point imports none of our dependencies", async () => {
  const root = manifest('.');
  const { metafile } = await build({
    entryPoints: entryPoints.map(({ name, entry }) => join(checkout, 'dist', name, `${entry}.js`)),
    bundle: true,
    splitting: true,
    outdir: 'unwritten',
    write: false,
    metafile: true,
    absWorkingDir: checkout,
    platform: 'node',
    format: 'esm',
    conditions: ['module'],
    external: [...Object.keys(root.peerDependencies), 'astro:*', 'virtual:*'],
    logLevel: 'silent',
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain('dist/libraries/copied/zod.js');
  expect(inputs.filter((path) => !path.startsWith('dist/'))).toEqual([]);
});

test('the copies of libraries come with their licences, and a GPL library is refused', () => {
  const notices = readFileSync(join(checkout, 'dist/libraries/copied/LICENSES.txt'), 'utf8');
  expect(notices).toMatch(/^parse5 8\S+ \(MIT\)\n\nCopyright/m);
  expect(notices).toMatch(/^entities \S+ \(BSD-2-Clause\)\n\nCopyright/m);
  expect(() => licenseNotices([join(checkout, 'node_modules/uniorg-parse/lib/parser.js')])).toThrow(
    'uniorg-parse is licensed GPL-3.0-or-later',
  );
});

// Without this, Vite 8 leaves out the line with which the decoder registers its tables.
test.each(['.', ...packageNames.filter((name) => name !== 'query').map((name) => `packages/${name}`)])(
  'the manifest in %s says that its copies of libraries have side effects',
  (folder) => {
    expect(manifest(folder).sideEffects).toContain('./dist/libraries/copied/*');
  },
);

// `astro add` looks for the keyword, and writes a call of the default export into the config.
test('`astro add` can add the root package, and the integration by itself', async () => {
  for (const folder of ['.', 'packages/integration']) expect(manifest(folder).keywords).toContain('astro-integration');
  const { default: loadstar } = await import(join(checkout, manifest('.').exports['.']));
  expect(loadstar().name).toBe('loadstar');
  expect(() => loadstar({ includes: [] })).toThrow('unknown option "includes" (did you mean "include"?)');
});

test.each(['core', 'json', 'html', 'feed', 'github'])('loadstar/%s/live imports no Node module', async (name) => {
  // One that is named without `node:` cannot be resolved, and fails the bundle.
  const { metafile } = await build({
    entryPoints: [join(checkout, 'dist', name, 'live.js')],
    bundle: true,
    write: false,
    metafile: true,
    external: ['node:*'],
    format: 'esm',
    conditions: ['workerd', 'worker'],
    logLevel: 'silent',
  });
  expect(Object.values(metafile.outputs)[0].imports).toEqual([]);
});
