import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const packages = new URL('../packages/', import.meta.url);

export const packageNames = readdirSync(packages).filter((name) => existsSync(new URL(`${name}/src`, packages)));

function sourcesOf(...entries) {
  return packageNames
    .flatMap((name) =>
      entries.map((entry) => ({ name, entry, path: fileURLToPath(new URL(`${name}/src/${entry}.ts`, packages)) })),
    )
    .filter(({ path }) => existsSync(path));
}

/** The source file behind each public entry point. */
export const entryPoints = sourcesOf('index', 'live');

/** What only Loadstar's own packages import. The root package has no need to export it. */
export const internalEntryPoints = sourcesOf('internal', 'internal-node', 'internal-pages');

/** All that is built: the entry points, the command, and what the integration has Astro load. */
export const bundles = [
  ...entryPoints,
  ...sourcesOf('bin', 'toolbar', 'middleware', 'preview-middleware', 'thin-content'),
  ...sourcesOf('live/pipeline', 'live/highlighter', 'live/image-route', 'live/image-endpoint'),
];
