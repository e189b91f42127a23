// When Vite bundles a site's server, it bundles our code, but leaves every import that the site's root can resolve as
// it is. The server then gets the site's version of that library, and the same goes for the library's own imports.
//
// So the built code names no dependency. It imports `<inner name>/library/<file>`, which no site's root can resolve,
// and which the inner package.json maps to a file in one of these folders of `dist/libraries`:
//
//   copied/     The library with all that it imports, bundled when we build. This is the usual case.
//   installed/  A re-export of the dependency itself. A worker's bundler leaves no import for later, so it finds our
//               version, and picks the library's build for that platform.
//   deferred/   For a library that cannot be copied: has Node import its `installed/` file when the server runs.
import { readFileSync } from 'node:fs';
import { packageNames } from '../entry-points.mjs';
import { copiesOf } from './copies.mjs';
import { importedLibraries } from './imports.mjs';
import { narrowReexport, reexport } from './reexports.mjs';

const NOT_COPIED = [
  // A second copy would refuse the classes of a user's extensions.
  '@asciidoctor/core',
  // It requires each language by a path that it computes.
  'prismjs',
  // Its grammars are 10 MB, and some of them are GPL.
  'shiki',
];

const libraries = importedLibraries();

const isCopied = ({ dependency }) => !NOT_COPIED.includes(dependency);

/** The `exports` that the inner package.json needs. Only Vite and other bundlers ask for `module`. */
export function libraryExports() {
  const outsideNode = (path) => ({ workerd: path, browser: path });
  const exports = { './library/*': { ...outsideNode('./libraries/installed/*'), default: './libraries/copied/*' } };
  for (const { file } of libraries.filter((library) => !isCopied(library))) {
    const installed = `./libraries/installed/${file}`;
    const deferred = `./libraries/deferred/${file}`;
    exports[`./library/${file}`] = { ...outsideNode(installed), module: deferred, default: installed };
  }
  return exports;
}

/** A plugin of the bundler, for the single package `name`, or without one for the root package. */
export function ownLibraries({ name, innerName, footer }) {
  const used = libraries.filter(({ packages }) => !name || packages.has(name));
  return {
    name: 'own-libraries',
    resolveId: {
      order: 'pre',
      handler(specifier, importer) {
        const library = used.find((one) => one.specifier === specifier);
        if (library && !importer.endsWith('.d.ts'))
          return { id: `${innerName}/library/${library.file}`, external: true };
      },
    },
    async generateBundle() {
      for (const [path, text] of Object.entries(await libraryFiles(used, name))) {
        const source = `${text}\n${path.endsWith('.js') ? footer : ''}`;
        this.emitFile({ type: 'asset', fileName: `libraries/${path}`, source });
      }
    },
  };
}

async function libraryFiles(used, name) {
  const files = {};
  const toCopy = {};
  for (const library of used) {
    const { file, specifier, packages } = library;
    files[`installed/${file}`] = await reexport(library, specifier);
    // Single packages share the copies of core, so that a site loads each library once. Those hold only what this
    // version uses, which is why the packages depend on each other's exact version.
    const isInCore = name && name !== 'core' && packages.has('core');
    if (!isCopied(library)) files[`deferred/${file}`] = await deferredImport(library, name);
    else if (isInCore) toCopy[file] = await reexport(library, publicPath('core', `copied/${file}`));
    else toCopy[file] = await narrowReexport(library);
  }

  // With pnpm, a server can reach only the packages that the site lists. So each passes on those that it builds on.
  for (const library of name ? libraries.filter((one) => !isCopied(one)) : []) {
    const path = `installed/${library.file}`;
    const owner = [...library.packages].find((one) => buildsOn(name, one));
    if (owner) files[path] ??= await reexport(library, publicPath(owner, path));
  }

  if (Object.keys(toCopy).length === 0) return files;
  for (const [file, text] of Object.entries(await copiesOf(toCopy))) files[`copied/${file}`] = text;
  return files;
}

function publicPath(name, path) {
  return `${name ? `@loadstar/${name}` : 'loadstar'}/internal/libraries/${path}`;
}

function buildsOn(name, other) {
  const manifest = JSON.parse(readFileSync(new URL(`../../packages/${name}/package.json`, import.meta.url), 'utf8'));
  return `@loadstar/${other}` in manifest.dependencies;
}

// Bundlers do not follow an import of a constant. The file tracing of Vercel and Netlify does.
async function deferredImport({ specifier, file }, name) {
  const routes = [name, ...packageNames.filter((other) => name && buildsOn(other, name))];
  const constants = routes.map((route, index) => `const route${index} = '${publicPath(route, `installed/${file}`)}';`);
  const [first, ...others] = routes.map((_, index) => `import(/* @vite-ignore */ route${index})`);
  const names = Object.keys(await import(specifier)).filter((one) => one !== 'default' && one !== 'module.exports');
  return [
    ...constants,
    `const library = await ${first}${others.map((other) => `.catch(() => ${other})`).join('')};`,
    `export const { ${names.join(', ')} } = library;`,
    'export default library.default;',
  ].join('\n');
}
