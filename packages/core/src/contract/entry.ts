import type { ImageMetadata } from 'astro';
import type { Problem } from './problem.ts';

export type Data = Record<string, unknown>;

/** `Base` with the fields of `Added`, which win. Each member of a union stays apart. */
export type Merge<Base, Added> = Base extends unknown
  ? Flat<{ [Name in keyof Base as Name extends keyof Added ? never : Name]: Base[Name] } & Added>
  : never;

type Flat<Fields> = { [Name in keyof Fields]: Fields[Name] };

export interface Heading {
  depth: number;
  /** The id of the heading in the HTML. */
  slug: string;
  text: string;
}

/** What `filter` sees. Nothing is rendered yet. */
export interface FilterEntry<EntryData = Data> {
  id: string;
  data: EntryData;
  /** The content as the source gave it, or `''` if it has none. */
  body: string;
}

/** What a computed field sees. */
export interface Entry<EntryData = Data> extends FilterEntry<EntryData> {
  /** The rendered content. It is `''` for MDX, which only a page can render. */
  html: string;
  /** The prose of the content, a line for each block, with no markup and no code blocks. */
  text: string;
  headings: Heading[];
}

/** An MDX file that is compiled where it is. */
export interface SourceModule {
  file: string;
  /** In place of the file's own text. */
  text?: string | undefined;
  /** The MDX files that it imports. */
  partials?: SourceModule[] | undefined;
}

export interface Rendered {
  html: string;
  headings: Heading[];
  /** For MDX: the file that Astro compiles, or its text. `html` then only approximates it, to give `text`. */
  mdx?:
    | {
        file: string;
        /** With the integration: what is compiled in the file's place. */
        edited?: SourceModule;
      }
    | { text: string };
  /** What the site's Markdown plugins added, which a page gets as `remarkPluginFrontmatter`. */
  frontmatter?: Data;
  /** The renderer's note of all that this depends on, the body included. It comes back in `previous`. */
  memo?: string;
  /** They make the entry invalid. */
  problems?: Problem[];
}

/** What an `image()` field holds until a page reads it: a string that Astro then turns into `ImageMetadata`. */
export type ImageMarker = `__ASTRO_IMAGE_${string}`;

type Leaf =
  string | number | boolean | bigint | Date | URL | RegExp | null | undefined | Map<unknown, unknown> | Set<unknown>;

/** Data as `filter` and `computed` see it: an `image()` is still a marker. */
export type WithMarkers<Value> = Value extends ImageMetadata
  ? ImageMarker
  : Value extends Leaf
    ? Value
    : Value extends object
      ? { [Key in keyof Value]: WithMarkers<Value[Key]> }
      : Value;

/** A computed field that passes a marker on becomes an image too. */
export type WithImage<Value> = Value extends ImageMarker ? ImageMetadata : Value;
