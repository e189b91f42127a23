import { type GithubTreeOptions, githubTree } from '@loadstar/github';
import { serveGithub } from '../../../tests/support/github.ts';
import { starlightHost } from '../../../tests/support/starlight-host.ts';
import { starlightLoader } from '../src/index.ts';

export const TWO_LOCALES = { locales: { root: { lang: 'en' }, de: { lang: 'de' } } };

export const page = (title: string, body = '', fields = '') => `---\ntitle: ${title}\n${fields}---\n${body}\n`;

export function under(folder: string, files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

export const hrefsIn = (html: string) => [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href);

/** Loads `files` from a folder that is mounted at `sdk`. */
export function loadMounted(files, starlight?, astro?) {
  return starlightHost(under('sdk', files), starlight, astro).load(
    starlightLoader({ mount: { sdk: { base: 'sdk' } } }),
  );
}

/** The repository acme/sdk, whose `docs` folder `mountOf` mounts. */
export async function serveSdk(files, more = {}) {
  const served = await serveGithub([{ name: 'acme/sdk', files, ...more }]);
  const mountOf = (tree: Partial<GithubTreeOptions> = {}, mount = {}) =>
    starlightLoader({
      mount: { sdk: { from: githubTree({ repo: 'acme/sdk', ...served.REST, ...tree }), base: 'docs', ...mount } },
    });
  return { ...served, mountOf, web: `${served.server.url}/acme/sdk` };
}
