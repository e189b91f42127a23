import { checkMarkdownDepth, startTag } from '@loadstar/core/internal';
import { childrenOf, headingsOf, type MdxHeading, mdxParser } from '@loadstar/core/internal/node';
import type { PageFile } from '../page-file.ts';
import { alertEdits } from './alerts.ts';
import { languageEdits } from './code-languages.ts';

/** Does for MDX what `githubMarkdown` does for Markdown. */
export async function githubMdx(file: PageFile): Promise<PageFile> {
  const { data, body = '' } = file;
  const edits = [...(await alertEdits(body)), ...(data.title === undefined ? await languageEdits(body) : [])];
  const first = data.title === undefined ? await firstHeading(file) : undefined;
  const headingTitle = first?.heading.text.trim();
  const { start, end } = first?.node.position ?? {};
  if (!first || !headingTitle || start?.offset === undefined || end?.offset === undefined) return { ...file, edits };
  const anchor = `${startTag('span', { id: first.heading.slug })}</span>\n`;
  return { ...file, headingTitle, edits: [...edits, { start: start.offset, end: end.offset, text: anchor }] };
}

async function firstHeading({ data, body = '' }: PageFile): Promise<MdxHeading | undefined> {
  await checkMarkdownDepth(body, 'mdx');
  const parseMdx = await mdxParser();
  try {
    const tree = parseMdx(body);
    return headingsOf(tree, data).find(({ node }) => childrenOf(tree).includes(node));
  } catch {
    // Rendering reports it, with its line.
    return undefined;
  }
}
