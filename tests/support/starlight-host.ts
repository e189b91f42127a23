import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createHost } from './host.ts';

/** The in-process host, for a site whose Starlight has these settings, in the form in which it gives them to pages. */
export function starlightHost(files = {}, starlight = {}, astro = {}) {
  const settings = { defaultLocale: { lang: 'en' }, editLink: {}, lastUpdated: false, ...starlight };
  const plugin = {
    name: 'vite-plugin-starlight-user-config',
    load: () => `export default ${JSON.stringify(settings)}`,
  };
  const host = createHost(files, { build: {}, integrations: [], vite: { plugins: [plugin] }, ...astro });
  host.context.collection = 'docs';
  host.context.config.srcDir = pathToFileURL(join(host.root, 'src/'));
  return host;
}
