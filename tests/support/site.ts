import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort } from '../servers/listen.ts';
import { scratchFolder, writeFiles } from './files.ts';
import { run, start } from './process.ts';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** An Astro config. Each site has its own caches, although the sites share one `node_modules`. */
export function astroConfig(settings = '', imports = ''): string {
  // Vite leaves an installed Loadstar to Node, but a linked one only when told to. A worker has no Node to leave it to.
  const external = imports.includes('@astrojs/cloudflare') ? '' : "resolve: { external: ['@loadstar/dist'] }";
  const vite = `{ cacheDir: './cache/vite', ${external} }`;
  return `${imports}\nexport default { cacheDir: './cache', vite: ${vite}, ${settings} };`;
}

export const nodeAdapter = ["adapter: node({ mode: 'standalone' })", "import node from '@astrojs/node';"] as const;

/** An endpoint, `/<collection>.json`, that gives the data of each entry by its id. */
export function dump(collection: string) {
  return {
    [`src/pages/${collection}.json.js`]: `import { getCollection } from 'astro:content';
      export const GET = async () =>
        Response.json(Object.fromEntries((await getCollection('${collection}')).map((entry) => [entry.id, entry.data])));`,
  };
}

/** A page, `/<collection>/<id>/`, for each entry, with its content and its headings. */
export function pages(collection: string, imports = '', props = '') {
  return {
    [`src/pages/${collection}/[...id].astro`]: `---
import { getCollection, render } from 'astro:content';
${imports}
export const getStaticPaths = async () =>
  (await getCollection('${collection}')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { Content, headings } = await render(Astro.props.entry);
---
<nav>{headings.map((heading) => heading.slug).join(' ')}</nav><main><Content ${props} /></main>`,
  };
}

/** A real Astro site. Every command runs in a process of its own, as it does for a user. */
export function createSite(files, parent = join(checkout, 'tests', '.sites')) {
  const { root, remove } = scratchFolder(parent);
  writeFiles(root, {
    'package.json': '{ "type": "module", "private": true, "dependencies": { "astro": "*", "loadstar": "*" } }',
    'astro.config.mjs': astroConfig(),
    ...files,
  });
  const running: ReturnType<typeof start>[] = [];
  const launch = (args: string[], env?) => {
    const process_ = start(process.execPath, args, root, env);
    running.push(process_);
    return process_;
  };
  // The `astro dev` command may detach itself. The functions do not.
  const astro = (command: string, env?, inline = {}) =>
    launch(
      [
        '--input-type=module',
        '-e',
        `import * as astro from 'astro'; await astro.${command}(${JSON.stringify(inline)});`,
      ],
      env,
    );
  const listening = async (server: ReturnType<typeof start>) => {
    const [, url] = await server.printed(/(?:Local|listening on) +(http:\/\/127\.0\.0\.1:\d+)/);
    const text = async (path: string) => (await fetch(url + path)).text();
    return { ...server, url, text, json: async (path: string) => JSON.parse(await text(path)) };
  };
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  // Not 0, with which Astro 5 may come back from a restart on another port. It stays the same, since a change empties the store.
  let port: number | undefined;

  return {
    root,
    read,
    astro,
    write: (more) => writeFiles(root, more),
    json: (collection: string) => JSON.parse(read(`dist/${collection}.json`)),
    tryBuild: (env?) => astro('build', env).done,
    /** Gives the log, and throws it if the build fails. */
    async build(env?): Promise<string> {
      const { ok, log } = await astro('build', env).done;
      if (!ok) throw new Error(`The build failed:\n${log}`);
      return log;
    },
    async dev(env?) {
      port ??= await freePort();
      const server = await listening(astro('dev', env, { server: { host: '127.0.0.1', port } }));
      /** Astro restarts on the first change of its config, and misses the next. So it must not see a half-written file. */
      const restart = async (config = `${read('astro.config.mjs')}\n`) => {
        writeFiles(root, { 'next-config': config });
        const logged = server.log().length;
        renameSync(join(root, 'next-config'), join(root, 'astro.config.mjs'));
        await server.printed(new RegExp(`^.{${logged}}.*restart`, 'is'));
      };
      return { ...server, restart };
    },
    /** Starts the Node server that a build has made. */
    serve: (env?) => listening(launch(['dist/server/entry.mjs'], { HOST: '127.0.0.1', PORT: '0', ...env })),
    /** Checks the site's TypeScript files against the types that Astro generates. */
    async typecheck(): Promise<string> {
      writeFiles(root, {
        'tsconfig.json':
          '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "src"], "compilerOptions": { "types": ["node"] } }',
      });
      return run(process.execPath, [join(checkout, 'node_modules/typescript/bin/tsc'), '--noEmit'], root);
    },
    async remove() {
      await Promise.all(running.map((process_) => process_.stop('SIGKILL')));
      remove();
    },
  };
}
