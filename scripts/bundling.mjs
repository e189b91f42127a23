import { codeVersion } from './code-version.mjs';
import { innerNameOf, innerPackage } from './inner-package.mjs';
import { ownLibraries } from './libraries/plugin.mjs';

// Vite transforms all of this code each time that Astro starts. For a file with an empty source map it makes none of
// its own, which is a fifth of that time.
const EMPTY_SOURCE_MAP = `//# sourceMappingURL=data:application/json;base64,${btoa('{"version":3,"sources":[],"names":[],"mappings":""}')}`;

// <Prose> and `loadstar/query` need only these files of core. In a chunk of their own, they spare a site's build from
// bundling all of core and its dependencies into the pages.
const PAGE_CHUNK = {
  name: 'basics',
  test: /core.src.(errors.(loader-error|printing|wording)|query.compare|text.(boolean|draft|nesting|hash)|images.srcset|html.(escape|parse|tokens))\.ts$/,
};
// The same for the query language, which <Prose> does not need.
const QUERY_CHUNK = { name: 'query', test: /core.src.(query.[\w-]+|errors.suggest|text.paths)\.ts$/ };

/** What the single package `name` is built with, or without one the root package. */
export function bundling({ name, plugins = [] }) {
  return {
    deps: { neverBundle: [/^(astro|virtual):/, ...(name ? [/^@loadstar\//] : [])] },
    plugins: [
      ownLibraries({ name, innerName: innerNameOf(name), footer: EMPTY_SOURCE_MAP }),
      innerPackage(name),
      ...plugins,
    ],
    outputOptions: {
      codeSplitting: { groups: [PAGE_CHUNK, QUERY_CHUNK] },
      postFooter: ({ fileName }) => (fileName.endsWith('.js') ? EMPTY_SOURCE_MAP : ''),
    },
    define: { LOADSTAR_CODE_VERSION: JSON.stringify(codeVersion()) },
    fixedExtension: false,
    dts: true,
    checks: { bundlerTimings: false },
    logLevel: 'warn',
  };
}
