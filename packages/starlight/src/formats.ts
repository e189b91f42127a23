import type { Format } from '@loadstar/documents';
import { markdown, mdx } from '@loadstar/documents/internal';
import { githubMarkdown } from './github-style/markdown.ts';
import { githubMdx } from './github-style/mdx.ts';
import { withHeadingTitles } from './github-style/other-formats.ts';
import { nativeFormat } from './native/format.ts';
import type { PageFile } from './page-file.ts';

/** The formats of a docs site: the user's, and then Markdown and MDX. */
export function docsFormats(own: readonly Format[], isMounted: boolean): Format[] {
  // A local page with a title is one that docsLoader() takes, and stays as that renders it.
  const isForGithub = ({ data }: PageFile): boolean => isMounted || data.title === undefined;
  return [
    ...own.map(withHeadingTitles).map(nativeFormat),
    adapted(markdown, (file) => (isForGithub(file) ? githubMarkdown(file) : file), isMounted),
    adapted(mdx, (file) => (isForGithub(file) ? githubMdx(file) : file), isMounted),
  ];
}

function adapted(format: Format, adapt: (file: PageFile) => PageFile | Promise<PageFile>, isMounted: boolean): Format {
  return {
    ...format,
    async open(context) {
      const parser = await format.open(context);
      return {
        key: `${parser.key} in ${isMounted ? 'a mount' : 'the docs'}`,
        parse: async (file, files) => adapt(await parser.parse(file, files)),
      };
    },
  };
}
