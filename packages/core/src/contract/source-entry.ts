import type { Data, Heading, Rendered } from './entry.ts';
import type { Location, Problem } from './problem.ts';

/** Text that the engine renders. */
export type TextContent = ({ markdown: string } | { html: string } | { mdx: string }) & {
  /** What relative images in it are relative to. */
  baseUrl?: string | URL | undefined;
};

/** Content that the source renders itself. */
export interface OwnContent {
  body: string;
  /** `false` keeps the body out of the store. */
  retainBody?: boolean | undefined;
  /**
   * Changes with `body`, and with all else that `render` rests on and does not note in its `memo`. With it, `previous`
   * outlasts an edit of the content config, and a change of the validated fields.
   */
  key?: string | undefined;
  render(tools: RenderTools): Promise<Rendered>;
}

/** What `render(entry)` shows. */
export type Content = TextContent | OwnContent;

export interface RenderTools {
  /** The entry's validated fields, without the loader's own. */
  data: Data;
  /** What this entry rendered to last time, under the same settings. Return it if its `memo` shows that it still holds. */
  previous: Rendered | undefined;
  /** The site's own pipeline. When live, plain Markdown, with no `headings`. */
  markdown(
    body: string,
  ): Promise<
    Pick<Rendered, 'html' | 'frontmatter'> & Partial<Pick<Rendered, 'headings'>> & Pick<PublishOptions, 'highlighted'>
  >;
  /** Markdown with no plugins and no highlighting. */
  plainMarkdown(body: string): Promise<string>;
  /** Makes HTML fit for a page: resolves its links, images and headings, and then sanitises it if it is remote. */
  publish(html: string, options?: PublishOptions): Promise<Rendered>;
  /** Only sanitises, as the loader's options say. Change nothing in the result: for that, use `publish`. */
  clean(html: string): string;
  /** Throws unless this loader may have MDX. */
  checkMdx(): void;
  /** `undefined` when live. */
  build: BuildTools | undefined;
}

export interface PublishOptions {
  /** What an `href` should become, or `undefined` to leave it. */
  link?: ((href: string) => string | undefined | Promise<string | undefined>) | undefined;
  /** Is told each `id`, and each `name` of an `<a>`. Those that headings are given are in the result. */
  anchor?: ((id: string) => void) | undefined;
  /** What an `<img>` should show: a `file` for Astro to optimise (an absolute path or an alias), or a `url`. */
  image?: ((src: string) => Promise<{ file: string } | { url: string } | undefined>) | undefined;
  /** What the remaining relative images and media are relative to. */
  baseUrl?: string | URL | undefined;
  /** Without them, they are read from the HTML, and each that has no id gets one. */
  headings?: Heading[] | undefined;
  /**
   * Makes each heading a link to itself.
   * @default false
   */
  headingLinks?: boolean | undefined;
  /** The site's highlighted code, as `markdown` gave it. It is not sanitised. */
  highlighted?: readonly HighlightedCode[] | undefined;
}

/** One element that the site's highlighter has made, and what it is known by in a page. */
export interface HighlightedCode {
  html: string;
  /** Its tag and its class. */
  kind: string;
  text: string;
}

export interface BuildTools {
  /** If Astro's Markdown has moved the attributes of an `<img>` into a marker of its own, those attributes. */
  markedImage(attributes: Record<string, string>): Record<string, unknown> | undefined;
  /** The attribute that makes Astro optimise an `<img>`. `file` is an absolute path, or else a URL or an alias. */
  markImage(file: string, attributes: Record<string, unknown>): string;
  /** How the text of `Rendered.mdx` must import this file. */
  importPath(file: string): string;
  /** The text of an MDX file that `Rendered.mdx` imports, with its remote images downloaded. */
  withDownloads?(mdx: string): Promise<string>;
}

/** The place of an entry that is a row of a table. */
export interface RowLocation extends Location {
  /** From 1, as a spreadsheet counts. */
  row?: number | undefined;
  /** The letter of the column that a field comes from. */
  columnOf?: ((field: string) => string | undefined) | undefined;
}

/** An entry as a source found it, before validation. */
export interface SourceEntry<Fields = unknown, Raw = unknown> {
  /** A number becomes a string. An entry without an id is reported as invalid. */
  id: string | number | undefined;
  /** The user's fields, which the loader's `schema` checks. */
  data: Raw;
  /** For formats whose values are all text: where the schema wants a list, number, boolean or date, the text is read as one. */
  untyped?: boolean | undefined;
  /**
   * With `untyped`: reads a field as the `type` that the schema wants, such as `'number'`, in place of the engine's own
   * rules. `undefined` leaves the field as it is.
   */
  readAs?: ((field: string, type: string) => unknown) | undefined;
  /** The source's own fields. They are added to `data` after validation. */
  fields?: Fields | undefined;
  content?: Content | undefined;
  location?: RowLocation | undefined;
  /** The absolute path of the site's own file that this entry is. */
  file?: string | undefined;
  /**
   * The absolute path that the entry has for Astro and the site's plugins, if it is not `file`. Nothing need
   * be there. For MDX it takes the integration.
   */
  appearsAt?: string | undefined;
  /** Makes `image()` work: the absolute path, or the alias, of the image that `src` names. It throws if there is none. */
  findImage?: ((src: string) => Promise<string>) | undefined;
  /** Faults that the source found. They join the one report, and follow `onInvalid`. */
  problems?: Problem[] | undefined;
  /** For the `cacheHint` of a live entry. */
  lastModified?: Date | undefined;
}

/** An entry that has passed `schema` and `filter`. */
export interface ValidEntry {
  /** Its position in what the source gave. */
  index: number;
  id: string;
  data: Data;
}

/** An entry to publish: the valid one in `from`, with what is given here added or replaced. */
export interface Relation<Fields> extends Pick<SourceEntry<Partial<Fields>>, 'fields' | 'content' | 'problems'> {
  from: ValidEntry;
  id?: string | undefined;
}

/** Sees all valid entries at once, before any is rendered. One entry may be published under several ids. */
export type Relate<Fields> = (entries: ValidEntry[]) => Relation<Fields>[] | Promise<Relation<Fields>[]>;
