import type { HighlightedCode, Rendered } from '@loadstar/core/live';
import type { FormatOutput, ParsedFile } from '../formats/format.ts';
import type { Dependency } from './dependencies.ts';
import type { EntryRender } from './entry-render.ts';
import { imageInHtml } from './images.ts';
import type { Note } from './notes.ts';

type RenderFile = NonNullable<ParsedFile['render']>;

/** A format's output, before its links are resolved, and all that came with it. */
interface Conversion {
  output: FormatOutput;
  highlighted: HighlightedCode[];
  dependencies: Dependency[];
  notes: Note[];
  isCacheable: boolean;
}

/**
 * One document's conversion. A fallback page differs from its source in its links alone, so the costly part is done once
 * for both. `users` counts the entries that have yet to take it, so that it is not held for longer.
 */
export interface SharedConversion {
  users: number;
  first?: Promise<Conversion> | undefined;
}

/** Has the format convert the document, and the engine resolve and sanitise the result. */
export async function renderHtml(
  render: EntryRender,
  renderFile: RenderFile,
  shared: SharedConversion,
): Promise<Rendered> {
  const { output, highlighted } = await convertOnce(render, renderFile, shared);
  const ids = new Set<string>(output.topAnchor ? [output.topAnchor] : []);
  render.ids = ids;
  // Astro imports each image in Markdown's own syntax, and leaves those of raw HTML to the browser.
  const { format, text } = render.document;
  const staysIfMissing = format.name !== 'markdown' || /<(img|source)\b/i.test(text);
  const published = await render.tools.publish(output.html, {
    highlighted,
    headings: output.headings,
    headingLinks: render.scope.options.headingLinks,
    link: (href) => render.link(href),
    anchor: render.hasOutline ? (id) => ids.add(id) : undefined,
    image: (src) => imageInHtml(src, render, staysIfMissing),
  });
  return { ...published, ...(output.frontmatter && { frontmatter: output.frontmatter }) };
}

async function convertOnce(render: EntryRender, renderFile: RenderFile, shared: SharedConversion): Promise<Conversion> {
  const earlier = shared.first;
  const first = earlier ?? convert(render, renderFile);
  shared.first = --shared.users > 0 ? first : undefined;
  const conversion = await first;
  if (!earlier) return conversion;
  if (!(await render.dependencies.confirm(conversion.dependencies))) return convert(render, renderFile);
  render.notes = [...conversion.notes];
  render.isCacheable = conversion.isCacheable;
  return conversion;
}

async function convert(render: EntryRender, renderFile: RenderFile): Promise<Conversion> {
  const { dependencies, tools } = render;
  const highlighted: (readonly HighlightedCode[])[] = [];
  const output = await renderFile({
    async markdown(body) {
      const result = await tools.markdown(body);
      highlighted.push(result.highlighted ?? []);
      return result;
    },
    read: render.include,
    isRemote: render.scope.folder.isRemote,
    doNotCache() {
      render.isCacheable = false;
    },
    titleOf: (href) => dependencies.lookUp('title', href),
    findAnchor: (name) => dependencies.lookUp('anchor', name),
    hasImage: async (src) => (await dependencies.lookUp('image', src)) !== undefined,
    warn: (message, details) => render.warn(details?.kind, message, details),
    broken: (message, position, href) => render.note('broken', message, position, href),
    missing: (message, position) => render.note('missing', message, position),
  });
  const { notes, isCacheable } = render;
  return { output, highlighted: highlighted.flat(), dependencies: dependencies.all, notes: [...notes], isCacheable };
}
