import { entryPoints } from './entry-points.mjs';
import { innerNameOf } from './inner-package.mjs';

// Astro has Vite transform every package that names Astro as a peer, anew on each start. For Loadstar that takes
// 0.2 s, and is of no use to a loader. So Vite, which asks for the `module` condition, is given a file of one line that
// imports the real one by the name of the inner package, which Vite leaves to Node.
const NAME = innerNameOf();

// These import Astro's virtual modules, which only Vite can resolve, or are not loaded through Vite at all.
const DIRECT = ['cli', 'components', 'integration', 'query'];

const forwarded = entryPoints.filter(({ name }) => !DIRECT.includes(name));

/** What the root package's `exports` must hold for an entry point. */
export function exportOf({ name, entry }) {
  const file = `${name}/${entry}.js`;
  return DIRECT.includes(name) ? `./dist/${file}` : { module: `./dist/vite/${file}`, default: `./dist/${file}` };
}

/** A plugin of the bundler that writes those files. */
export const viteEntries = {
  name: 'vite-entries',
  generateBundle() {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source: `${source}\n` });
    for (const { name, entry } of forwarded)
      emit(`vite/${name}/${entry}.js`, `export * from '${NAME}/${name}/${entry}.js';`);
  },
};
