import { cpSync, existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { decoys } from '../support/decoys.ts';
import { EXPECTED, everyLoaderSite, PEERS, sectionsOf } from '../support/every-loader-site.ts';
import { scratchFolder } from '../support/files.ts';
import { deployFunction } from '../support/functions.ts';
import { npmInstall, pack } from '../support/packed.ts';
import { run } from '../support/process.ts';
import { createSite } from '../support/site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
const tarballs = await pack(scratch.root);
const sources = await everyLoaderSite();
afterAll(sources.close);

const VERSIONS = {
  7: { astro: '7', node: '11', netlify: '8', vercel: '11' },
  5: { astro: '5.18', node: '9' },
};
const STATIC_FILES = { node: 'dist/client', netlify: 'dist', vercel: '.vercel/output/static' };

// As the manual has it for pnpm, the site lists neither `core` nor `documents`, which the others build on.
const SINGLES = [
  'asciidoc',
  'components',
  'feed',
  'github',
  'html',
  'i18n',
  'integration',
  'json',
  'org',
  'query',
  'table',
];

// Real libraries, whose own dependencies are other versions of ours. An extension needs our very copy of Asciidoctor.
const libraries = () => ({
  dependencies: { cheerio: '1', '@asciidoctor/core': '4' },
  files: {
    'asciidoc.config.mjs': `import { Postprocessor } from '@asciidoctor/core';
      class Stamp extends Postprocessor { process(document, html) { return html + '<p>Stamped</p>'; } }
      export default { extensions: [(registry) => { registry.postprocessor(Stamp); }] };`,
  },
});

// A run is an adapter, or `dev`. With a `+` it has the integration.
const adapterOf = (name: string) => name.replace('+', '').replace('dev', 'node');
const EVERY_ADAPTER = ['node', 'node+', 'netlify', 'netlify+', 'vercel', 'vercel+'];
const SITES = [
  { scope: 'loadstar', manager: 'npm', astro: 7, neighbours: decoys, runs: [...EVERY_ADAPTER, 'dev'] },
  { scope: 'loadstar', manager: 'pnpm', astro: 7, neighbours: decoys, runs: [...EVERY_ADAPTER, 'dev+'] },
  { scope: '@loadstar', manager: 'pnpm', astro: 7, neighbours: decoys, runs: ['node+', 'vercel', 'dev'] },
  { scope: '@loadstar', manager: 'npm', astro: 5, neighbours: decoys, runs: ['node', 'dev+'] },
  { scope: 'loadstar', manager: 'npm', astro: 7, neighbours: libraries, runs: ['node', 'vercel+'] },
];

describe.each(SITES)(
  '$scope with $manager on Astro $astro, in a site with $neighbours.name',
  ({ scope, manager, astro, neighbours, runs }) => {
    const without = scope === 'loadstar' ? [] : ['documents'];
    const shipped = neighbours === libraries ? ['content', 'asciidoc.config.mjs'] : ['content'];
    let site: ReturnType<typeof createSite>;

    beforeAll(async () => {
      const { files, dependencies } = neighbours();
      const spec = (name: string) => [name, `file:${tarballs[name]}`];
      const listed = scope === 'loadstar' ? ['loadstar'] : SINGLES.map((name) => `@loadstar/${name}`);
      const bases = Object.fromEntries(scope === 'loadstar' ? [] : ['@loadstar/core', '@loadstar/documents'].map(spec));
      const ours = { ...Object.fromEntries(listed.map(spec)), ...(manager === 'npm' && bases) };
      const adapters = runs.map(adapterOf).map((name) => [`@astrojs/${name}`, VERSIONS[astro][name]]);
      const all = { astro: VERSIONS[astro].astro, ...Object.fromEntries(adapters), ...PEERS, ...dependencies, ...ours };
      site = createSite(
        {
          ...sources.files(scope, without),
          ...files,
          'package.json': JSON.stringify({ type: 'module', private: true, dependencies: all }),
          'pnpm-workspace.yaml': JSON.stringify({ overrides: bases, strictDepBuilds: false }),
        },
        tmpdir(),
      );
      // Without `--install-links` a decoy would be a link, which Vite takes for the site's own source.
      if (manager === 'npm') await npmInstall(site.root, '--install-links');
      else await run('pnpm', ['install', '--prefer-offline', '--no-frozen-lockfile'], site.root);
      return () => site.remove();
    });

    function configure(adapter: string, hasIntegration: boolean): void {
      site.write({
        'astro.config.mjs': `import adapter from '@astrojs/${adapter}';
          ${hasIntegration ? `import loadstar from '${scope}/integration';` : ''}
          export default {
            adapter: adapter(${adapter === 'node' ? "{ mode: 'standalone' }" : ''}),
            devToolbar: { enabled: false },
            integrations: [${hasIntegration ? `loadstar({ include: ${JSON.stringify(shipped)} })` : ''}],
            ${astro === 5 ? 'experimental: { liveContentCollections: true },' : ''}
          };`,
      });
    }

    function expectEveryLoader(page: string): void {
      const expected = Object.entries(EXPECTED).filter(([name]) => !without.includes(name));
      expect(page).not.toContain('DECOY');
      expect(sectionsOf(page), page.slice(-1000)).toEqual(
        Object.fromEntries(expected.map(([name, pattern]) => [name, expect.stringMatching(pattern)])),
      );
      expect(page.includes('Stamped')).toBe(neighbours === libraries);
    }

    async function requestFromServer(server): Promise<string> {
      onTestFinished(() => server.stop('SIGKILL'));
      return (await server.text('/live')) + server.log();
    }

    test.each(runs)('every loader, <Prose> and renderToHtml work: %s', async (name) => {
      const [host, hasIntegration] = [name.replace('+', ''), name.endsWith('+')];
      for (const folder of ['.netlify', '.vercel']) rmSync(join(site.root, folder), { recursive: true, force: true });
      configure(adapterOf(name), hasIntegration);
      if (host === 'dev') {
        const dev = await site.dev();
        expectEveryLoader(await requestFromServer(dev));
        return expectEveryLoader(await dev.text('/built'));
      }

      expect(await site.build()).not.toContain('DECOY');
      expectEveryLoader(site.read(`${STATIC_FILES[host]}/built/index.html`));
      if (host === 'node') return expectEveryLoader(await requestFromServer(await site.serve()));

      const deployed = deployFunction(site.root, host);
      // A path that the adapter's file tracer can work out would have it ship the whole project.
      expect(existsSync(join(deployed.root, 'astro.config.mjs'))).toBe(false);
      for (const path of hasIntegration ? [] : shipped)
        cpSync(join(site.root, path), join(deployed.root, path), { recursive: true });
      expectEveryLoader(await deployed.request('/live'));
    });
  },
);
