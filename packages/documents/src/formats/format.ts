import { posix } from 'node:path';
import type { Data, Heading, RenderTools, Site } from '@loadstar/core/live';

/** Turns one file into data and HTML. Links, images, heading links, sanitising and caching are done for it. */
export interface Format {
  name: string;
  /** With their dots, in lower case: `['.adoc']`. */
  extensions: readonly string[];
  /** Whether a file, by its path under `base`, exists only to be included. */
  isPartial?(path: string): boolean;
  /**
   * Called once for each load. `site` is `undefined` when live. `root` is the project's. `isDocsSite` is set under
   * Starlight, which highlights code itself and shows each entry in its sidebar.
   */
  open(context: { site: Site | undefined; root: URL; isDocsSite?: boolean | undefined }): Parser | Promise<Parser>;
}

export interface Parser {
  /** Must change whenever the same files would give another result: with the options, say. */
  key: string;
  /** Runs on every file in every build, so leave the heavy work to `render`. Throw a `ParseError` to give a line. */
  parse(file: SourceFile, context: ParseContext): ParsedFile | Promise<ParsedFile>;
}

export interface SourceFile {
  /** From the root of the tree, with `/`. */
  path: string;
  /** Decoded, with `\n` for each line break. */
  text: string;
  /** The `data` that this file gave in an earlier build, if it read no other file, and neither it nor `key` has changed. */
  known?: Data | undefined;
  /** Its `anchors` in that build. */
  knownAnchors?: Record<string, string> | undefined;
}

export interface FileReader {
  /**
   * The text of another file, by its path from the root of the tree. It gives `undefined` for one that is missing,
   * outside the tree, or a dotfile. The file is watched either way. `charset` is its encoding, if the text that
   * includes it names one.
   */
  read(path: string, options?: { charset?: string | undefined }): Promise<string | undefined>;
}

export interface ParseContext extends FileReader {
  /** Whether an outsider wrote the files. */
  isRemote: boolean;
  /**
   * Says that the result rests on something that `key` does not cover, such as a function of the user's. The next load
   * then does the work again: the render, and also the parse if that is where this was called.
   */
  doNotCache(): void;
}

export interface ParsedFile {
  data: Data;
  /** Published as `entry.body`: the text without its front matter and its private parts. It may rest on files that were `read`. */
  body?: string | undefined;
  /** Whether all values are text, to be read as the schema wants them. */
  untyped?: boolean | undefined;
  /** The line of a field, by its path, for errors. */
  lineOf?: ((path: readonly PropertyKey[]) => number | undefined) | undefined;
  /** Names by which other files can link to this one, each with the id of its place in the HTML (`''` for the top). */
  anchors?: Record<string, string> | undefined;
  /** Leaves the file out, where `Format.isPartial` could not tell from its name alone. */
  isPartial?: boolean | undefined;
  /** For a docs site's URLs and sidebar: the file's path under `base`, without the folders that only the format needs. */
  pageName?: ((name: string) => string) | undefined;
  /** Whether a page compiles the file itself, through one of the site's integrations. It then has no `render`. */
  isModule?: boolean | undefined;
  /** For MDX: ranges of `body` that are compiled as other text. One that replaces a heading must keep its id. */
  edits?: { start: number; end: number; text: string }[] | undefined;
  /** A file of data alone has none. It runs only when the file, or something that it asked for, has changed. */
  render?: ((context: RenderContext) => Promise<FormatOutput>) | undefined;
}

/** A place in a file. By default, the file that is being rendered. */
export interface Position {
  path?: string | undefined;
  line?: number | undefined;
}

export interface RenderContext extends ParseContext, Pick<RenderTools, 'markdown'> {
  /** The `title` of the entry that a relative link leads to. */
  titleOf(href: string): string | undefined;
  /** A relative link to the place that some file lists in its `anchors`. */
  findAnchor(name: string): string | undefined;
  /** Whether a relative `src` names a file. */
  hasImage(src: string): Promise<boolean>;
  /** Logged with its file and line, in warm builds too. Past ten of one `kind`, by default the message, only their number is. */
  warn(message: string, details?: Position & { kind?: string | undefined }): void;
  /**
   * The same for a link or reference that leads nowhere, which follows `onBrokenLink`. If the HTML has a link to it all the same,
   * give its `href`, so that its anchor is not reported a second time.
   */
  broken(message: string, position?: Position, href?: string): void;
  /** For an include or image that is missing or unusable. By default it fails the site's own file, and is a warning for a remote one. */
  missing(message: string, position?: Position): void;
}

export interface FormatOutput {
  /** Write links to other source files, and images, as paths relative to this file. */
  html: string;
  /** Without them, they are read from the HTML, and each that has no id gets one. */
  headings?: Heading[] | undefined;
  /** An anchor that names the whole document, such as the id of a title that `html` omits. A link to it is not reported. */
  topAnchor?: string | undefined;
  /** Reaches the page as `remarkPluginFrontmatter`. */
  frontmatter?: Data | undefined;
}

/** Makes one file invalid. The message reads on from its name and line. */
export class ParseError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** Text that is not of its language at all, as against sound text with the wrong content. */
export class InvalidSyntaxError extends ParseError {
  constructor(language: string, reason: string, line: number) {
    super(`is not valid ${language}: ${reason}`, line);
  }
}

export function formatOf(formats: readonly Format[], path: string): Format | undefined {
  const extension = posix.extname(path).toLowerCase();
  return formats.find(({ extensions }) => extensions.includes(extension));
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let index = text.indexOf('\n'); index !== -1 && index < offset; index = text.indexOf('\n', index + 1)) line++;
  return line;
}
