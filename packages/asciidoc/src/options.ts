import type { Registry } from '@asciidoctor/core';
import { functionOption } from '@loadstar/core/live';
import { shikiThemeOption } from '@loadstar/documents/internal';
import type { ShikiTheme } from '@loadstar/documents/live';
import * as z from 'zod';
import type { AntoraResource } from './antora/resource-id.ts';

export const EXTENSIONS = ['.adoc', '.asciidoc', '.asc'];

const BLOCK_CONTEXTS = ['example', 'listing', 'literal', 'pass', 'quote', 'sidebar'] as const;

type Attributes = Record<string, string>;

export interface CustomBlock {
  context: (typeof BLOCK_CONTEXTS)[number];
  /** Gives the block's new text. In the context `pass`, that is HTML. */
  render(text: string, attributes: Attributes): string | Promise<string>;
}

export interface InlineMacro {
  context: 'quoted' | 'anchor';
  /** Gives HTML. In the context `anchor`, that becomes the text of a link to the target. It cannot be async. */
  render(target: string, attributes: Attributes): string;
}

/** A function of the registry, which is also its `this`, or a module that exports `register`. */
export type Extension = ((this: Registry, registry: Registry) => unknown) | { register(registry: Registry): unknown };

interface HighlightOptions {
  /** @default 'shiki' */
  sourceHighlighter?: 'shiki' | 'prism' | false | undefined;
  /** @default { light: 'github-light', dark: 'github-dark', dim: 'github-dark-dimmed' } */
  shikiTheme?: ShikiTheme | undefined;
  /**
   * The languages that Prism highlights.
   * @default each one that a block names
   */
  prismLanguages?: readonly string[] | undefined;
}

/** The options of `asciidoc()`, and the default export of `asciidoc.config.mjs`. */
export interface AsciidocOptions extends HighlightOptions {
  /** Defaults that a document can override, in camelCase or kebab-case. `true` sets one, and `false` unsets it. */
  attributes?: (HighlightOptions & Record<string, unknown>) | undefined;
  /** For `[name]` above a block. */
  blocks?: Record<string, CustomBlock> | undefined;
  /** For `name:target[]` and `name::target[]`. */
  macros?:
    | { inline?: Record<string, InlineMacro> | undefined; block?: Record<string, CustomBlock> | undefined }
    | undefined;
  /** Extensions written for Asciidoctor.js 4. */
  extensions?: readonly Extension[] | undefined;
  /**
   * Your promise that the functions in these options give the same results until you change this value. Without it, a
   * file that runs one of them is rendered again in each build, since the function may read anything.
   */
  version?: string | number | undefined;
  /**
   * Whether files under `modules/<name>/` follow Antora's rules, by which only those in `pages/` are entries.
   * @default true beside an `antora.yml`, and under Starlight. Elsewhere, the rules only mend what would be broken.
   */
  antora?: boolean | undefined;
  /** The address of what this loader does not publish: an attachment, or a resource of another component or version. */
  antoraUrl?: ((resource: AntoraResource) => string | undefined) | undefined;
}

const highlightChecks = {
  sourceHighlighter: z.literal(['shiki', 'prism', false]).optional(),
  shikiTheme: shikiThemeOption.optional(),
  prismLanguages: z.array(z.string()).optional(),
};

const blocks = z.record(z.string(), z.strictObject({ context: z.enum(BLOCK_CONTEXTS), render: functionOption }));
const inline = z.record(z.string(), z.strictObject({ context: z.enum(['quoted', 'anchor']), render: functionOption }));
const attribute = z.union([z.string(), z.number(), z.boolean()], 'expected a string, a number or a boolean');

export const asciidocChecks = {
  ...highlightChecks,
  attributes: z
    .object({ ...highlightChecks, 'source-highlighter': highlightChecks.sourceHighlighter })
    .catchall(attribute.optional())
    .optional(),
  version: z.union([z.string(), z.number()], 'expected a string or a number').optional(),
  antora: z.boolean().optional(),
  antoraUrl: functionOption.optional(),
  blocks: blocks.optional(),
  macros: z.strictObject({ inline: inline.optional(), block: blocks.optional() }).optional(),
  extensions: z
    .array(
      z.custom(
        (value) => typeof (Object(value).register ?? value) === 'function',
        'expected a function, or a module with register()',
      ),
    )
    .optional(),
};
