import { fileURLToPath } from 'node:url';
import { optionsError } from '@loadstar/core/live';
import { ownFormat } from '@loadstar/documents/internal';
import { type Format, splitFrontMatter } from '@loadstar/documents/live';
import { AntoraFile } from './antora/module.ts';
import { clockAnchors, clockUnitsIn } from './clock.ts';
import { lineOfField, readHeader } from './header.ts';
import { type AsciidocOptions, asciidocChecks, EXTENSIONS } from './options.ts';
import { convertFile } from './render/convert.ts';
import { settingsFor } from './settings.ts';

// A comment block or line, which may stand above front matter.
const COMMENT = /(\/{4,})\n(?:.*\n)*?\1\n|\/\/(?!\/).*\n/y;

/**
 * AsciiDoc, for the `formats` of any loader of files. These options win over those of `asciidoc.config.mjs`.
 * @example
 * documentsLoader({ base: 'src/content/manual', formats: [asciidoc({ attributes: { toc: true } })] });
 */
export function asciidoc(options: AsciidocOptions = {}): Format {
  const error = optionsError('asciidoc()', options, asciidocChecks);
  if (error) throw error;

  return ownFormat({
    name: 'asciidoc',
    extensions: EXTENSIONS,
    isPartial: (path) => /(^|\/)_/.test(path),
    async open({ site, root, isDocsSite = false }) {
      const settings = await settingsFor(options, fileURLToPath(root), (path) => site?.watch(path), isDocsSite);
      return {
        key: settings.key,
        async parse({ path, text, known }, files) {
          const antora = await AntoraFile.of(path, files, settings);
          if (antora?.isPartial) return { data: {}, isPartial: true };
          // Any fence but `---` on the first line may also be AsciiDoc, such as `+++` around HTML.
          const lenient = !/^\s*---[ \t]*\n/.test(text);
          const front = splitFrontMatter(text, undefined, { comment: COMMENT, lenient });
          // Blank lines in place of the front matter keep the line numbers of Asciidoctor's messages right.
          const file = { path, text: '\n'.repeat(front.bodyLine - 1) + front.body, settings, antora };
          const isKnown = known && clockUnitsIn(text).length === 0;
          return {
            data: isKnown ? known : await readHeader(file, files, front.data),
            body: front.body.trim(),
            untyped: true,
            lineOf: (field) =>
              String(field[0]) in front.data ? front.lineOf(field) : lineOfField(text, String(field[0])),
            // A server keeps this object for as long as the file stays the same.
            get anchors() {
              return clockAnchors();
            },
            pageName: antora && ((name) => antora.pageName(name)),
            render: (context) => convertFile(file, context),
          };
        },
      };
    },
  });
}
