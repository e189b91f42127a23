import type { Rendered } from '../contract/entry.ts';
import { headingsOf, mdxParser, proseHtml } from '../markdown/mdx.ts';
import { checkMarkdownDepth } from '../markdown/render.ts';

/** MDX that a source has handed over. Astro compiles it, so all that is needed here is its prose and its headings. */
export async function renderMdxText(mdx: string): Promise<Rendered> {
  await checkMarkdownDepth(mdx, 'mdx');
  // Empty front matter, so that a body that starts with a rule keeps its first section.
  const module = { text: `---\n---\n${mdx}` };
  const parseMdx = await mdxParser();
  try {
    const tree = parseMdx(mdx);
    return { html: proseHtml(tree), headings: headingsOf(tree, {}).map(({ heading }) => heading), mdx: module };
  } catch {
    // The site's plugins may know its syntax. If they do not, Astro says what is wrong.
    return { html: '', headings: [], mdx: module };
  }
}
