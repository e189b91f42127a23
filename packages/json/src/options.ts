import { isPath, originOption } from '@loadstar/core/internal';
import {
  type Data,
  type EntrySchema,
  fillUrl,
  functionOption,
  isRecord,
  type LoaderOptions,
  type RemoteOptions,
  urlOption,
} from '@loadstar/core/live';
import * as z from 'zod';
import { hasPlaceForId } from './entry-url/request.ts';
import { type JsonParams, paramsOption } from './params/options.ts';
import { PLACEHOLDER } from './reply/paths.ts';

/** A function of parsed JSON. Give its parameter the type that you know it to have. */
type Of<Input, Output> = { read(input: Input): Output }['read'];

/** A path such as `data.posts` or `items[0].id`, or a function. */
type Getter<Input, Output = unknown> = string | Of<Input, Output>;

/** One page of a list, as a `paginate` function sees it. */
export interface PageInfo {
  /** The parsed reply. */
  reply: unknown;
  items: unknown[];
  url: URL;
  headers: Headers;
  /** The body that was sent. */
  body: string | object | undefined;
  /** From 1. */
  page: number;
}

/** The next request: its URL, which may be relative, or its URL and body. Nothing ends the list. */
export type NextPage = string | URL | { url?: string | URL; body?: string | object } | undefined | null | false;

interface InParameter {
  /** The parameter's name. In the body it is a path, such as `variables.after`. */
  param: string;
  /** @default 'body' if `body` is an object or a form, else 'query' */
  in?: 'query' | 'body' | undefined;
}

interface Counted {
  /**
   * Where the reply says how many items there are in all. The usual headers and fields are found without it.
   * `false` ignores the reply's counts of items and pages, for an API that gets them wrong.
   */
  total?: Getter<Data> | false | undefined;
}

/** Where a reply has a value: at a path in its body, or in a header. */
type InReply = { path: Getter<Data>; header?: undefined } | { header: string; path?: undefined };

export type Paginate =
  | ({ type: 'next' /** The reply has the next page's URL, or a list of links. */ } & InReply & Counted)
  | ({ type: 'page' /** @default the value in `url`, or 1 */; start?: number | undefined } & InParameter & Counted)
  | ({ type: 'offset' /** @default the value in `url`, or 0 */; start?: number | undefined } & InParameter & Counted)
  | ({ type: 'cursor' /** The reply has a cursor. `data.-1.id` is the id of the last item. */ } & InReply &
      InParameter &
      Counted)
  | ((page: PageInfo) => NextPage | Promise<NextPage>)
  | false;

/** One more request for each item of the list. `Summary` is the item as the list has it. */
export interface JsonDetailOptions<Summary = Data> {
  /**
   * A pattern such as `https://api.example.com/posts/{id}`, with paths of the item in braces; the path at which the
   * item has the URL; or a function. The URL may be relative to the list's. `null` means that the item has no detail.
   */
  url: string | ((item: Summary) => string | URL | null);
  /**
   * Where the reply has the fields to merge over the item.
   * @default the reply itself
   */
  item?: Getter<Data> | undefined;
  /** Where the item has a value that changes with its detail, such as `updated_at`. While it is unchanged, no request is made. */
  version?: string | ((item: Summary) => unknown) | undefined;
}

export interface JsonSourceOptions<Item = Data, Raw = Item, Summary = Data> {
  /** One URL, or several whose entries are joined. */
  url: string | URL | readonly (string | URL)[];
  /**
   * Where a reply has its items: a list, or an object keyed by id.
   * @default the reply itself, or the one list of records in it
   */
  items?: Getter<Data> | undefined;
  /** Requests each item's own URL, and merges the reply over the item, before `id`, `map` and `content`. */
  detail?: JsonDetailOptions<Summary> | undefined;
  /** Further origins to which `detail` and its redirects may lead. They do not get `headers`. */
  origins?: readonly (string | URL)[] | undefined;
  /**
   * Where an item has its id, before `map`.
   * @default the first of 'id', '_id', 'uuid' and 'slug' that the items have, or the item's key in an object keyed by id
   */
  id?: string | ((item: Item) => unknown) | undefined;
  /**
   * The entry's data. A draft stays one, unless this gives a `draft` of its own.
   * @default the item
   */
  map?: ((item: Item) => Raw | Promise<Raw>) | undefined;
  /**
   * Where an item has the text for `render(entry)`, before `map`. A function may be async. MDX needs `allowMdx`.
   * HTML is sanitised in its field too.
   */
  content?:
    | { markdown: string | ((item: Item) => unknown) }
    | { html: string | ((item: Item) => unknown) }
    | { mdx: string | ((item: Item) => unknown) }
    | undefined;
  /**
   * How to get the next page. `false` reads the first page only. A list that says that there is more than was read
   * is an error.
   * @default worked out from the reply, and proven by a request
   */
  paginate?: Paginate | undefined;
  /** @default 'GET', or 'POST' with a body */
  method?: string | undefined;
  /** An object is sent as JSON, `URLSearchParams` as a form, and a string as it is. */
  body?: string | object | undefined;
  /**
   * `'lines'` is JSON Lines.
   * @default by the content type, the URL's extension or the text
   */
  format?: 'json' | 'lines' | undefined;
  /**
   * Uses the data of a reply that also calls itself partial or failed, and takes an empty body for an empty list. It is
   * for an API whose complete replies look like that. A failure that comes with no data is still one.
   * @default false
   */
  trustReplies?: boolean | undefined;
  /** Live: the URL of one entry, with `{id}` in its path or query. It is read with GET, unless there is an `entryBody`. */
  entryUrl?: string | undefined;
  /**
   * Live: the JSON to POST for one entry, to `entryUrl` or else to `url`. A value that is `'{id}'` becomes the id. In a
   * function too, keep the id out of the text of a query, since it is a visitor's.
   */
  entryBody?: Data | ((id: string) => object) | undefined;
  /** Live: the parts of a query that the API can do. What is not named here runs in the loader. It needs a single `url`. */
  params?: JsonParams | undefined;
  /**
   * Where the reply of `entryUrl` has the item.
   * @default the reply itself, or what `items` finds in it
   */
  entryItem?: Getter<Data> | undefined;
  /**
   * Live: serves any id that `entryUrl` answers for. Otherwise, where the list selects by something that `entryUrl`
   * lacks, such as `?status=published`, only the ids in the list are served.
   * @default false
   */
  unlisted?: boolean | undefined;
}

/** What `map` returns is an object of fields, even where its type does not say so. */
export type AsData<Raw> = unknown extends Raw ? Data : Raw;

export type JsonOptions<Item, Raw, Schema extends EntrySchema, Computed, Fields, Summary = Data> = JsonSourceOptions<
  Item,
  Raw,
  Summary
> &
  LoaderOptions<Schema, Computed, Fields> &
  RemoteOptions;

/** The options as the source sees them, whatever types the user's functions have. */
export type AnyJsonOptions = JsonSourceOptions<never, unknown, never> & RemoteOptions;

const getter = z.custom(
  (value) => typeof value === 'function' || (typeof value === 'string' && isPath(value)),
  'expected a path or a function',
);
const inParameter = { param: z.string().min(1), in: z.enum(['query', 'body']).optional() };
const total = z.union([getter, z.literal(false)], 'expected a path, a function or false').optional();

const inReply = {
  path: getter.optional(),
  header: z
    .string()
    .regex(/^[\w-]+$/, 'expected the name of a header')
    .optional(),
};
const hasOnePlace = ({ path, header }: { path?: unknown; header?: unknown }): boolean => !path !== !header;
const onePlace = { path: ['path'], error: 'expected either `path` or `header`' };

const paginateByType = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('next'), ...inReply, total }).refine(hasOnePlace, onePlace),
  z.strictObject({
    type: z.enum(['page', 'offset']),
    ...inParameter,
    start: z.int().nonnegative().optional(),
    total,
  }),
  z.strictObject({ type: z.literal('cursor'), ...inParameter, ...inReply, total }).refine(hasOnePlace, onePlace),
]);

function isEntryUrl(template: string): boolean {
  const [one, other] = [fillUrl(template, '1'), fillUrl(template, '2')];
  if (one === other || !urlOption.safeParse(one).success || !URL.canParse(other)) return false;
  const [a, b] = [new URL(one), new URL(other)];
  return a.origin === b.origin && a.pathname + a.search !== b.pathname + b.search;
}

function isDetailUrl(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'function';
  const paths = [...value.matchAll(PLACEHOLDER)].map(([, path = '']) => path);
  if (paths.length > 0) return paths.every(isPath);
  const looksLikeUrl = /[/?{}]/.test(value);
  return !looksLikeUrl && isPath(value);
}

/** As JSON, a `FormData`, a `Blob` or a `Map` would be sent as `{}`. */
export function isBody(value: unknown): boolean {
  return /^\[object (String|Object|Array|URLSearchParams)\]$/.test(Object.prototype.toString.call(value));
}

export const jsonChecks = {
  url: z.union(
    [urlOption, z.array(urlOption).min(1)],
    'expected a URL that starts with http:// or https://, or a list of them',
  ),
  items: getter.optional(),
  detail: z
    .strictObject({
      url: z.custom(isDetailUrl, 'expected a URL with {id} in it, a path or a function'),
      item: getter.optional(),
      version: getter.optional(),
    })
    .optional(),
  origins: z.array(originOption).optional(),
  id: getter.optional(),
  map: functionOption.optional(),
  content: z
    .strictObject({ markdown: getter.optional(), html: getter.optional(), mdx: getter.optional() })
    .refine(
      (content) => Object.keys(content).length === 1 && Object.values(content)[0],
      'expected one of markdown, html and mdx',
    )
    .optional(),
  // Not a union, whose error would not say which key of the object is wrong.
  paginate: z
    .preprocess(
      (value) => (typeof value === 'function' || value === false ? undefined : value),
      paginateByType.optional(),
    )
    .optional(),
  method: z
    .string()
    .regex(/^(GET|POST|PUT|PATCH|QUERY)$/i, 'expected GET, POST, PUT, PATCH or QUERY')
    .optional(),
  body: z
    .custom(
      isBody,
      'expected a plain object, URLSearchParams or a string. For a FormData of texts, give new URLSearchParams(form)',
    )
    .optional(),
  format: z.enum(['json', 'lines']).optional(),
  trustReplies: z.boolean().optional(),
  entryUrl: z.string().refine(isEntryUrl, 'expected a URL with {id} in its path or query').optional(),
  entryBody: z
    .custom(
      (value) => typeof value === 'function' || (isRecord(value) && hasPlaceForId(value)),
      "expected an object in which one value is '{id}', or a function",
    )
    .optional(),
  params: paramsOption.optional(),
  entryItem: getter.optional(),
  unlisted: z.boolean().optional(),
};
