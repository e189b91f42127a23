import { posix } from 'node:path';
import type { TreeRepository } from '@loadstar/core';
import { decodePath } from '@loadstar/core/internal';
import type { Document } from '@loadstar/documents';
import { encodePath, splitLink } from '@loadstar/documents/internal';
import { isFolderPage } from '../layout/place.ts';

/**
 * Returns a function that reads a link as GitHub does, where it does not name a page by a relative path. A link to a
 * folder, or from the repository's root, becomes a relative link to the page. Any other file is shown in its repository.
 */
export function repositoryLinks(
  documents: Document[],
  repository: Pick<TreeRepository, 'pathOf' | 'urlOf'>,
): (href: string, from: Document) => string | undefined {
  const pathOf = ({ path }: Document): string => repository.pathOf(path).normalize('NFC');
  const pages = new Map(documents.map((document) => [pathOf(document), pathOf(document)]));
  const ownsFolder = isFolderPage(documents.map(pathOf));
  for (const path of documents.map(pathOf)) if (ownsFolder(path)) pages.set(posix.dirname(path), path);

  return (href, from) => {
    const { path: encoded, queryAndAnchor } = splitLink(href);
    const written = decodePath(encoded).normalize('NFC');
    if (written === '' || written === '/') return undefined;
    const folder = posix.dirname(pathOf(from));
    const path = posix.join(written.startsWith('/') ? '.' : folder, written).replace(/\/$/, '');

    const page = pages.get(path) ?? (written.endsWith('/') ? undefined : pages.get(`${path}.md`));
    if (page) return `./${encodePath(posix.relative(`/${folder}`, `/${page}`))}${queryAndAnchor}`;
    if (!/^\.\.(\/|$)/.test(path)) return repository.urlOf(path === '.' ? '' : path)?.concat(queryAndAnchor);
    // `../../issues` climbs out of the files, to another page of the repository. One to a file has lost its way.
    const own = posix.extname(path) === '' && !written.startsWith('/') && repository.urlOf(pathOf(from));
    return own && path.startsWith('../../') ? new URL(`./${href}`, own).href : undefined;
  };
}
