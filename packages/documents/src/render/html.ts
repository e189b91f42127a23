import { decodePath, imageType } from '@loadstar/core/internal';
import type { HighlightedCode, PublishOptions, Rendered } from '@loadstar/core/live';
import { DAMAGED, looksLikeImage } from '../files/images.ts';
import type { FormatOutput, ParsedFile } from '../formats/format.ts';
import type { Dependency } from './dependencies.ts';
import type { EntryRender, Note } from './entry-render.ts';
import { relativeToEntry } from './images.ts';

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
export async function renderHtml<Fields>(
  render: EntryRender<Fields>,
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
    image: (src) => imageOf(src, render, staysIfMissing),
  });
  return { ...published, ...(output.frontmatter && { frontmatter: output.frontmatter }) };
}

async function convertOnce<Fields>(
  render: EntryRender<Fields>,
  renderFile: RenderFile,
  shared: SharedConversion,
): Promise<Conversion> {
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

async function convert<Fields>(render: EntryRender<Fields>, renderFile: RenderFile): Promise<Conversion> {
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
    warn: (message, position) => render.note('warning', message, position),
    broken: (message, position, href) => render.note('broken', message, position, href),
    missing: (message, position) => render.note('missing', message, position),
  });
  const { notes, isCacheable } = render;
  return { output, highlighted: highlighted.flat(), dependencies: dependencies.all, notes: [...notes], isCacheable };
}

async function imageOf<Fields>(
  src: string,
  render: EntryRender<Fields>,
  staysIfMissing: boolean,
): ReturnType<NonNullable<PublishOptions['image']>> {
  const { folder, options } = render.scope;
  const image = await render.image(await relativeToEntry(src, render), { staysIfMissing });
  if (!image) return undefined;
  if ('alias' in image) return { file: image.alias };
  if (render.tools.build) return { file: (await folder.imageFile(image.path)) as string };
  const url = options.imageUrl?.(image.path);
  if (url !== undefined) return { url };
  const bytes = Buffer.from(await folder.files.read(image.path));
  if (!looksLikeImage(bytes)) {
    render.note('missing', `the image "${decodePath(src)}" ${DAMAGED}`, await render.positionOf(src));
    return undefined;
  }
  return { url: `data:${imageType(image.path)};base64,${bytes.toString('base64')}` };
}
