import { charsetOption, remoteChecks } from '@loadstar/core/internal';
import {
  type Checks,
  type Data,
  type EntrySchema,
  functionOption,
  type LoaderOptions,
  type Tree,
  type WithMarkers,
} from '@loadstar/core/live';
import type { z as astroZod } from 'astro/zod';
import * as z from 'zod';
import type { DocumentFields, WithGitDates } from './fields.ts';
import type { Format } from './formats/format.ts';

/** Which files are read, and how they are rendered. */
export interface FileOptions {
  /**
   * The folder of the files, from the root of the project, or of the tree in `from`.
   * @default that root, if there is a `pattern` or a `from`
   */
  base?: string | URL | undefined;
  /**
   * Globs under `base`. One that starts with `!` leaves files out.
   * @default every extension of the formats in use
   */
  pattern?: string | readonly string[] | undefined;
  /** Added to Markdown, MDX, YAML, JSON and TOML. One with the same extension replaces the built-in one. */
  formats?: readonly Format[] | undefined;
  /** Where the files are, in place of the project's folder. */
  from?: Tree | undefined;
  /** As in `glob()`. `entry` is the path under `base`, and `data` is not yet validated. */
  generateId?: ((file: { entry: string; base: URL; data: Data }) => string | number) | undefined;
  /**
   * `false` keeps `entry.body` out of the store, which makes that smaller.
   * @default true
   */
  retainBody?: boolean | undefined;
  /**
   * As in `glob()`: Markdown is rendered by the page that shows it, and not kept in the store. A file in which something
   * has to change, such as a link to a source file, is rendered at once all the same.
   * @default false
   */
  deferRender?: boolean | undefined;
  /**
   * Adds `createdAt` and `updatedAt`, from git. Front matter wins. It needs the project's own files, and their whole history.
   * @default false
   */
  gitDates?: boolean | undefined;
  /**
   * Makes each heading a link to itself.
   * @default false
   */
  headingLinks?: boolean | undefined;
  /**
   * For a link to a missing source file, a missing or damaged image, or a missing include.
   * @default 'fail' for an image or an include in the site's own files, and else 'warn'
   */
  onBrokenLink?: 'warn' | 'fail' | 'ignore' | undefined;
  /**
   * For a link whose `#anchor` is no id of the page that it leads to.
   * @default 'warn'
   */
  onBrokenAnchor?: 'warn' | 'fail' | 'ignore' | undefined;
  /**
   * The ids that your layout adds to the pages of this collection, such as `comments`. A link may name them too.
   * @default []
   */
  layoutAnchors?: readonly (string | RegExp)[] | undefined;
  /**
   * The encoding of files that are not Unicode.
   * Without it, such a file is an error.
   */
  charset?: string | undefined;
}

/** What a live loader cannot read from Astro's config. */
export interface LiveFileOptions {
  /**
   * The project's root, on the server.
   * @default the working directory
   */
  root?: string | URL | undefined;
  /**
   * For the site's own files: the seconds for which a result is served without a look at them.
   * @default 0
   */
  maxAge?: number | undefined;
  /**
   * Astro's `base`.
   * @default that of the site with the integration, and else '/'
   */
  siteBase?: string | undefined;
  /**
   * Astro's `trailingSlash`.
   * @default that of the site with the integration, and else 'ignore'
   */
  trailingSlash?: 'always' | 'never' | 'ignore' | undefined;
  /**
   * The URL at which the site serves an image, from its path in the tree.
   * @default an optimised image with the integration, and else a `data:` URL
   */
  imageUrl?: ((path: string) => string) | undefined;
}

export type AnyRoute = string | ((entry: never) => string) | undefined;

/** The fields that a loader adds: none unless it has a `route`. */
export type FieldsOf<Route> = [Route] extends [undefined] ? unknown : DocumentFields;

interface RouteOption<Schema extends EntrySchema, Route> {
  /**
   * Where entries are published: a pattern such as `/blog/[id]/`, whose other parameters are fields, or a function.
   * It gives `data.permalink`, and turns links to source files into links to their pages.
   */
  route?: Route | ((entry: { id: string; data: WithMarkers<astroZod.output<Schema>> }) => Route) | undefined;
}

export type DocumentsOptions<Schema extends EntrySchema, Computed, Route, GitDates = boolean> = FileOptions &
  RouteOption<Schema, Route> &
  LoaderOptions<Schema, Computed, NoInfer<WithGitDates<FieldsOf<Route>, GitDates>>, WithGitDates<unknown, GitDates>>;

const path = z.union([z.string(), z.instanceof(URL)], 'expected a path');
const glob = z
  .string()
  .min(1)
  .refine((pattern) => !/^!?(\.\.)?\//.test(pattern), 'a pattern cannot start with / or ../; change `base` instead');
const anchor = z.custom(
  (value) => value instanceof RegExp || (typeof value === 'string' && /^[^#]/.test(value)),
  'expected an id without its #, or a regular expression',
);
const opens = (value: unknown): boolean => typeof Object(value).open === 'function';

export function fileChecks({ from, pattern }: FileOptions, isLive: boolean): Checks {
  const baseInProject = pattern ? path.optional() : path;
  return {
    base: from ? z.string().optional() : baseInProject,
    pattern: z
      .preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(glob).min(1).optional())
      .optional(),
    formats: z
      .array(
        z.custom(
          (value) => opens(value) && Array.isArray(Object(value).extensions),
          'expected a format, such as asciidoc()',
        ),
      )
      .optional(),
    from: z.custom(opens, 'expected a tree, such as githubTree()').optional(),
    generateId: functionOption.optional(),
    retainBody: z.boolean().optional(),
    route: z
      .union([z.string().startsWith('/'), functionOption], 'expected a path that starts with /, or a function')
      .optional(),
    deferRender: z.boolean().optional(),
    gitDates: (from ? z.literal(false, 'it cannot be used with `from`') : z.boolean()).optional(),
    headingLinks: z.boolean().optional(),
    onBrokenLink: z.enum(['warn', 'fail', 'ignore']).optional(),
    onBrokenAnchor: z.enum(['warn', 'fail', 'ignore']).optional(),
    layoutAnchors: z.array(anchor).optional(),
    charset: charsetOption.optional(),
    ...(isLive && {
      root: path.optional(),
      siteBase: z.string().optional(),
      trailingSlash: z.enum(['always', 'never', 'ignore']).optional(),
      imageUrl: functionOption.optional(),
    }),
    // A tree has its own.
    ...(isLive && !from && { maxAge: remoteChecks.maxAge }),
  };
}
