import { codeVersion } from './code-version.mjs';

// Vite transforms all of this code each time that Astro starts. For a file with an empty source map it makes none of
// its own, which is a fifth of that time.
const EMPTY_SOURCE_MAP = `//# sourceMappingURL=data:application/json;base64,${btoa('{"version":3,"sources":[],"names":[],"mappings":""}')}`;

// <Prose> and `loadstar/query` need only these files of core. In a chunk of their own, they spare a site's build from
// bundling all of core and its dependencies into the pages.
const PAGE_CHUNK = {
  name: 'basics',
  test: /core.src.(errors.(loader-error|printing|wording)|content.(nesting|escape|srcset|hash|html.(parse|quick-parser)))\.ts$/,
};

/** What the root package and the single packages are built with. `external` stays an import. */
export function bundling(...external) {
  return {
    deps: { neverBundle: [/^(astro|virtual):/, ...external] },
    // A site's server bundle resolves `zod` from the site's root, where Astro 5 puts Zod 3. That has `zod/v4` too.
    outputOptions: {
      codeSplitting: { groups: [PAGE_CHUNK] },
      paths: { zod: 'zod/v4' },
      postFooter: ({ fileName }) => (fileName.endsWith('.js') ? EMPTY_SOURCE_MAP : ''),
    },
    define: { LOADSTAR_CODE_VERSION: JSON.stringify(codeVersion()) },
    fixedExtension: false,
    dts: true,
    checks: { bundlerTimings: false },
    logLevel: 'warn',
  };
}
