import { renderPlainMarkdown } from '@loadstar/core';
import { checkMarkdownDepth, startTag } from '@loadstar/core/internal';
import { childrenOf, headingsOf, type MdxHeading, mdxParser } from '@loadstar/core/internal/node';
import type { ParsedFile } from '@loadstar/documents';
import { applyEdits, type Edit } from '@loadstar/documents/internal';
import { alertEdits, languageEdits } from './edits.ts';
import { firstHeadingText, withoutFirstHeading } from './title-heading.ts';

/** A file of a docs site, parsed. */
export interface PageFile extends ParsedFile {
  /** The text of the heading that serves as the title, and is left out of the page. `data` stays as it was written. */
  headingTitle?: string | undefined;
}

/** Reads Markdown as it was meant for GitHub: its first heading is its title, and its alerts are asides. */
export async function githubMarkdown(file: PageFile): Promise<PageFile> {
  const { data, body = '' } = file;
  const headingTitle = data.title === undefined ? firstHeadingText(await renderPlainMarkdown(body)) : undefined;
  return {
    ...file,
    headingTitle,
    async render(context) {
      const output = await context.markdown(applyEdits(body, await editsOf(file)));
      return headingTitle === undefined ? output : withoutFirstHeading(output);
    },
  };
}

/** Does for MDX what `githubMarkdown` does for Markdown. */
export async function githubMdx(file: PageFile): Promise<PageFile> {
  const edits = await editsOf(file);
  const first = file.data.title === undefined ? await firstHeading(file) : undefined;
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

async function editsOf({ data, body = '' }: PageFile): Promise<Edit[]> {
  // A page with a title was written for a site, which may have a language of its own with a capital letter.
  const languages = data.title === undefined ? await languageEdits(body) : [];
  return [...(await alertEdits(body)), ...languages];
}
