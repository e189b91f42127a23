import type { Format } from '@loadstar/documents';
import { type CodeFeatures, codeFeaturesOf } from './code.ts';
import { starlightFields } from './fields.ts';
import { nativePage } from './page.ts';

/** Makes the pages of a format look like Starlight's Markdown pages, and lets their headers set its fields. */
export function nativeFormat(format: Format): Format {
  return {
    ...format,
    async open(context) {
      const parser = await format.open({ ...context, isDocsSite: true });
      let features: Promise<CodeFeatures> | undefined;
      return {
        key: `starlight ${parser.key}`,
        async parse(file, files) {
          const parsed = await parser.parse(file, files);
          const { render } = parsed;
          return {
            ...parsed,
            ...starlightFields(parsed),
            // It may be a getter, whose answer changes.
            get anchors() {
              return parsed.anchors;
            },
            render:
              render &&
              (async (tools) => {
                const markdown = async (text: string): Promise<string> => (await tools.markdown(text)).html;
                const codeFeatures = () => (features ??= codeFeaturesOf(markdown));
                return nativePage(await render(tools), format.name, { markdown, codeFeatures });
              }),
          };
        },
      };
    },
  };
}
