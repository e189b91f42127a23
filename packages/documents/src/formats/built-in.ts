import type { Format, Parser } from './format.ts';
import { splitFrontMatter } from './front-matter.ts';
import { ownFormat } from './own-formats.ts';
import { parseFields, type Syntax } from './syntaxes.ts';

function format(name: string, extensions: string[], parse: Parser['parse']): Format {
  return ownFormat({ name, extensions, open: () => ({ key: name, parse }) });
}

function dataFormat(syntax: Syntax, extensions: string[]): Format {
  return format(syntax, extensions, ({ text, known }) => parseFields(syntax, text, 1, known));
}

export const markdown = format(
  'markdown',
  ['.md', '.markdown', '.mdown', '.mkdn', '.mkd', '.mdwn'],
  ({ text, known }) => {
    const { data, lineOf, body } = splitFrontMatter(text, known);
    return { data, lineOf, body, render: (context) => context.markdown(body) };
  },
);

/** It has no `render`, since its result is a module and not HTML. */
export const mdx = format('mdx', ['.mdx'], ({ text, known }) => splitFrontMatter(text, known));

export const DATA_FORMATS = [
  dataFormat('yaml', ['.yaml', '.yml']),
  dataFormat('json', ['.json']),
  dataFormat('toml', ['.toml']),
];

export const BUILT_IN_FORMATS = [markdown, mdx, ...DATA_FORMATS];
