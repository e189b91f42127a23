import {
  type Checks,
  type Data,
  type EntrySchema,
  functionOption,
  type LoaderOptions,
  type RemoteOptions,
  urlOption,
} from '@loadstar/core/live';
import * as z from 'zod';
import type { ContentfulFields } from './fields.ts';

/** A node of a rich-text document. `data.target` has the form that a link has anywhere in `entry.data`. */
export interface RichTextNode {
  nodeType: string;
  data: { target?: Data; uri?: string };
  content: RichTextNode[];
}

/** The options of `documentToHtmlString`, from `@contentful/rich-text-html-renderer`. */
export interface RichTextOptions {
  /** The HTML for a type of node, such as `embedded-entry-block`. `next(node.content)` renders its children. */
  renderNode?: Record<string, (node: RichTextNode, next: (nodes: RichTextNode[]) => string) => string> | undefined;
  /** The HTML for a mark, such as `bold`. */
  renderMark?: Record<string, (html: string) => string> | undefined;
  /**
   * Keeps line breaks and runs of spaces.
   * @default false
   */
  preserveWhitespace?: boolean | undefined;
  /**
   * Drops the empty paragraph that the editor leaves at the end.
   * @default false
   */
  stripEmptyTrailingParagraph?: boolean | undefined;
}

type Token = string | undefined;

export interface ContentfulSourceOptions {
  /** The id of the space. It is required, and may be `undefined` only to accept an environment variable. */
  space: string | undefined;
  /** A Delivery API token, or a Preview API token with `preview`. A function is called for each load. */
  accessToken: Token | (() => Token | Promise<Token>);
  /** The id of the content type, such as `blogPost`. */
  contentType: string;
  /** @default 'master' */
  environment?: string | undefined;
  /**
   * One locale, such as `de-DE`.
   * @default the space's default locale
   */
  locale?: string | undefined;
  /**
   * Reads the Preview API, which has unpublished entries and changes too.
   * @default false
   */
  preview?: boolean | undefined;
  /**
   * For the EU region, or a proxy.
   * @default 'https://cdn.contentful.com', or 'https://preview.contentful.com' with `preview`
   */
  baseUrl?: string | URL | undefined;
  /**
   * The field that holds the entry's id, such as `slug`, or a function of its data before `schema`.
   * @default 'sys.id'
   */
  id?: string | ((data: Data & ContentfulFields) => unknown) | undefined;
  /** The Markdown or rich-text field that `render(entry)` shows. */
  content?: string | undefined;
  /** How rich text in `content` is rendered. */
  richText?: RichTextOptions | undefined;
  /**
   * How many levels of links are resolved, from 0 to 10.
   * @default 2
   */
  depth?: number | undefined;
  /**
   * The most entries in one reply, up to 1,000. It shrinks by itself when Contentful finds a reply too large.
   * @default 1000
   */
  pageSize?: number | undefined;
}

export type ContentfulOptions<
  Schema extends EntrySchema = EntrySchema<Data>,
  Computed = unknown,
> = ContentfulSourceOptions & LoaderOptions<Schema, Computed, ContentfulFields> & RemoteOptions;

export const DEFAULT_DEPTH = 2;
export const LARGEST_PAGE = 1000;

const FIELD = /^[a-z]\w*$/i;

/** A function, so that a bundler can leave it out of a site that has only the JSON loaders. */
export function contentfulChecks(): Checks {
  const resourceId = z.string().regex(/^(?!\.+$)[\w.-]+$/, 'expected an id of letters, digits, ".", "-" and "_"');
  const renderers = z.record(z.string(), functionOption).optional();
  return {
    space: resourceId,
    accessToken: z.union([z.string(), functionOption], 'expected a string, or a function that returns one'),
    contentType: resourceId,
    environment: resourceId.optional(),
    locale: z
      .string()
      .regex(/^[\w-]+$/, 'expected one locale, such as "de-DE". For several, define a collection for each')
      .optional(),
    preview: z.boolean().optional(),
    baseUrl: urlOption.refine((url) => !/[?#]/.test(String(url)), 'expected a URL without a query').optional(),
    id: z
      .custom(
        (id) => typeof id === 'function' || id === 'sys.id' || (typeof id === 'string' && FIELD.test(id)),
        'expected the id of a field, such as "slug", or a function',
      )
      .optional(),
    content: z
      .custom((name) => typeof name === 'string' && FIELD.test(name), 'expected the id of a field, such as "body"')
      .optional(),
    richText: z
      .strictObject({
        renderNode: renderers,
        renderMark: renderers,
        preserveWhitespace: z.boolean().optional(),
        stripEmptyTrailingParagraph: z.boolean().optional(),
      })
      .optional(),
    depth: z.int().min(0).max(10).optional(),
    pageSize: z.int().min(1).max(LARGEST_PAGE).optional(),
  };
}
