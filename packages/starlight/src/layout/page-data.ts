import { posix } from 'node:path';
import type { Data, TreeRepository } from '@loadstar/core';
import type { Document } from '@loadstar/documents';
import { withoutExtension } from '@loadstar/documents/internal';
import type { PageFile } from '../github-style/markdown.ts';
import { HEADING_FIELD } from '../github-style/other-formats.ts';
import type { Mount } from '../options.ts';
import type { SiteSettings } from '../site-settings.ts';
import { urlUnder } from './folder-repository.ts';

/** A page's front matter, with the title of its first heading if it names none. */
export function withTitle({ data, parsed }: Document): Data {
  const { headingTitle }: Partial<PageFile> = parsed ?? {};
  const { [HEADING_FIELD]: title = headingTitle, ...written } = data;
  return title && written.title === undefined ? { ...written, title } : written;
}

/** The title of a mounted page that has no heading either: `getting-started.md` is "Getting started". */
export function titleFromPath(path: string): string {
  const name = withoutExtension(posix.basename(path));
  const folder = posix.dirname(path);
  const isFolderPage = /^(index|readme)$/i.test(name) && folder !== '.';
  const words = (isFolderPage ? posix.basename(folder) : name).replace(/[-_]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * Returns a function that gives the `editUrl` and `lastUpdated` of each of these documents, from its front matter or its
 * repository. Starlight would look for the file where it appears to be, so each needs a URL or `false`.
 * @see https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/utils/routing/data.ts
 */
export async function repositoryFields(
  documents: Document[],
  { editUrl }: Pick<Mount, 'editUrl'>,
  { showsLastUpdated }: SiteSettings,
  repository: TreeRepository | undefined,
): Promise<(document: Document, written: Data) => Data> {
  const pathOf = ({ path }: Document): string => repository?.pathOf(path) ?? path;
  const dated = new Set(documents.filter(({ data }) => (data.lastUpdated ?? showsLastUpdated) === true));
  const dates = dated.size > 0 ? await repository?.lastChanges([...dated].map(pathOf)) : undefined;

  function editUrlOf(document: Document, written: unknown): unknown {
    if (editUrl === false) return false;
    if (written !== undefined && written !== true) return written;
    return editUrl ? urlUnder(editUrl, document.name) : (repository?.editUrlOf(pathOf(document)) ?? false);
  }

  return (document, written) => {
    const lastUpdated = dated.has(document) && dates?.get(pathOf(document));
    return { editUrl: editUrlOf(document, written.editUrl), ...(lastUpdated && { lastUpdated }) };
  };
}
