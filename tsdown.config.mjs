import { defineConfig } from 'tsdown';
import { bundling } from './scripts/bundling.mjs';
import { bundles } from './scripts/entry-points.mjs';
import { viteEntries } from './scripts/vite-entries.mjs';

// The root package: every package in one `dist/`, with `@loadstar/*` resolved through the `paths` of tsconfig.json.
export default defineConfig({
  entry: Object.fromEntries(bundles.map(({ name, entry, path }) => [`${name}/${entry}`, path])),
  ...bundling({ plugins: [viteEntries] }),
});
