import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout } from './site.ts';

const dependenciesOf = (folder: string) =>
  Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).dependencies ?? {});

function installedFolder(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  if (from === dirname(from)) throw new Error(`${name} is not installed`);
  return installedFolder(name, dirname(from));
}

/** The names of Loadstar's dependencies, of theirs, and so on. */
function allDependencies(): string[] {
  const names = new Set<string>();
  const folders = new Set([checkout]);
  for (const folder of folders) {
    for (const name of dependenciesOf(folder)) {
      names.add(name);
      folders.add(installedFolder(name, folder));
    }
  }
  return [...names];
}

/**
 * A package that throws when any file of it is imported, in the place of each dependency that Astro does not need at
 * the site's root. Gives their files, and the lines for the site's package.json.
 */
export function decoys() {
  // A server needs Shiki only for Astro's <Code>.
  const neededByAstro = dependenciesOf(installedFolder('astro', checkout)).filter((name) => name !== 'shiki');
  const names = allDependencies().filter((name) => !neededByAstro.includes(name));
  const files = {};
  for (const name of names) {
    const exports = { '.': './index.js', './package.json': './package.json', './*': './index.js' };
    files[`decoys/${name}/package.json`] = JSON.stringify({ name, version: '0.0.0', exports });
    // It prints too, in case the error is caught.
    files[`decoys/${name}/index.js`] = `console.error('DECOY ${name}'); throw new Error('DECOY ${name}');`;
  }
  return { files, dependencies: Object.fromEntries(names.map((name) => [name, `file:decoys/${name}`])) };
}
