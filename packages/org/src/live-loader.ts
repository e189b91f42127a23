import { toLiveLoader } from '@loadstar/core/live';
import { formatSource, type LiveFileLoader } from '@loadstar/documents/live';
import type { OrgData } from './fields.ts';
import { type OrgOptions, org, orgChecks } from './format.ts';

/**
 * `liveDocumentsLoader` for Org files, with the options of `org()` beside its own.
 * @example
 * const notes = defineLiveCollection({ loader: liveOrgLoader({ base: 'src/content/notes' }) });
 */
export const liveOrgLoader: LiveFileLoader<OrgOptions, OrgData> = (options) =>
  toLiveLoader(formatSource(org, orgChecks, options, 'live'), options as never) as never;
