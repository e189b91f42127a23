import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '@loadstar/core/internal/node';

/** What the site's live loaders may have a use for. The server carries nothing else. */
export interface Needs {
  markdown: boolean;
  /** Files, and so images beside them and links between them. */
  files: boolean;
}

const EXTENSIONS = ['.mjs', '.js', '.mts', '.ts'];
const IMPORT = /\b(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const OUR_PACKAGE = /^@?loadstar\/(\w+)/;
const MAKES_NO_LOADER = /^(astro|zod|node|unstorage)([:/]|$)/;

/** What each of our packages needs when the config does not say "markdown". Any other package may need all. */
const PACKAGES: Record<string, Needs> = {
  core: { markdown: false, files: false },
  html: { markdown: false, files: false },
  json: { markdown: false, files: false },
  feed: { markdown: false, files: false },
  github: { markdown: true, files: false },
  table: { markdown: false, files: true },
  asciidoc: { markdown: false, files: true },
  org: { markdown: false, files: true },
};
const ALL: Needs = { markdown: true, files: true };

/** The paths at which Astro looks for the live config, in its order. */
export function liveConfigPaths(srcDir: URL): string[] {
  return EXTENSIONS.map((extension) => fileURLToPath(new URL(`live.config${extension}`, srcDir)));
}

/**
 * `undefined` if the site has no live config. Routes must be declared before any module can run, so this goes by the
 * text, and where in doubt says yes.
 */
export function needsOf(srcDir: URL): Needs | undefined {
  const { texts, packages } = readLiveConfig(srcDir);
  if (texts.length === 0) return undefined;
  const found = packages.map((specifier) => PACKAGES[OUR_PACKAGE.exec(specifier)?.[1] ?? ''] ?? ALL);
  return {
    markdown: texts.some((text) => /markdown/i.test(text)) || found.some((one) => one.markdown),
    files: found.some((one) => one.files),
  };
}

/** Whether a live loader may have `drafts: 'preview'`. Another's package, or an alias, may make any loader. */
export function mayPreview(srcDir: URL): boolean {
  const { texts, packages } = readLiveConfig(srcDir);
  return texts.some((text) => text.includes('preview')) || packages.some((name) => !OUR_PACKAGE.test(name));
}

/** The live config and the site's modules that it imports, and the names of all else that may make a loader. */
function readLiveConfig(srcDir: URL): { texts: string[]; packages: string[] } {
  const files = new Set(liveConfigPaths(srcDir).filter(isFile).slice(0, 1));
  const texts: string[] = [];
  const packages: string[] = [];
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    texts.push(text);
    for (const [, specifier = ''] of text.matchAll(IMPORT)) {
      const local = specifier.startsWith('.') ? moduleAt(resolve(dirname(file), specifier)) : undefined;
      if (local) files.add(local);
      else if (!MAKES_NO_LOADER.test(specifier)) packages.push(specifier);
    }
  }
  return { texts, packages };
}

function moduleAt(path: string): string | undefined {
  const stems = [path.replace(/\.m?js$/, ''), `${path}/index`];
  return [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))].find(isFile);
}
