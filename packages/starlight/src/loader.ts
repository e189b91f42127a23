import { toJoinedLoader } from '@loadstar/core/internal/node';
import { documentsSource, type FileOptions } from '@loadstar/documents';
import { isNegation } from '@loadstar/documents/internal';
import type { Loader } from 'astro/loaders';
import { docsFormats } from './formats.ts';
import { starlightLayout } from './layout/layout.ts';
import { Pages } from './layout/pages.ts';
import { checkOptions, type Mount, type StarlightLoaderOptions } from './options.ts';
import { type SiteSettings, siteSettings } from './site-settings.ts';

/**
 * Loads Starlight's `docs` collection: `src/content/docs`, and any folders and repositories that are mounted beside it.
 * @example
 * const docs = defineCollection({
 *   loader: starlightLoader({ mount: { sdk: { base: 'packages/sdk/docs' } } }),
 *   schema: docsSchema(),
 * });
 */
export function starlightLoader(options: StarlightLoaderOptions = {}): Pick<Loader, 'name' | 'load'> {
  checkOptions(options);
  return {
    name: 'loadstar-starlight',
    // Where the docs are, and which locales they have, is known only once there is a site.
    async load(context) {
      return loaderFor(siteSettings(context.config), options).load.call(this, context);
    },
  };
}

function loaderFor(site: SiteSettings, options: StarlightLoaderOptions): Pick<Loader, 'load'> {
  const { mount: mounts = {}, formats: common = [], generateId, onInvalid, maxBytes, ...linkChecks } = options;
  const pages = new Pages(site);

  function sourceOf(files: FileOptions, mount?: Mount & { path: string }) {
    const formats = docsFormats([...(files.formats ?? []), ...common], mount !== undefined);
    const extensions = formats.flatMap((format) => format.extensions);
    if (site.hasMarkdoc && !files.from) extensions.push('.mdoc');
    // As in docsLoader(), a file whose name starts with `_` is no page, but one in such a folder is.
    // https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/loaders.ts
    const everyPage = `**/[^_]*.{${[...new Set(extensions)].map((extension) => extension.slice(1))}}`;
    const given = [files.pattern ?? []].flat();
    const pattern = given.every(isNegation) ? [everyPage, ...given] : given;
    const layout = starlightLayout({ site, pages, mount, mayBeEmpty: !mount && Object.keys(mounts).length > 0 });
    const source = documentsSource({ ...files, ...linkChecks, formats, pattern }, layout, 'build');
    return { ...source, settings: [source.settings, mount?.path] };
  }

  const local = sourceOf({ base: site.docsFolder, generateId });
  const mounted = Object.entries(mounts).map(([path, given]) => {
    const mount = { ...given, from: treeOf(given), path: path.replace(/^\/|\/$/g, '') };
    return sourceOf(mount, mount);
  });
  return toJoinedLoader([local, ...mounted], { onInvalid, maxBytes });
}

function treeOf({ from, allowMdx }: Mount): Mount['from'] {
  if (!from || from.remote === false || allowMdx === undefined) return from;
  return { ...from, open: (context) => from.open(context), remote: { ...from.remote, allowMdx } };
}
