import type { LoaderOptions, SourceContext } from '@loadstar/core/live';
import type { Document } from '../files/document.ts';
import type { Folder } from '../files/folder.ts';
import type { Patterns } from '../files/listing.ts';
import type { Format } from '../formats/format.ts';
import type { Publication } from '../layout/layout.ts';
import type { LoadLinks } from '../links/stages.ts';
import type { FileOptions, LiveFileOptions } from '../options.ts';

/** All entries of one load, and what their renders share. */
export interface RenderScope<Fields = unknown> extends LoadLinks {
  options: FileOptions & LiveFileOptions & Pick<LoaderOptions, 'drafts'>;
  folder: Folder;
  patterns: Patterns;
  formats: readonly Format[];
  documents: Document[];
  publication: Publication<Fields>;
  context: SourceContext;
  /** The `anchors` of all documents, by name. They are gathered when a render first asks for one. */
  anchors?: Map<string, { path: string; id: string }>;
  /** The files of `public/`, which are listed when an image is first missed. */
  publicFiles?: Promise<Map<string, string[]>>;
}

/** Whether this is a live loader that serves drafts. A build cannot know whether the site shows them. */
export function servesDrafts({ options, context }: Pick<RenderScope, 'options' | 'context'>): boolean {
  return !context.site && (options.drafts === true || context.load.isPreview === true);
}
