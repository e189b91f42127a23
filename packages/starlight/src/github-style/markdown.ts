import { renderPlainMarkdown } from '@loadstar/core';
import { applyEdits } from '@loadstar/documents/internal';
import type { PageFile } from '../page-file.ts';
import { alertEdits } from './alerts.ts';
import { languageEdits } from './code-languages.ts';
import { firstHeadingText, withoutFirstHeading } from './title-heading.ts';

/** Reads Markdown as it was meant for GitHub: its first heading is its title, and its alerts are asides. */
export async function githubMarkdown(file: PageFile): Promise<PageFile> {
  const { data, body = '' } = file;
  const headingTitle = data.title === undefined ? firstHeadingText(await renderPlainMarkdown(body)) : undefined;
  return {
    ...file,
    headingTitle,
    async render(context) {
      // A page with a title was written for a site, which may have a language of its own with a capital letter.
      const languages = data.title === undefined ? await languageEdits(body) : [];
      const output = await context.markdown(applyEdits(body, [...(await alertEdits(body)), ...languages]));
      return headingTitle === undefined ? output : withoutFirstHeading(output);
    },
  };
}
