import { escapeHtml } from '@loadstar/core/internal';
import { type Data, isRecord, LoaderError } from '@loadstar/core/live';
import type { RichTextOptions } from './options.ts';

/** Imports the optional peer. Each kind of loader has its own way that works. */
export type ImportRenderer = () => unknown;

export type Renderer = (document: Data, options: RichTextOptions) => string;

type NodeRenderer = NonNullable<RichTextOptions['renderNode']>[string];

export class UnrenderedNode extends Error {}

export const RENDERER = '@contentful/rich-text-html-renderer';

export async function loadRenderer(importRenderer: ImportRenderer, field: string): Promise<Renderer> {
  let cause: unknown;
  try {
    // In place of a missing optional peer, Vite may bundle an empty module.
    // https://github.com/vitejs/vite/blob/v8.4.4/packages/vite/src/node/plugins/resolve.ts
    const { documentToHtmlString } = Object(await importRenderer());
    if (typeof documentToHtmlString === 'function') return documentToHtmlString;
  } catch (error) {
    cause = error;
  }
  throw new LoaderError('INVALID_OPTIONS', `The field "${field}" is rich text, which needs ${RENDERER}`, {
    hint: `Run \`npm install ${RENDERER}\`.`,
    cause,
  });
}

/**
 * Contentful's renderer prints the id of a link's target in place of its text, and an empty element for what is
 * embedded. Here assets become images and links, and a node that only the site can render is refused.
 */
export function renderRichText(document: Data, render: Renderer, options: RichTextOptions | undefined): string {
  const asset =
    (toHtml: (target: Data, text: string) => string): NodeRenderer =>
    (node, next) => {
      const { target } = node.data;
      return isRecord(target) && 'src' in target ? toHtml(target, next(node.content)) : refuse(node, next);
    };

  const renderNode = {
    'embedded-asset-block': asset(embed),
    'asset-hyperlink': asset(({ src }, text) => `<a href="${escaped(src)}">${text}</a>`),
    'embedded-entry-block': refuse,
    'embedded-entry-inline': refuse,
    'entry-hyperlink': refuse,
    'embedded-resource-block': refuse,
    'embedded-resource-inline': refuse,
    'resource-hyperlink': refuse,
    ...options?.renderNode,
  };
  return render(document, { ...options, renderNode });
}

const refuse: NodeRenderer = ({ nodeType }) => {
  const remedy = nodeType.includes('asset')
    ? 'Raise `depth`'
    : `Set \`richText.renderNode['${nodeType}']\` to a function that returns its HTML, or '' to leave it out`;
  throw new UnrenderedNode(`has a node of the type ${nodeType}, which would be lost. ${remedy}`);
};

function embed({ src, width, height, alt, title, fileName }: Data): string {
  if (width === undefined) return `<p><a href="${escaped(src)}">${escaped(title || fileName)}</a></p>`;
  return `<img src="${escaped(src)}" alt="${escaped(alt)}" width="${width}" height="${height}" loading="lazy">`;
}

function escaped(text: unknown): string {
  return escapeHtml(String(text));
}
