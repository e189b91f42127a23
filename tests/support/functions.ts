import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './files.ts';
import { run } from './process.ts';

// Each script prints the answer to the path that it is given, in the folder of the function.
const HOSTS = {
  vercel: {
    folder: '.vercel/output/functions/_render.func',
    script: `import { readFileSync } from 'node:fs';
      import { createServer } from 'node:http';
      const { default: handler } = await import('./' + JSON.parse(readFileSync('.vc-config.json', 'utf8')).handler);
      const server = createServer(handler.fetch ? undefined : handler);
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      const request = new Request('http://127.0.0.1:' + server.address().port + process.argv[1]);
      console.log(await (await (handler.fetch ? handler.fetch(request) : fetch(request))).text());
      server.close();`,
  },
  netlify: {
    folder: '.netlify/v1/functions/ssr',
    script: `const { default: handler } = await import('./ssr.mjs');
      const request = new Request('http://127.0.0.1' + process.argv[1]);
      console.log(await (await handler(request, { ip: '127.0.0.1' })).text());`,
  },
};

/** A copy of the function that a build has made, away from the site, for as long as the test lives. */
export function deployFunction(siteRoot: string, host: string) {
  const { root, remove } = scratchFolder();
  onTestFinished(remove);
  cpSync(join(siteRoot, HOSTS[host].folder), root, { recursive: true, verbatimSymlinks: true });
  return {
    root,
    /** Gives the answer, with whatever the function has logged. */
    request: (path: string) => run(process.execPath, ['--input-type=module', '-e', HOSTS[host].script, path], root),
  };
}
