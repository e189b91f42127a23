import { z } from 'astro/zod';
import { liveSite } from '../astro/live-site.ts';
import type { EntrySchema, SchemaContext } from '../contract/options.ts';
import { LoaderError } from '../errors/loader-error.ts';
import { preview } from '../errors/wording.ts';
import { liveImageRefusal } from '../images/live-hosts.ts';
import { imageMarker, isImagePath } from '../images/markers.ts';
import { isSchema } from '../options/common.ts';
import { isRecord } from '../text/nesting.ts';

function refuseImage(): never {
  throw new LoaderError('INVALID_OPTIONS', 'image() in the schema of a live loader needs the loadstar() integration', {
    hint: "Add it to Astro's config, with an adapter, and list the hosts of remote images in `image.domains`. Or use z.string().",
  });
}

const context: SchemaContext = {
  image: () =>
    z
      .string()
      .refine(isImagePath, 'expected the path of an image file')
      .transform(imageMarker) as unknown as ReturnType<SchemaContext['image']>,
  // The same forms as Astro's reference(), so that editors get the same JSON schema.
  reference: (collection) =>
    z
      .union([
        z.number(),
        z.string(),
        z.object({ id: z.string(), collection: z.string() }),
        z.object({ slug: z.string(), collection: z.string() }),
      ])
      .refine(
        (target) => typeof target !== 'object' || target.collection === collection,
        `expected an entry of "${collection}"`,
      )
      .transform((target) => ({
        id: typeof target !== 'object' ? String(target) : 'id' in target ? target.id : target.slug,
        collection,
      })),
};

/** With `downloadImages`: why `image()` does not take this text, or `undefined` if it does. */
export type ImageRefusal = (src: string) => string | undefined;

// A CMS often gives an image as an object, with its URL in `src`.
function downloadedImage(refusal: ImageRefusal): ReturnType<SchemaContext['image']> {
  const address = z.string().superRefine((src, { addIssue }) => {
    const message = refusal(src);
    if (message) addIssue({ code: 'custom', message });
  });
  const sourceOf = (value: unknown): unknown => (isRecord(value) && 'src' in value ? value.src : value);
  return z.preprocess(sourceOf, address.transform(imageMarker)) as unknown as ReturnType<SchemaContext['image']>;
}

export function resolveSchema(
  option: EntrySchema | ((context: SchemaContext) => EntrySchema) | undefined,
  isBuild: boolean,
  imageRefusal?: ImageRefusal,
): EntrySchema | undefined {
  if (typeof option !== 'function') return option;
  const refusal = isBuild ? imageRefusal : liveImageRefusal;
  const image = refusal ? () => downloadedImage(refusal) : context.image;
  const schema = option({ ...context, image: isBuild || liveSite()?.assets ? image : refuseImage });
  if (isSchema(schema)) return schema;
  throw new LoaderError('INVALID_OPTIONS', `The "schema" function returned ${preview(schema)}, not a Zod schema`, {
    hint: 'Return z.object({ … }).',
  });
}
