import { type Checks, isRecord } from '@loadstar/core';
import type { Loader } from 'astro/loaders';
import * as z from 'zod';

/** A loader for each collection, by the collection's name. */
export type Collections = Record<string, Pick<Loader, 'name' | 'load'>>;

/** As in Astro's `markdown` settings. */
export interface MarkdownOptions {
  /**
   * What highlights code blocks. `false` is much faster.
   * @default 'shiki'
   */
  syntaxHighlight?: 'shiki' | 'prism' | false | undefined;
  shikiConfig?:
    | {
        /** @default 'github-dark' */
        theme?: string | undefined;
        /** A theme for each colour scheme, such as `{ light: 'github-light', dark: 'github-dark' }`. */
        themes?: Record<string, string> | undefined;
        /** Other names for languages, such as `{ cjs: 'javascript' }`. */
        langAlias?: Record<string, string> | undefined;
        /** @default false */
        wrap?: boolean | undefined;
      }
    | undefined;
  /**
   * Tables, task lists, footnotes and bare links.
   * @default true
   */
  gfm?: boolean | undefined;
  /**
   * Curly quotes, dashes and ellipses.
   * @default true
   */
  smartypants?: boolean | undefined;
}

export interface Config<Loaders extends Collections = Collections> {
  /** `posts` is written to `posts.json`, and exported as `allPosts`. */
  collections: Loaders;
  /**
   * The module format of `index.js`.
   * @default 'esm'
   */
  outputFormat?: 'esm' | 'cjs' | undefined;
  /**
   * Whether to write `index.d.ts`.
   * @default true
   */
  generateTypes?: boolean | undefined;
  markdown?: MarkdownOptions | undefined;
  /**
   * The URL at which you serve `.loadstar/images/`.
   * @default './images/'
   */
  imageBase?: string | undefined;
  /**
   * Where renders and replies are kept between runs, from the config's folder.
   * @default 'node_modules/.cache/loadstar'
   */
  cacheDir?: string | undefined;
  /** The site's origin, for loaders that make absolute URLs. */
  site?: string | undefined;
  /**
   * The path that every `permalink` starts with.
   * @default '/'
   */
  base?: string | undefined;
  /**
   * Whether a `permalink` ends in a slash. `'ignore'` follows the `route`.
   * @default 'ignore'
   */
  trailingSlash?: 'always' | 'never' | 'ignore' | undefined;
}

/**
 * The default export of `loadstar.config.ts`. The generated types are inferred from it.
 *
 * @example
 * export default defineConfig({ collections: { posts: documentsLoader({ base: 'content/posts' }) } });
 */
export function defineConfig<Loaders extends Collections>(config: Config<Loaders>): Config<Loaders> {
  return config;
}

function problemOfLoader(value: unknown): string | undefined {
  const { name, load, loadCollection, loader } = Object(value);
  if (typeof loadCollection === 'function') return 'a live loader needs a server; use its build-time twin';
  if (loader) return 'give the loader itself, with `schema` among its options';
  if (typeof load !== 'function') return 'expected a loader, such as documentsLoader({ … })';
  return name === 'glob-loader' ? 'glob() works only inside Astro; use documentsLoader()' : undefined;
}

const loader = z.unknown().superRefine((value, context) => {
  const message = problemOfLoader(value);
  if (message) context.addIssue({ code: 'custom', message });
});
const names = z.record(z.string(), z.string());

export const configChecks: Checks = {
  collections: z
    .record(z.string(), loader, 'expected an object with a loader for each collection')
    .refine((value) => !isRecord(value) || Object.keys(value).length > 0, 'expected at least one collection'),
  outputFormat: z.enum(['esm', 'cjs']).optional(),
  generateTypes: z.boolean().optional(),
  markdown: z
    .strictObject({
      syntaxHighlight: z.literal(['shiki', 'prism', false]).optional(),
      shikiConfig: z
        .strictObject({
          theme: z.string().optional(),
          themes: names.optional(),
          langAlias: names.optional(),
          wrap: z.boolean().optional(),
        })
        .optional(),
      gfm: z.boolean().optional(),
      smartypants: z.boolean().optional(),
    })
    .optional(),
  imageBase: z.string().min(1).optional(),
  cacheDir: z.string().min(1).optional(),
  site: z.url().optional(),
  base: z.string().startsWith('/').optional(),
  trailingSlash: z.enum(['always', 'never', 'ignore']).optional(),
};
