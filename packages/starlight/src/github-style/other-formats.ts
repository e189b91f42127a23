import { renderPlainMarkdown } from '@loadstar/core';
import type { ParseContext, ParsedFile, SourceFile } from '@loadstar/documents';
import { titleHeadingText, withoutFirstHeading } from './title-heading.ts';

/** The field that holds the text of the first heading, or `''`. It is in `data` because a warm build gets that back. */
export const HEADING_FIELD = 'loadstar:heading';

/** Makes the first heading the title of a page that has none, such as a `README.org` that starts with `* Name`. */
export async function withHeadingTitle(
  parsed: ParsedFile,
  file: SourceFile,
  context: ParseContext,
): Promise<ParsedFile> {
  const { data, render } = parsed;
  if (data.title !== undefined || !render) return parsed;
  const heading = file.known?.[HEADING_FIELD] ?? (await headingOf(render, context));
  return {
    ...parsed,
    data: { ...data, [HEADING_FIELD]: heading },
    render: heading ? async (tools) => withoutFirstHeading(await render(tools)) : render,
  };
}

// Titles are needed before any page is rendered, so this is a trial that knows of no other page and reports nothing.
async function headingOf(render: NonNullable<ParsedFile['render']>, context: ParseContext): Promise<string> {
  try {
    const output = await render({
      ...context,
      markdown: async (text) => ({ html: await renderPlainMarkdown(text) }),
      titleOf: () => undefined,
      findAnchor: () => undefined,
      hasImage: async () => false,
      warn() {},
      broken() {},
      missing() {},
    });
    return titleHeadingText(output) ?? '';
  } catch {
    // The real render reports it, with its line.
    return '';
  }
}
