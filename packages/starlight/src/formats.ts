import type { Format, ParsedFile, RenderContext } from '@loadstar/documents';
import { isOwnFormat, markdown, mdx, ownFormat } from '@loadstar/documents/internal';
import { githubMarkdown, githubMdx } from './github-style/markdown.ts';
import { withHeadingTitle } from './github-style/other-formats.ts';
import { type CodeFeatures, codeFeaturesOf } from './native/code.ts';
import { starlightFields } from './native/fields.ts';
import { nativePage } from './native/page.ts';

/** The formats of a docs site: the user's, and then Markdown and MDX. */
export function docsFormats(own: readonly Format[], isMounted: boolean): Format[] {
  return [
    ...own.map((format) => (isOwnFormat(format) ? ownFormat(nativeFormat(format)) : nativeFormat(format))),
    ownFormat(asOnGithub(markdown, githubMarkdown, isMounted)),
    ownFormat(asOnGithub(mdx, githubMdx, isMounted)),
  ];
}

function asOnGithub(format: Format, adapt: (parsed: ParsedFile) => Promise<ParsedFile>, isMounted: boolean): Format {
  return {
    ...format,
    async open(context) {
      const parser = await format.open(context);
      return {
        key: `${parser.key} in ${isMounted ? 'a mount' : 'the docs'}`,
        async parse(file, parseContext) {
          const parsed = await parser.parse(file, parseContext);
          // A local page with a title is one that docsLoader() takes, and stays as that renders it.
          return isMounted || parsed.data.title === undefined ? adapt(parsed) : parsed;
        },
      };
    },
  };
}

/** Makes the pages of a format look like Starlight's Markdown pages, and lets their headers set its fields. */
function nativeFormat(format: Format): Format {
  return {
    ...format,
    async open(context) {
      const parser = await format.open({ ...context, isDocsSite: true });
      let features: Promise<CodeFeatures> | undefined;

      async function renderNatively(render: NonNullable<ParsedFile['render']>, tools: RenderContext) {
        const markdown = async (text: string): Promise<string> => (await tools.markdown(text)).html;
        const codeFeatures = () => (features ??= codeFeaturesOf(markdown));
        return nativePage(await render(tools), format.name, { markdown, codeFeatures });
      }

      return {
        key: `starlight ${parser.key}`,
        async parse(file, parseContext) {
          const parsed = await parser.parse(file, parseContext);
          const titled = await withHeadingTitle(parsed, file, parseContext);
          const { render } = titled;
          return {
            ...titled,
            ...starlightFields(titled),
            // It may be a getter, whose answer changes.
            get anchors() {
              return parsed.anchors;
            },
            render: render && ((tools) => renderNatively(render, tools)),
          };
        },
      };
    },
  };
}
