import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { filesIn } from '../support/files.ts';
import { run } from '../support/process.ts';
import { checkout } from '../support/site.ts';
import { exportsOf, typeComparer } from './compare-types.ts';

const entryPoints = [
  'cli',
  'query',
  ...['asciidoc', 'core', 'documents', 'github', 'html', 'i18n', 'json', 'org'].flatMap((name) => [
    name,
    `${name}/live`,
  ]),
];
const API = join(import.meta.dirname, 'api');
const frozen = (name: string) => join(API, name.includes('/') ? `${name}.d.ts` : `${name}/index.d.ts`);
const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const fileOf = (target) => target.default ?? target;
const today = (name: string) => join(checkout, fileOf(exports[`./${name}`]).replace(/\.js$/, '.d.ts'));
const programFiles = filesIn(join(import.meta.dirname, 'program'));

// Changes to a copy of the frozen API: the entry point, a text, what replaces it, and the break that this is, if any.
const changes = [
  ['core', 'type Heading, ', '', 'Heading is gone'],
  ['core', 'poll?: number | undefined;', '', '.poll is gone'],
  ['core', "onError?: 'stale' | 'fail'", "onError?: 'stale'", '.onError: "fail" is no longer accepted'],
  ['core', 'interface CacheStorage {', '$& clear(): void;', '.clear is new and required'],
  ['core', 'interface OwnContent {', '$& kind: string;', '.kind is new and required'],
  ['documents', 'preload?(', 'preload(', '.preload is now required'],
  ['core', 'isAuthorized: boolean', 'isAuthorized?: boolean', '.isAuthorized is now optional'],
  ['core', 'many?: string', 'many: string', 'count() needs more arguments'],
  ['documents', 'interface Published<Fields> {', '$& order: number;', '.order is new and required'],
  ['documents', 'findAnchor(name: string): string', '$& | null', 'findAnchor(): null may now be given'],
  ['json', 'entryItem?:', 'itemOfEntry?:', 'jsonLoader(options).entryItem is gone'],
  ['core', 'interface RemoteOptions {', '$& proxy?: string;'],
  ['core', 'interface SourceContext<Filter = unknown> {', '$& signal: AbortSignal;'],
  ['documents', /interface (Document|RenderContext) extends .*\{/g, '$& locale: string;'],
  ['documents', 'export declare function', 'export declare const added: 1; $&'],
] as const;

const changedCopy = (index: number, file: string) => file.replace(API, `${API}-${index}`);
const copies = new Map(
  changes.flatMap(([, from, to], index) =>
    filesIn(API).map((file) => [changedCopy(index, file), readFileSync(file, 'utf8').replace(from, to)]),
  ),
);

function compile(): ts.Program {
  const { config } = ts.readConfigFile(join(checkout, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, paths: {} }, checkout);
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (file) => copies.get(file) ?? ts.sys.readFile(file);
  host.fileExists = (file) => copies.has(file) || ts.sys.fileExists(file);
  host.directoryExists = (folder) => folder.startsWith(API) || ts.sys.directoryExists(folder);
  const roots = [
    ...programFiles,
    ...entryPoints.flatMap((name) => [frozen(name), today(name)]),
    ...changes.map(([name], index) => changedCopy(index, frozen(name))),
  ];
  return ts.createProgram(roots, options, host);
}

const program = compile();
const breaks = typeComparer(program);

// `remote` hands back the options that its caller gave. `sanitize` takes an object too, and a program that gives none
// gets none back. The changelog says what to do where such a value is assigned to a boolean.
const WIDER_OPTION = /^\w+\(\)\.remote\.sanitize: SanitizeOptions may now be given$/;

test.each(entryPoints)('loadstar/%s has every export, option and type of the release', (name) => {
  expect(breaks(frozen(name), today(name)).filter((found) => !WIDER_OPTION.test(found))).toEqual([]);
});

test('a program that was written for the release compiles', () => {
  const errors = programFiles.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ file: source, start, messageText }) => {
      const line = source.getLineAndCharacterOfPosition(start).line + 1;
      return `${relative(checkout, file)}:${line} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    }),
  );
  expect(errors).toEqual([]);
});

test('each released function, class and schema is there at run time', async () => {
  const values = entryPoints.map((name) => {
    const symbols = [...exportsOf(program, frozen(name))];
    // `HTMLElement` is a class of a library, exported only as a type.
    const names = symbols.filter(([, { flags }]) => flags & ts.SymbolFlags.Value).map(([name]) => name);
    return `import { ${names.filter((name) => name !== 'HTMLElement').map((one) => `${one} as ${one}_${name.replace('/', '_')}`)} } from 'loadstar/${name}';`;
  });
  const args = [
    '--import',
    './astro-content.ts',
    '--input-type=module',
    '-e',
    `${values.join('\n')} console.log('linked');`,
  ];
  expect(await run(process.execPath, args, import.meta.dirname)).toBe('linked\n');
});

describe('the comparison of types', () => {
  for (const [index, [name, , to, expected]] of changes.entries()) {
    test(expected ? `finds "${expected}"` : `allows "${to.replace('$&', '…')}"`, () => {
      const isChanged = (file: string) => copies.get(changedCopy(index, file)) !== readFileSync(file, 'utf8');
      expect(filesIn(API).some(isChanged)).toBe(true);
      const found = breaks(frozen(name), changedCopy(index, frozen(name)));
      if (expected) expect(found).toContainEqual(expect.stringContaining(expected));
      else expect(found).toEqual([]);
    });
  }
});
