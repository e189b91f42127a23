import nodePath from 'node:path';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { licenseNotices } from './licenses.mjs';

// Node and a site's bundler both read one long string much faster than the literals of a table.
const jsonAsText = {
  name: 'json-as-text',
  transform: {
    filter: { moduleType: ['json'] },
    handler: (json) => ({ code: `module.exports = JSON.parse(${JSON.stringify(json)});`, moduleType: 'js' }),
  },
};

// The file tracer of Vercel and Netlify works out the paths that a site's own chunks make with `node:path` and
// `process.cwd()`, and ships what they lead to. For a library's paths, that is the whole project, `.env` included.
// So the copies reach both in a way that the tracer does not see through.
const HIDDEN_PATH = '\0hidden-path';
const hiddenPaths = {
  name: 'hidden-paths',
  resolveId: {
    order: 'pre',
    handler: (id, importer) => (['path', 'node:path'].includes(id) && importer !== HIDDEN_PATH ? HIDDEN_PATH : null),
  },
  load(id) {
    if (id !== HIDDEN_PATH) return null;
    return `import visible from 'node:path';
      const path = Object(visible);
      export const { ${Object.keys(nodePath).join(', ')} } = path;
      export default path;`;
  },
  renderChunk: (code) => code.replace(/(?<![.\w$])process(\$\d+)?\.cwd\(\)/g, 'globalThis.process.cwd()'),
};

/** Bundles each module of `sources`, given by its file name, with all that it imports. Gives the text of each file. */
export async function copiesOf(sources) {
  // No such files exist. Their place makes their imports resolve to the root's dependencies.
  const pathOf = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));
  const texts = new Map(Object.entries(sources).map(([file, text]) => [pathOf(file), text]));
  const bundle = await rolldown({
    input: Object.fromEntries(Object.keys(sources).map((file) => [file, pathOf(file)])),
    platform: 'node',
    tsconfig: false,
    external: [/^@loadstar\//],
    plugins: [
      { name: 'sources', resolveId: (id) => (texts.has(id) ? id : null), load: (id) => texts.get(id) },
      jsonAsText,
      hiddenPaths,
    ],
    onLog(level, log, report) {
      // An import that is left unresolved would be the site's to resolve.
      report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
    },
    checks: { bundlerTimings: false },
    experimental: { attachDebugInfo: 'none' },
  });
  const { output } = await bundle.generate({
    entryFileNames: '[name]',
    chunkFileNames: 'shared-[hash].js',
    // A site's bundler needs the annotations to leave out what the site does not use.
    comments: { legal: true, annotation: true, jsdoc: false },
  });
  await bundle.close();

  const files = Object.fromEntries(output.map(({ fileName, code }) => [fileName, code]));
  const copied = output.flatMap(({ moduleIds }) => moduleIds).filter((id) => id.includes('node_modules'));
  if (copied.length > 0) files['LICENSES.txt'] = licenseNotices(copied);
  return files;
}
