import { LoaderError, preview } from '@loadstar/core/live';
import * as z from 'zod';
import type { ContentfulFile, ContentfulImage } from './fields.ts';
import type { RawAsset } from './reply.ts';

// Marked as pure, so that a bundler can leave it out of a site that has only the JSON loaders.
const assetFields = /* @__PURE__ */ createAssetSchema();

function createAssetSchema() {
  return z.object({
    title: z.string().nullish(),
    description: z.string().nullish(),
    file: z
      .object({
        url: z
          .string()
          .regex(/^(https?:)?\/\/\S/, 'expected a web address')
          .optional(),
        fileName: z.string().default(''),
        contentType: z.string().default(''),
        details: z.object({ image: z.object({ width: z.number(), height: z.number() }).optional() }).optional(),
      })
      .nullish(),
  });
}

const FORMATS: Record<string, string> = { 'image/jpeg': 'jpg', 'image/svg+xml': 'svg' };

/** `undefined` for an asset without a file: one that is still being processed, or has none in this locale. */
export function toAsset({ sys, fields = {} }: RawAsset, place: string): ContentfulImage | ContentfulFile | undefined {
  const result = assetFields.safeParse(fields);
  if (!result.success) {
    const faults = result.error.issues.map(({ path, message }) => `${path.join('.')} (${message})`);
    throw new LoaderError('PARSE_ERROR', `The asset ${preview(sys.id)} in ${place} has a wrong ${faults.join(', ')}`, {
      hint: 'Upload its file again, and check that no proxy changes the replies.',
    });
  }
  const { title, description, file } = result.data;
  if (!file?.url) return undefined;
  const { url, fileName, contentType, details } = file;
  const src = url.replace(/^\/\//, 'https://');
  if (!details?.image || !contentType.startsWith('image/')) {
    return { src, title: title ?? '', description: description ?? '', fileName, contentType };
  }
  const format = FORMATS[contentType] ?? contentType.slice('image/'.length);
  return { src, ...details.image, alt: description || title || '', format };
}
