import { optionsError } from '@loadstar/core/live';
import { type Format, type ShikiTheme, shikiHighlighter, shikiThemeOption } from '@loadstar/documents/live';
import * as z from 'zod';
import { pageHtml } from './blocks.ts';
import { anchorsOf, parseDocument, readSettings } from './document.ts';
import { splitFile } from './front-matter.ts';
import { dataOf, fieldName } from './keywords.ts';
import { LinkedFiles } from './linked-files.ts';
import { type Outline, outlineOf } from './outline.ts';
import { Page } from './page.ts';
import { requireUniorg, type Uniorg } from './uniorg.ts';

export interface OrgOptions {
  /** @default 'shiki' */
  sourceHighlighter?: 'shiki' | false | undefined;
  /** @default { light: 'github-light', dark: 'github-dark', dim: 'github-dark-dimmed' } */
  shikiTheme?: ShikiTheme | undefined;
}

export const orgChecks = {
  sourceHighlighter: z.literal(['shiki', false]).optional(),
  shikiTheme: shikiThemeOption.optional(),
};

/** Org-mode, for the `formats` of any loader of files. It needs the GPL package `uniorg-parse`. */
export function org(options: OrgOptions = {}): Format {
  const error = optionsError('org()', options, orgChecks);
  if (error) throw error;

  return {
    name: 'org',
    extensions: ['.org'],
    open({ root, isDocsSite }) {
      const isHighlighted = options.sourceHighlighter !== false && !isDocsSite;
      let loaded: Uniorg | undefined;
      // A warm build may never need the parser.
      const uniorg: Uniorg = (text, parserOptions) => {
        loaded ??= requireUniorg(root);
        return loaded(text, parserOptions);
      };
      const linkedFiles = new LinkedFiles(uniorg);
      return {
        key: JSON.stringify(['org', options, isHighlighted]),
        async parse({ path, text: written, known, knownAnchors }, files) {
          const { front, text } = splitFile(written);
          let parsed: Outline | undefined;
          const outline = (): Outline => {
            parsed ??= outlineOf(text, uniorg);
            return parsed;
          };
          const mayHaveIds = !known && text.toUpperCase().includes(':ID:');
          return {
            data: known ?? { ...dataOf(outline().keywords), ...front.data },
            body: front.body.trim(),
            untyped: true,
            lineOf: (field) =>
              String(field[0]) in front.data
                ? front.lineOf(field)
                : outline().keywords.find(({ key }) => fieldName(key) === field[0])?.line,
            anchors: mayHaveIds
              ? anchorsOf(outline(), await readSettings(path, outline(), files, uniorg))
              : knownAnchors,
            doubt: front.doubt,
            async render(context) {
              const settings = await readSettings(path, outline(), context, uniorg);
              const document = parseDocument(text, outline(), settings, uniorg, (line) =>
                context.warn('inline code to evaluate is not supported, and is left out', { line }),
              );
              const highlighter = isHighlighted ? await shikiHighlighter(options.shikiTheme) : undefined;
              const page = new Page(document, context, highlighter);
              await linkedFiles.addTo(page, path);
              return { html: await pageHtml(page) };
            },
          };
        },
      };
    },
  };
}
