import { type Data, LoaderError, type TreeRepository } from '@loadstar/core';
import type { Document, DocumentEntry, Layout, LayoutContext } from '@loadstar/documents';
import { repositoryLinks } from '../github-style/links.ts';
import type { Mount } from '../options.ts';
import type { SiteSettings } from '../site-settings.ts';
import { folderRepository } from './folder-repository.ts';
import { joinPath } from './locales.ts';
import { repositoryFields, titleFromPath, withTitle } from './page-data.ts';
import type { Pages } from './pages.ts';
import { localPlaces, mountedPlaces } from './place.ts';
import { publication } from './publication.ts';
import { sanitizeFields } from './remote-fields.ts';

const UNSAFE_FIELD =
  'is left out, since it could run a script. If you trust these files, set `sanitize: false` in `from`.';

type NamedMount = Mount & { path: string };

interface Part {
  site: SiteSettings;
  pages: Pages;
  /** `undefined` for `src/content/docs`. */
  mount: NamedMount | undefined;
  mayBeEmpty: boolean;
}

/** The layout of one part of a docs site: its own folder, or a mount. */
export function starlightLayout({ site, pages, mount, mayBeEmpty }: Part): Layout<unknown> {
  const register = pages.addSource();
  return {
    name: 'starlight',
    options: {},
    mayBeEmpty,
    async open(context) {
      const { documents } = context;
      // MDX that is not allowed gets an error of its own.
      if (!mount?.from || mount.from.remote === false || mount.from.remote?.allowMdx) checkIntegration(context);
      const repository = mount && (await repositoryOf(mount, site, context));
      const entries = mount
        ? await mountedEntries(mount, site, context, repository)
        : await localEntries(site, context);
      const inRepository = mount && repositoryLinks(documents, repository ?? { pathOf: (path) => path, urlOf() {} });
      return {
        place: () => entries,
        publish: (valid) => publication(valid, { site, pages, register, context, inRepository }),
      };
    },
  };
}

// Without the integration, MDX that has to change is compiled from a copy, which Starlight does not take for a page.
// https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/integrations/markdown-processor.ts
function checkIntegration({ site, documents, files }: LayoutContext): void {
  const mdx = documents.find(({ format }) => format.name === 'mdx');
  if (!mdx || site?.integration) return;
  const message = `The starlight loader needs loadstar() in the Astro config for MDX, such as ${files.describe(mdx.path)}`;
  throw new LoaderError('INVALID_OPTIONS', message, {
    hint: "Import loadstar from 'loadstar', and add loadstar() to `integrations`.",
  });
}

async function repositoryOf(mount: Mount, site: SiteSettings, context: LayoutContext) {
  return mount.from ? context.files.repository?.() : folderRepository(context, site, mount.editUrl || undefined);
}

async function localEntries(site: SiteSettings, context: LayoutContext): Promise<DocumentEntry<unknown>[]> {
  const places = localPlaces(context.documents, site, context);
  // Starlight cannot find the file of a page that appears at another path, as one in Antora's folders does.
  const moved = places.filter(({ appearsAt }) => appearsAt).map(({ document }) => document);
  const repository = moved.length > 0 ? await folderRepository(context, site, undefined) : undefined;
  const fieldsOf = await repositoryFields(moved, {}, site, repository);
  return places.map((place) => {
    const data = withTitle(place.document);
    return { ...place, data: place.appearsAt ? { ...data, ...fieldsOf(place.document, data) } : data };
  });
}

async function mountedEntries(
  mount: NamedMount,
  site: SiteSettings,
  { documents, files, warn }: LayoutContext,
  repository: TreeRepository | undefined,
): Promise<DocumentEntry<unknown>[]> {
  const remote = mount.from && (mount.from.remote ?? {});
  const isSanitized = remote && remote.sanitize !== false;
  const fieldsOf = await repositoryFields(documents, mount, site, repository);

  function dataOf(document: Document): Data {
    const onDropped = (field: string): void =>
      warn(`${files.describe(document.path)}: "${field}" ${UNSAFE_FIELD}`, { kind: 'unsafe-field' });
    const written = { title: titleFromPath(joinPath(mount.path, document.name)), ...withTitle(document) };
    const data: Data = isSanitized ? sanitizeFields(written, onDropped) : written;
    return { ...data, ...fieldsOf(document, data) };
  }

  return mountedPlaces(documents, site, mount.path).map((place) => ({ ...place, data: dataOf(place.document) }));
}
