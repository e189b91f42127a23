import { join, posix } from 'node:path';
import type { Document, LayoutContext } from '@loadstar/documents';
import { slugField, slugPath, withoutExtension } from '@loadstar/documents/internal';
import type { SiteSettings } from '../site-settings.ts';
import { joinPath, splitFolder } from './locales.ts';

/** Where a file is for Starlight. */
interface Place {
  document: Document;
  id: string;
  /**
   * The absolute path that it would have in `src/content/docs`. The sidebar and the language of labels follow that.
   * @see https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/utils/navigation.ts
   */
  appearsAt?: string;
}

const isIndex = (name: string): boolean => /(^|\/)index\.[^./]+$/i.test(name);
const isReadme = (name: string): boolean => /(^|\/)readme\.[^./]+$/i.test(name);

/** Returns a function that says whether one of these files is its folder's page: its `index`, or else its `README`. */
export function isFolderPage(names: string[]): (name: string) => boolean {
  const withIndex = new Set(names.filter(isIndex).map(posix.dirname));
  return (name) => isIndex(name) || (isReadme(name) && !withIndex.has(posix.dirname(name)));
}

function asIndex(name: string): string {
  return posix.join(posix.dirname(name), `index${posix.extname(name)}`);
}

/** The places of the files in `src/content/docs`, with the ids that docsLoader() gives. */
export function localPlaces(documents: Document[], site: SiteSettings, { customId }: LayoutContext): Place[] {
  const ownsFolder = isFolderPage(documents.map(({ name }) => name));
  return documents.map((document) => {
    const { name, data } = document;
    const pageName = pageNameOf(document);
    // With a title, docsLoader() takes it, and puts it at `/readme/`.
    const path = data.title === undefined && ownsFolder(name) ? asIndex(pageName) : pageName;
    const id = customId(document) ?? slugField(document.data) ?? slugPath(withoutExtension(path));
    return pageName === name ? { document, id } : { document, id, appearsAt: join(site.docsFolder, pageName) };
  });
}

/** The places of a mount's files. A locale's folder moves to the front: `de/a.md` in `sdk` is at `/de/sdk/a/`. */
export function mountedPlaces(documents: Document[], site: SiteSettings, mountPath: string): Place[] {
  const ownLocale = splitFolder(mountPath, site);
  const folder = ownLocale?.rest ?? mountPath;
  const localized = documents.map((document) => {
    const name = pageNameOf(document);
    const inFolder = ownLocale ? undefined : splitFolder(name, site);
    const { locale, rest } = inFolder ?? { locale: ownLocale?.locale ?? site.defaultLocale, rest: name };
    return { document, locale, rest, path: joinPath(locale, folder, rest) };
  });
  const ownsFolder = isFolderPage(localized.map(({ path }) => path));

  return localized.map(({ document, locale, rest, path }) => {
    // A `slug` counts from the mount, so that no repository can take a URL outside its own part of the site.
    const slug = slugField(document.data)?.replaceAll('\\', '/');
    const page =
      slug === undefined
        ? slugPath(withoutExtension(ownsFolder(path) ? asIndex(rest) : rest))
        : posix.normalize(`/${slug}/`).slice(1, -1);
    const id = joinPath(locale, slugPath(folder), page === 'index' ? '' : page) || 'index';
    return { document, id, appearsAt: join(site.docsFolder, path) };
  });
}

function pageNameOf({ name, parsed }: Document): string {
  return parsed?.pageName?.(name) ?? name;
}
