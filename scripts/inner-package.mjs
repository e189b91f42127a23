import { readFileSync } from 'node:fs';
import { libraryExports } from './libraries/plugin.mjs';

// Each `dist/` has a package.json of its own, and so can import its own files by that package's name. Vite takes it for
// another package. In a sync and under `astro dev`, it leaves such an import to Node. In a build, it cannot find that
// package from the site's root, and so bundles it.

/** That name, for the single package `name`, or without one for the root package. */
export function innerNameOf(name) {
  return name ? `@loadstar/${name}-dist` : '@loadstar/dist';
}

/** A plugin of the bundler that writes that package.json. */
export function innerPackage(name) {
  const outer = new URL(name ? `../packages/${name}/package.json` : '../package.json', import.meta.url);
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(readFileSync(outer, 'utf8'));
  const manifest = {
    name: innerNameOf(name),
    private: true,
    type: 'module',
    // A copy may set its library up when it is imported. Vite 8 looks for this in the outer package.json.
    sideEffects: ['./libraries/copied/*'],
    exports: { './*': './*', ...libraryExports() },
    // Vite excuses a missing optional peer only if the package.json nearest to its importer lists it.
    peerDependencies,
    peerDependenciesMeta,
  };
  return {
    name: 'inner-package',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'package.json', source: `${JSON.stringify(manifest, null, 2)}\n` });
    },
  };
}
