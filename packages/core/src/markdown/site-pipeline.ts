import type { Data, Heading } from '../contract/entry.ts';
import type { RenderTools, SourceEntry } from '../contract/source-entry.ts';
import { markedSource } from '../images/markers.ts';
import { copyOf, mapLeaves } from '../text/nesting.ts';
import { highlightedCodeFinder } from './highlighted-code.ts';
import { checkMarkdownDepth } from './render.ts';

/** The site's own Markdown, with its plugins and its highlighting. */
export type SitePipeline = (entry: {
  id: string;
  data: Data;
  body: string;
  filePath: string | undefined;
}) => Promise<{ html: string; metadata?: { headings?: Heading[]; frontmatter?: Data } }>;

export type MarkdownRenderer = (
  body: string,
  entry: { id: string; origin: SourceEntry | undefined },
  frontMatter: Data,
) => ReturnType<RenderTools['markdown']>;

/**
 * Renders an entry's Markdown through `pipeline`, in a build or live.
 *
 * @param fingerprint Is equal for equal values. It tells which fields a plugin has changed.
 */
export function markdownRenderer(
  pipeline: SitePipeline,
  sanitize: boolean,
  fingerprint: (value: unknown) => string | undefined,
): MarkdownRenderer {
  const findHighlighted = highlightedCodeFinder();

  return async (body, { id, origin }, data) => {
    await checkMarkdownDepth(body);
    // A copy each time, because plugins write to it.
    const copy = (): Data => mapLeaves(copyOf(data), (leaf) => markedSource(leaf) ?? leaf);
    const filePath = origin?.appearsAt ?? origin?.file;
    const render = (text: string) => pipeline({ id, data: copy(), body: withoutLeadingRule(text), filePath });
    // This comes first, so that a plugin that takes notes of each file ends with those of the whole document.
    const highlighted = sanitize ? await findHighlighted(body, async (text) => (await render(text)).html) : [];
    const { html, metadata = {} } = await render(body);
    const before = copy();
    // A file's front matter stays, as with glob(). Other entries would store all their data twice.
    const added = Object.entries(metadata.frontmatter ?? {}).filter(
      ([name, value]) =>
        origin?.findImage || (value !== before[name] && fingerprint(value) !== fingerprint(before[name])),
    );
    return {
      html,
      highlighted,
      ...(metadata.headings && { headings: metadata.headings }),
      frontmatter: Object.fromEntries(added),
    };
  };
}

// Astro takes a rule at the very start for front matter. An unused link definition before it renders as nothing.
function withoutLeadingRule(body: string): string {
  return /^\s*(---|\+\+\+)/.test(body) ? `[loadstar]: #\n\n${body}` : body;
}
