import { defineConfig } from 'tsdown';
import { bundling } from './scripts/bundling.mjs';
import { bundles, internalEntryPoints, packageNames } from './scripts/entry-points.mjs';

// Each package by itself, as `@loadstar/<name>`, importing the others by name.
export default defineConfig(
  packageNames.map((name) => ({
    entry: Object.fromEntries(
      [...bundles, ...internalEntryPoints]
        .filter((point) => point.name === name)
        .map(({ entry, path }) => [entry, path]),
    ),
    outDir: `packages/${name}/dist`,
    ...bundling({ name }),
  })),
);
