import { Copies } from '@loadstar/core/internal';
import { type Data, optionsError } from '@loadstar/core/live';
import { ownFormat, shikiThemeOption } from '@loadstar/documents/internal';
import { type Format, type ShikiTheme, shikiHighlighter } from '@loadstar/documents/live';
import * as z from 'zod';
import { anchorsOf, parseDocument } from './document.ts';
import { pageHtml } from './html/blocks.ts';
import { Page } from './html/page.ts';
import { dataOf, fieldName } from './keywords.ts';
import { LinkedFiles } from './links/linked-files.ts';
import { Expander, type Reporter } from './macros/expansion.ts';
import { type Outline, outlineOf, splitFile } from './outline.ts';
import { canPatchUniorg, PATCHED_RELEASE, requireUniorg, type Uniorg } from './parser/uniorg.ts';
import type { Settings } from './settings/settings.ts';
import { readSettings } from './settings/setup-files.ts';
import { bodyWithout, privateLines } from './unexported/body.ts';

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

// Finding them takes the parser. They are kept among the file's anchors, which are known in a warm build.
const PRIVATE_LINES = 'org private lines';

const NOT_PATCHED = `read without Loadstar's corrections to the parser and its limits; run \`npm install ${PATCHED_RELEASE}\``;

/**
 * Org-mode, for the `formats` of any loader of files. It needs the GPL package `uniorg-parse`.
 * @example
 * documentsLoader({ base: 'src/content/notes', formats: [org()] });
 */
export function org(options: OrgOptions = {}): Format {
  const error = optionsError('org()', options, orgChecks);
  if (error) throw error;

  return ownFormat({
    name: 'org',
    extensions: ['.org'],
    open({ root, isDocsSite }) {
      const isHighlighted = options.sourceHighlighter !== false && !isDocsSite;
      const isPatched = canPatchUniorg(root);
      let loaded: Uniorg | undefined;
      const linkedFiles = new LinkedFiles();
      return {
        key: JSON.stringify(['org', options, isHighlighted, isPatched]),
        async parse({ path, text: written, known, knownAnchors }, files) {
          const { isRemote } = files;
          // A warm build may never need the parser.
          const uniorg: Uniorg = (source, parserOptions) => {
            loaded ??= requireUniorg(root, isPatched);
            return loaded(source, { ...parserOptions, isRemote });
          };
          const { front, text } = splitFile(written);
          let parsed: Outline | undefined;
          const outline = (): Outline => {
            parsed ??= outlineOf(text, uniorg);
            return parsed;
          };
          const findAnchors = async (): Promise<Record<string, string>> => {
            const settings = await readSettings(path, outline(), files, uniorg);
            const lines = privateLines(text, outline(), settings, uniorg);
            return { ...anchorsOf(outline(), settings), [PRIVATE_LINES]: JSON.stringify(lines) };
          };
          const fieldsOf = (settings: Settings, reporter?: Reporter): Data => {
            const keywords = outline().keywords.filter(({ key }) => !Object.hasOwn(front.data, key));
            const expander = new Expander(uniorg, settings, new Copies(text.length), reporter);
            return { ...dataOf(keywords, (value, line) => expander.keyword(value, line)), ...front.data };
          };
          const anchors = knownAnchors?.[PRIVATE_LINES] ? knownAnchors : await findAnchors();
          return {
            data: known ?? fieldsOf(await readSettings(path, outline(), files, uniorg)),
            body: bodyWithout(JSON.parse(anchors[PRIVATE_LINES] as string), text),
            untyped: true,
            lineOf: (field) =>
              String(field[0]) in front.data
                ? front.lineOf(field)
                : outline().keywords.find(({ key }) => fieldName(key) === field[0])?.line,
            anchors,
            async render(context) {
              if (!isPatched) context.warn(NOT_PATCHED);
              const settings = await readSettings(path, outline(), context, uniorg, context);
              // Only now can the macros that stay in the fields be reported.
              fieldsOf(settings, context);
              const document = parseDocument(text, outline(), settings, uniorg, context);
              const highlighter = isHighlighted ? await shikiHighlighter(options.shikiTheme) : undefined;
              const page = new Page(document, context, highlighter);
              await linkedFiles.addTo(page, path, uniorg);
              return { html: await pageHtml(page) };
            },
          };
        },
      };
    },
  });
}
