import type { ImageMetadata } from 'astro';
import type { SchemaContext as AstroSchemaContext } from 'astro/content/config';
import type { z as astroZod } from 'astro/zod';
import type * as z from 'zod';
import type { Data, Entry, FilterEntry, Merge, WithImage, WithMarkers } from './entry.ts';

/** One Zod schema for each name that may be given. */
export type Checks = Record<string, z.ZodType>;

/** What a `schema` function is given. */
export interface SchemaContext {
  /** An image file beside the entry, which Astro optimises. In a live loader it needs the integration. */
  image(): EntrySchema<ImageMetadata> & ReturnType<AstroSchemaContext['image']>;
  /** The id of an entry in another collection, in the form that `getEntry` takes. */
  reference<Collection extends string>(collection: Collection): EntrySchema<{ collection: Collection; id: string }>;
}

/** A schema made with the `z` of `astro/zod`. */
export type EntrySchema<Output = unknown> = astroZod.ZodType<Output>;

/**
 * A field of unknown type, in a computed field. TypeScript reads options from the top, so it knows nothing of a `schema`
 * function that comes later. This name is what its error then shows.
 */
// biome-ignore lint/complexity/noBannedTypes: with `null` and `undefined` this equals `unknown`, which cannot have a name
type UnknownUnlessSchemaIsWrittenAboveComputed = {};

type WithHint<Fields> = Data extends Fields
  ? string extends keyof Fields
    ? {
        [Name in keyof Fields]: string extends Name
          ? 0 extends 1 & Fields[Name]
            ? Fields[Name]
            : UnknownUnlessSchemaIsWrittenAboveComputed | null | undefined
          : Fields[Name];
      }
    : Fields
  : Fields;

/** The options of every loader. `Fields` are those that the loader adds to `data`, and `filter` sees `EarlyFields` of them. */
export interface LoaderOptions<
  Schema extends EntrySchema = EntrySchema<Data>,
  Computed = unknown,
  Fields = unknown,
  EarlyFields = Fields,
> {
  /** Checks and types your fields. Without it, all fields are kept. Write it above `computed` and `filter`, and put a call such as `docsSchema()` in a constant first. */
  schema?: Schema | ((context: SchemaContext) => Schema) | undefined;
  /** Fields to add to `data`, each from a function of the validated entry. They run on every sync, from the top, and each finds those above it in `data`. */
  computed?:
    | {
        [Name in keyof Computed]: (
          entry: Entry<Merge<WithHint<WithMarkers<astroZod.output<Schema>>>, Fields>>,
        ) => Computed[Name];
      }
    | undefined;
  /** Return `false` to leave an entry out. It runs after validation, and does not see computed fields. */
  filter?:
    | ((entry: FilterEntry<Merge<WithMarkers<astroZod.output<Schema>>, EarlyFields>>) => boolean | Promise<boolean>)
    | undefined;
  /**
   * `'skip'` leaves out each invalid entry with a warning, in place of failing.
   * @default 'fail'
   */
  onInvalid?: 'fail' | 'skip' | undefined;
  /**
   * Has a live loader serve entries whose `draft` is true: to all, or with `'preview'` to a query that has `preview: true`.
   * At build time a collection always has its drafts, and the helpers of `loadstar/query` leave them out.
   * @default false
   */
  drafts?: boolean | 'preview' | undefined;
  /**
   * The largest reply, after decompression, or file.
   * @default 67_108_864 (64 MiB)
   */
  maxBytes?: number | undefined;
  /** Values by which code can recognise the collection, through `getCollectionsMetadata()` of Astro 7. They must be JSON. */
  descriptors?: Data | undefined;
}

/** The type of `entry.data`: the schema's fields, then the loader's own, then the computed ones. */
export type EntryData<Schema extends EntrySchema, Computed, Fields> = Merge<
  Merge<astroZod.output<Schema>, Fields>,
  { [Name in keyof Computed]: WithImage<Awaited<Computed[Name]>> }
>;
