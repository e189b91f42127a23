import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseSync, Visitor } from 'rolldown/utils';
import root from '../../package.json' with { type: 'json' };
import { packageNames } from '../entry-points.mjs';

// Only the command imports these, and Node runs that, with no bundler in between. Satteri is native code.
const ONLY_IN_COMMAND = ['@astrojs/markdown-satteri', 'chokidar', 'jiti', 'satteri'];

/** Stands for every export of a module. */
export const EVERYTHING = '*';

/**
 * Each module of a dependency that the sources import: its `specifier`, the `dependency` that has it, the `names` that
 * are taken from it, the `packages` of ours that do so, and a name for its `file`.
 */
export function importedLibraries() {
  const dependencies = Object.keys(root.dependencies).filter((name) => !ONLY_IN_COMMAND.includes(name));
  const libraries = new Map();
  for (const packageName of packageNames) {
    for (const { specifier, name } of sourcesOf(packageName).flatMap(importsOf)) {
      const dependency = dependencies.find((one) => specifier === one || specifier.startsWith(`${one}/`));
      if (!dependency) continue;
      const library = libraries.get(specifier) ?? { specifier, dependency, names: new Set(), packages: new Set() };
      library.names.add(name);
      library.packages.add(packageName);
      libraries.set(specifier, library);
    }
  }
  return [...libraries.values()].map((library) => ({ ...library, file: fileNameOf(library.specifier) }));
}

function fileNameOf(specifier) {
  return `${specifier.replace(/^@|\.js$/g, '').replaceAll('/', '-')}.js`;
}

function sourcesOf(packageName) {
  const folder = fileURLToPath(new URL(`../../packages/${packageName}/src`, import.meta.url));
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => join(folder, path));
}

function importsOf(path) {
  const text = readFileSync(path, 'utf8');
  const parsed = parseSync(path, text);
  const { staticImports, staticExports, dynamicImports } = parsed.module;
  const bindings = [
    ...staticImports.flatMap(({ moduleRequest, entries }) => entries.map((entry) => ({ ...entry, moduleRequest }))),
    ...staticExports.flatMap(({ entries }) => entries),
  ];
  return [
    ...bindings
      .filter(({ moduleRequest, isType }) => moduleRequest && !isType)
      .flatMap((binding) => namesOf(binding, parsed).map((name) => ({ specifier: binding.moduleRequest.value, name }))),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => ({
      specifier: text.slice(start + 1, end - 1),
      name: EVERYTHING,
    })),
  ];
}

function namesOf({ importName, localName }, parsed) {
  if (importName.kind === 'Name') return [importName.name];
  if (importName.kind === 'Default') return ['default'];
  if (importName.kind === 'NamespaceObject') return membersOf(localName.value, parsed.program);
  return [EVERYTHING];
}

/** What is read of `import * as z`, such as `string` and `iso.datetime`. Zod is three times as large without this. */
function membersOf(namespace, program) {
  const members = [];
  // The chain of members that is read from each node.
  const readOf = new Map();
  const notValues = new Set();
  new Visitor({
    ImportNamespaceSpecifier: ({ local }) => notValues.add(local),
    ImportSpecifier: ({ imported }) => notValues.add(imported),
    TSQualifiedName: ({ left }) => notValues.add(left),
    MemberExpression(node) {
      if (!node.computed) readOf.set(node.object, [node.property.name, ...(readOf.get(node) ?? [])]);
    },
    Identifier(node) {
      if (node.name === namespace && !notValues.has(node)) members.push(readOf.get(node)?.join('.') ?? EVERYTHING);
    },
  }).visit(program);
  return members;
}
