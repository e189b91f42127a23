import type { ParsedFile } from '@loadstar/documents';

/** A file of a docs site, parsed. */
export interface PageFile extends ParsedFile {
  /** The text of the heading that serves as the title, and is left out of the page. `data` stays as it was written. */
  headingTitle?: string | undefined;
}
