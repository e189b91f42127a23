import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { cliProject } from '../support/cli-project.ts';
import { filesIn } from '../support/files.ts';
import { loadOnce } from '../support/host.ts';
import { start } from '../support/process.ts';
import { checkout } from '../support/site.ts';

const programs = join(import.meta.dirname, 'programs');

test("the programs compile against today's declarations", () => {
  const { config } = ts.readConfigFile(join(checkout, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, paths: {} }, checkout);
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const files = filesIn(programs);
  const program = ts.createProgram(files, options, host);
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(ts.formatDiagnostics(errors, host)).toBe('');
});

test.each([
  ['0.1.0', ['file-loaders', 'remote-loaders', 'functions', 'queries']],
  ['0.2.0', ['loaders', 'queries']],
])('the program for %s has its options accepted, and gets the results that it did', async (version, names) => {
  const imports = names.map((name) => `--import=./programs/${version}/${name}.ts`);
  const args = ['--import=./astro-content.ts', ...imports, '-p', '"finished"'];
  expect(await start(process.execPath, args, import.meta.dirname).done).toMatchObject({ code: 0, log: 'finished\n' });
});

test.each([
  ['source', { title: 'A', rank: 1 }, /^<p>Text<\/p>\s*<p><em>A<\/em><\/p>\s*$/],
  ['files', { title: 'A', name: 'a.txt' }, /^<h2 id="22">22<\/h2><p><a href="\/own\/b">B<\/a><\/p>$/],
])("a program's own %s still load, in a build and live", async (name, data, html) => {
  const { buildLoaders, liveLoaders } = await import('./programs/0.1.0/extensions.ts');
  const expected = { data, rendered: { html: expect.stringMatching(html) } };
  const host = await loadOnce(buildLoaders[name]);
  expect([host.entries.get('a'), host.warnings]).toMatchObject([expected, []]);
  expect(await liveLoaders[name].loadEntry({ filter: { id: 'a' } })).toMatchObject(expected);
});

test('loadstar/asciidoc/style.css styles admonitions and code', async () => {
  const entryPoints = [createRequire(import.meta.url).resolve('loadstar/asciidoc/style.css')];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false });
  for (const name of ['.admonitionblock', '.conum', '.tableblock', '--shiki-dark', '--shiki-dim'])
    expect(outputFiles[0].text).toContain(name);
});

test('the command takes its released config, commands and flags', async () => {
  const config = JSON.stringify(join(programs, '0.1.0/file-loaders.ts'));
  const project = cliProject({ 'all.config.mjs': `export { default } from ${config};` });
  expect(await project.loadstar('validate', '-c', 'all.config.mjs')).toMatchObject({ code: 0 });

  // A flag that the command does not have ends in 2, and a config that is missing in 1.
  const lines = {
    'build --watch --config none.ts': 1,
    'build -w -c none.ts': 1,
    'init -h --help': 0,
    '-v --version': 0,
  };
  for (const [line, code] of Object.entries(lines))
    expect(await project.loadstar(...line.split(' ')), line).toMatchObject({ code });
});
