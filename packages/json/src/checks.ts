import { isPath, originOption } from '@loadstar/core/internal';
import { fillUrl, functionOption, urlOption } from '@loadstar/core/live';
import * as z from 'zod';
import { PLACEHOLDER } from './reply/paths.ts';

const getter = z.custom(
  (value) => typeof value === 'function' || (typeof value === 'string' && isPath(value)),
  'expected a path or a function',
);
const inParameter = { param: z.string().min(1), in: z.enum(['query', 'body']).optional() };
const total = z.union([getter, z.literal(false)], 'expected a path, a function or false').optional();

const paginateByType = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('next'), path: getter, total }),
  z.strictObject({
    type: z.enum(['page', 'offset']),
    ...inParameter,
    start: z.int().nonnegative().optional(),
    total,
  }),
  z.strictObject({ type: z.literal('cursor'), ...inParameter, path: getter, total }),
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
  return paths.length > 0 ? paths.every(isPath) : !/[/?{}]/.test(value) && isPath(value);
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
  entryItem: getter.optional(),
  unlisted: z.boolean().optional(),
};
