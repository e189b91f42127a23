import { toLoader } from '@loadstar/core';
import { type FileLoader, formatSource } from '@loadstar/documents';
import type { OrgData } from './fields.ts';
import { type OrgOptions, org, orgChecks } from './format.ts';

/**
 * `documentsLoader` for `.org` files, with the options of `org()` beside its own.
 * @example
 * const notes = defineCollection({ loader: orgLoader({ base: 'src/content/notes', route: '/notes/[...id]/' }) });
 */
export const orgLoader: FileLoader<OrgOptions, OrgData> = (options) =>
  toLoader(formatSource(org, orgChecks, options, 'build'), options as never) as never;
