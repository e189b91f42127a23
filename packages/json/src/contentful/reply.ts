import { type Data, isRecord, LoaderError, parseJson, preview, type Reply } from '@loadstar/core/live';
import * as z from 'zod';

// Marked as pure, so that a bundler can leave it out of a site that has only the JSON loaders.
const replySchema = /* @__PURE__ */ createReplySchema();

function createReplySchema() {
  const link = z.object({ sys: z.object({ id: z.string() }) });
  // A proxy or an export may spell the same moment with a space, or with no colon in its zone.
  const timestamp = z
    .string()
    .transform((text) => text.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2'))
    .pipe(z.iso.datetime({ offset: true, error: 'expected a date and time in ISO 8601, with its zone' }));
  // Not `z.record`, which would drop a field named `__proto__` in silence. An empty draft has no fields at all.
  const fields = z.custom<Data>(isRecord, 'expected an object').optional();

  const entrySchema = z.object({
    sys: z.object({
      id: z.string().min(1),
      contentType: link,
      createdAt: timestamp,
      updatedAt: timestamp,
      locale: z.string().optional(),
    }),
    metadata: z.object({ tags: z.array(link).optional() }).optional(),
    fields,
  });

  const assetSchema = link.extend({ fields });

  return z.object({
    total: z.int().nonnegative(),
    items: z.array(entrySchema),
    includes: z.object({ Entry: z.array(entrySchema).optional(), Asset: z.array(assetSchema).optional() }).optional(),
  });
}

export type RawEntry = z.infer<typeof replySchema>['items'][number];
export type RawAsset = { sys: { id: string }; fields?: Data | undefined };

/** One reply of the entries endpoint. */
export interface Page {
  place: string;
  /** Of all pages. */
  total: number;
  items: RawEntry[];
  /** What links can lead to, by id. Contentful does not repeat an item among its includes. */
  entries: Map<string, RawEntry>;
  assets: Map<string, RawAsset>;
}

export function parsePage({ body, place }: Reply<string>): Page {
  const value = parseJson(body, place);
  const result = replySchema.safeParse(value);
  if (!result.success) throw notEntriesError(value, result.error.issues, place);
  const { total, items, includes: { Entry = [], Asset = [] } = {} } = result.data;
  return { place, total, items, entries: byId([...Entry, ...items]), assets: byId(Asset) };
}

function byId<Resource extends RawAsset>(resources: Resource[]): Map<string, Resource> {
  return new Map(resources.map((resource) => [resource.sys.id, resource]));
}

function notEntriesError(reply: unknown, [issue]: z.ZodError['issues'], place: string): LoaderError {
  const path = issue?.path ?? [];
  const found = path.reduce<unknown>((parent, key) => Object(parent)[key], reply);
  const fault = found === undefined ? 'is missing' : `is ${preview(found, 60)}: ${issue?.message}`;
  const detail = Array.isArray(Object(reply).items)
    ? `${z.core.toDotPath(path)} ${fault.replace('Invalid input: ', '')}`
    : `It is ${preview(reply, 200)}`;
  return new LoaderError('PARSE_ERROR', `${place} is not a list of Contentful entries. ${detail}`, {
    hint: 'Check that `baseUrl` is the Delivery or the Preview API, and that no proxy changes its replies.',
  });
}
