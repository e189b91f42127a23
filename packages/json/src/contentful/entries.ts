import { failsWholeLoad, messageOf } from '@loadstar/core/internal';
import { type Content, type Data, preview, type SourceEntry, type Warn } from '@loadstar/core/live';
import type { ContentfulFields } from './fields.ts';
import { isDocument, resolveFields, sysOf } from './links.ts';
import { type ContentfulSourceOptions, DEFAULT_DEPTH } from './options.ts';
import type { Page, RawEntry } from './reply.ts';
import { type ImportRenderer, loadRenderer, type Renderer, renderRichText, UnrenderedNode } from './rich-text.ts';

export type ContentfulEntry = SourceEntry<ContentfulFields, Data>;

/** Returns a function that makes an entry of an item. What is wrong with an item is a problem of that entry alone. */
export function entryMaker(
  { id = 'sys.id', content, richText, depth = DEFAULT_DEPTH }: ContentfulSourceOptions,
  importRenderer: ImportRenderer,
  warn: Warn,
): (item: RawEntry, page: Page) => Promise<ContentfulEntry> {
  let renderer: Promise<Renderer> | undefined;

  async function contentOf(value: unknown, field: string): Promise<Content | undefined> {
    if (typeof value === 'string') return { markdown: value };
    if (!isDocument(value)) return undefined;
    renderer ??= loadRenderer(importRenderer, field);
    return { html: renderRichText(value, await renderer, richText) };
  }

  return async (item, page) => {
    const data = resolveFields(item, page, depth, warn);
    const sys = sysOf(item);
    const entry: ContentfulEntry = {
      id: undefined,
      data,
      fields: { sys },
      // An editor finds an entry by this id. Its place in a reply would tell them nothing.
      location: { place: `Contentful entry ${sys.id}` },
    };

    let field = typeof id === 'string' ? id : 'id';
    const fail = (message: string): ContentfulEntry => ({ ...entry, problems: [{ field, message }] });
    try {
      const found = typeof id === 'function' ? id({ ...data, sys }) : idAt(id, item, data);
      if (found === undefined) return fail('is required, as the id of the entry');
      entry.id = found as ContentfulEntry['id'];

      const value = content && ownField(data, content);
      if (content === undefined || value === undefined) return entry;
      field = content;
      entry.content = await contentOf(value, content);
      return entry.content ? entry : fail(`is ${preview(value)}, not Markdown or rich text`);
    } catch (error) {
      if (failsWholeLoad(error)) throw error;
      if (error instanceof UnrenderedNode) return fail(error.message);
      return fail(`failed: ${messageOf(error)}`);
    }
  };
}

/** `field` is `sys.id`, or the name of one of `fields`. */
export function idAt(field: string, { sys }: RawEntry, fields: Data | undefined): unknown {
  return field === 'sys.id' ? sys.id : ownField(fields, field);
}

export function ownField(fields: Data | undefined, name: string): unknown {
  return fields && Object.hasOwn(fields, name) ? (fields[name] ?? undefined) : undefined;
}
