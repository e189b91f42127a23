import type { EntryType, TreeFiles } from '@loadstar/core/live';
import { type Format, type ParsedFile, ParseError } from './format.ts';
import { splitFrontMatter } from './front-matter.ts';

const MISSED = 'has front matter that would be shown as text. This kind of file takes YAML or TOML, on the first line';

/** Formats for the kinds of file that the site's integrations have registered, such as Markdoc. They read the site's own files. */
export function registeredFormats(types: readonly EntryType[], fileOf: NonNullable<TreeFiles['fileOf']>): Format[] {
  return types.map(({ extension, isModule, read, render }) => ({
    name: extension.slice(1),
    extensions: [extension],
    open: () => ({
      key: `registered ${extension}`,
      async parse({ path, text }): Promise<ParsedFile> {
        const file = fileOf(path);
        // For the line of a field, and of a mistake in the front matter.
        const own = isModule
          ? splitFrontMatter(text, undefined, { lenient: !/^\s*(---|\+\+\+)/.test(text) })
          : undefined;
        const { data, body } = await read(text, file);
        const isMissed = Object.keys(own?.data ?? {}).length > 0 && body?.trim() === text.trim();
        if (isMissed) throw new ParseError(MISSED, 1);
        return {
          data,
          body,
          lineOf: own?.lineOf,
          isModule,
          render: render && (() => render({ id: path, data: structuredClone(data), body: body ?? '', file })),
        };
      },
    }),
  }));
}
