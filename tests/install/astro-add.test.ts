import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/files.ts';
import {
  checkMdxAfterFailedStart,
  checkMdxBuilds,
  checkMdxInDev,
  notePath,
  tinyFramework,
  writeMdxSite,
} from '../support/mdx-site.ts';
import { npmInstall } from '../support/packed.ts';
import { run } from '../support/process.ts';
import { serveJson } from '../support/serve.ts';
import { checkout, createSite } from '../support/site.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
await run('pnpm', ['pack', '--ignore-scripts', '--pack-destination', scratch.root], checkout);
const tarball = join(scratch.root, readdirSync(scratch.root)[0]);
const manifest = JSON.parse(await run('tar', ['-xOzf', tarball, 'package/package.json'], checkout));

const registry = (await run('npm', ['config', 'get', 'registry'], tmpdir())).trim().replace(/\/$/, '');

/** A registry on loopback that has this one package, and sends npm to the usual registry for its dependencies. */
function serveRegistry() {
  return serveJson((url, request, response) => {
    const latest = { ...manifest, dist: { tarball: `http://${request.headers.host}/loadstar/-/loadstar.tgz` } };
    const replies = {
      '/loadstar': {
        name: 'loadstar',
        'dist-tags': { latest: latest.version },
        versions: { [latest.version]: latest },
      },
      '/loadstar/latest': latest,
      '/loadstar/-/loadstar.tgz': readFileSync(tarball),
    };
    // `astro add` first asks whether there is an official `@astrojs/loadstar`.
    if (url.pathname.includes('loadstar')) return replies[url.pathname] ?? response.writeHead(404).end();
    return response.writeHead(307, { location: registry + url.pathname }).end();
  });
}

const remark = { imports: '', markdown: `{ remarkPlugins: [${notePath}] }` };
const satteri = {
  imports: "import { fileURLToPath } from 'node:url';\nimport { satteri } from '@astrojs/markdown-satteri';",
  markdown: `{ processor: satteri({ mdastPlugins: [{ name: 'note', image(_, { data, fileURL }) {
    data.astro.frontmatter.seen = fileURLToPath(fileURL);
  } }] }) }`,
};

describe.each([
  ['7', '8', satteri],
  ['6', '6', remark],
  ['5.18', '4', remark],
])('on Astro %s', (astro, mdx, { imports, markdown }) => {
  let site: ReturnType<typeof createSite>;
  let added: string;
  beforeAll(async () => {
    site = createSite({ 'package.json': '{ "type": "module", "private": true }' }, tmpdir());
    await npmInstall(site.root, `astro@${astro}`, `@astrojs/mdx@${mdx}`);
    return () => site.remove();
  });

  test('`astro add loadstar` installs the package and puts it in the config', async () => {
    site.write({
      'astro.config.mjs': `import { defineConfig } from 'astro/config';\nimport mdx from '@astrojs/mdx';\n${imports}
const tiny = ${tinyFramework};
export default defineConfig({ integrations: [tiny, mdx()], markdown: ${markdown} });`,
    });
    const env = { npm_config_registry: (await serveRegistry()).url, npm_config_audit: 'false' };
    await run(join(site.root, 'node_modules/.bin/astro'), ['add', 'loadstar', '--yes'], site.root, env);
    added = site.read('astro.config.mjs');
    expect(added).toMatch(/^import loadstar from ['"]loadstar['"];$.*\[tiny, mdx\(\), loadstar\(\)\]/ms);
    expect(JSON.parse(site.read('package.json')).dependencies.loadstar).toBe(`^${manifest.version}`);
  });

  describe.each(['mdx(), loadstar()', 'loadstar(), mdx()'])('with %s', (order) => {
    const fill = () => {
      site.write({ 'astro.config.mjs': added.replace('mdx(), loadstar()', order) });
      return writeMdxSite(site);
    };
    test('MDX is built in place', () => {
      fill();
      return checkMdxBuilds(site);
    });
    test('MDX follows its links under astro dev', () => {
      // One order starts as a new checkout does, and the other with what Astro has generated.
      if (order.startsWith('mdx')) rmSync(join(site.root, '.astro'), { recursive: true, force: true });
      return checkMdxInDev(site, fill());
    });
  });

  test('a dev server whose first load fails still shows the MDX and the images that it has stored', () => {
    site.write({ 'astro.config.mjs': added });
    writeMdxSite(site);
    return checkMdxAfterFailedStart(site);
  });
});
