import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, join, resolve, sep } from 'node:path';
import { importLazily } from '../astro/lazy-import.ts';

const SCRIPTS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'];
const DATA = ['.json', '.jsonc', '.yaml', '.yml', '.toml'];

// These find more than a script imports, such as a grammar that it reads. One file too many costs only a render.
const RELATIVE_PATH = /['"\x60](\.\.?\/[^'"\x60\n]*)['"\x60]/g;
const IMPORTED_NAME = /\b(?:from|import|require)\s*\(?\s*['"]([^'".\s][^'"\s]*)['"]/g;
const COMPUTED_IMPORT = /\b(?:import|require)\s*\(\s*['"\x60](\.\.?\/[^'"\x60$\n]*)(?:\$\{|['"]\s*\+)/g;
const READ_FILE = /\breadFile(?:Sync)?\([^'"\x60)\n]*['"\x60]([^'"\x60\n]+)['"\x60]/g;

/** The paths that an alias of the site's may stand for. */
export type ResolveAlias = (name: string, importer: string) => Promise<string[]>;

/**
 * These scripts, and all of the site's own code and data that they reach, with the text of each. That takes in a
 * package of the same workspace, since no lockfile follows its edits.
 */
export async function codeFiles(
  scripts: string[],
  root: string,
  resolveAlias: ResolveAlias,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  const seenPackages = new Set<string>();
  const waiting = new Set(scripts.filter(isFile));

  for (const file of waiting) {
    const text = readFileSync(file, 'utf8');
    texts.set(file, text);
    if (!SCRIPTS.includes(extname(file))) continue;
    const paths = [...text.matchAll(RELATIVE_PATH)].map(([, path = '']) => resolve(dirname(file), path));
    for (const [, start = ''] of text.matchAll(COMPUTED_IMPORT)) paths.push(...pathsStarting(start, dirname(file)));
    for (const [, path = ''] of text.matchAll(READ_FILE)) {
      for (const read of [resolve(root, path), resolve(dirname(file), path)].filter(isFile)) waiting.add(read);
    }
    for (const [, name = ''] of text.matchAll(IMPORTED_NAME)) {
      const folder = packageFolder(name, dirname(file));
      if (!folder) paths.push(...(await resolveAlias(name, file)));
      else if (!seenPackages.has(folder)) paths.push(...(await ownFilesOf(folder, name)));
      if (folder) seenPackages.add(folder);
    }
    for (const path of paths) {
      const found = spellingsOf(path).find(isFile);
      if (found && [...SCRIPTS, ...DATA].includes(extname(found))) waiting.add(found);
    }
  }
  return texts;
}

/** `folder`, and each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** Sorted, and none if there is no such folder. */
export function namesIn(folder: string): string[] {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder).sort() : [];
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** An import may leave out the extension, or name a TypeScript file by the JavaScript that it would become. */
function spellingsOf(path: string): string[] {
  const endings = [...SCRIPTS, '.json'];
  const asTypeScript = path.replace(/js(x?)$/, 'ts$1');
  return [path, asTypeScript, ...endings.map((end) => path + end), ...endings.map((end) => join(path, `index${end}`))];
}

/** All that an import such as `./plugins/${name}.js` may mean. */
function pathsStarting(start: string, from: string): string[] {
  const cut = start.lastIndexOf('/') + 1;
  const folder = resolve(from, start.slice(0, cut));
  return namesIn(folder)
    .filter((name) => name.startsWith(start.slice(cut)))
    .map((name) => join(folder, name));
}

function packageFolder(name: string, from: string): string | undefined {
  const packageName = name.split('/', name.startsWith('@') ? 2 : 1).join('/');
  const manifests = foldersUpFrom(from).map((folder) => join(folder, 'node_modules', packageName, 'package.json'));
  const manifest = manifests.find(isFile);
  return manifest && realpathSync(dirname(manifest));
}

async function ownFilesOf(folder: string, name: string): Promise<string[]> {
  // Each key has Loadstar's `CODE_VERSION` already.
  if (/^@?loadstar(\/|$)/.test(name)) return [];
  if (folder.split(sep).includes('node_modules')) return [join(folder, 'package.json')];
  const { globSync } = await importLazily(() => import('tinyglobby'), 'tinyglobby', import.meta.url);
  const pattern = `**/*{${[...SCRIPTS, ...DATA]}}`;
  return globSync(pattern, { cwd: folder, absolute: true, ignore: ['**/node_modules/**'] }).sort();
}
