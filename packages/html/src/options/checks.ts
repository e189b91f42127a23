import { isTimeZone, knownLocale, originOption } from '@loadstar/core/internal';
import { fillUrl, functionOption, isRecord, urlOption } from '@loadstar/core/live';
import * as z from 'zod';
import { selectorFault } from '../page/select.ts';
import { splitSelector } from './fields.ts';
import type { AnyHtmlOptions } from './options.ts';

/** Checks a value by the schema that suits its kind. A union's error would not say which key is wrong. */
function byKind(choose: (value: unknown) => z.ZodType): z.ZodType {
  return z.custom().superRefine((value, context) => {
    const issues = choose(value).safeParse(value, { reportInput: true }).error?.issues ?? [];
    for (const issue of issues) context.issues.push(issue as z.core.$ZodRawIssue);
  });
}

function faultOf(text: string, allowsAttribute: boolean): string | undefined {
  const { selector, attribute } = splitSelector(text);
  if (attribute && !allowsAttribute) return 'it must select elements, not an attribute';
  if (selector) return selectorFault(selector);
  return attribute ? undefined : 'it is empty';
}

function selectorCheck(allowsAttribute: boolean) {
  return z.string().superRefine((text, context) => {
    const fault = faultOf(text, allowsAttribute);
    if (!fault) return;
    context.addIssue({ code: 'custom', message: `"${text}" is not a valid selector (${fault})`, input: text });
  });
}

const source = selectorCheck(true);
const elements = selectorCheck(false);
const flag = z.boolean().optional();
const locale = z
  .string()
  .refine((tag) => !tag.includes('_') && knownLocale(tag), 'expected a language tag, such as "fr" or "en-GB"')
  .optional();
const urls = z.union(
  [urlOption, z.array(urlOption).min(1)],
  'expected a URL that starts with http:// or https://, or a list of them',
);
const year = z.union(
  [z.enum(['next', 'previous']), z.int().min(1000).max(9999)],
  "expected 'next', 'previous' or a year in full",
);
const link = byKind((value) => (typeof value === 'function' ? functionOption : source));
const listOf = (one: z.ZodType) => z.array(one).length(1, "expected one selector, as in ['.a, .b']");

const fields: z.ZodType = z.record(
  z.string(),
  byKind((value) => {
    if (typeof value === 'function') return functionOption;
    if (typeof value === 'string') return source;
    if (Array.isArray(value)) return listOf(source);
    return isRecord(value)
      ? fieldInFull(value)
      : z.never('expected a selector, a list of one, an object or a function');
  }),
);

function fieldInFull({ fields: inner, as }: Record<string, unknown>): z.ZodType {
  const unless = (isUseless: unknown, why: string, check: z.ZodType) => (isUseless ? z.never(why) : check).optional();
  const withFields = 'it cannot go with "fields"';
  return z.strictObject({
    select: (inner ? elements : source).optional(),
    as: unless(inner, withFields, z.enum(['number', 'date', 'dateRange', 'html', 'json'])),
    all: flag,
    optional: flag,
    fields: fields.optional(),
    match: unless(inner || as === 'html', 'it needs a field of text', z.instanceof(RegExp)),
    remove: unless(inner, withFields, elements),
    year: unless(as !== 'date' && as !== 'dateRange', "it needs as: 'date' or 'dateRange'", year),
    locale: unless(inner, withFields, locale),
  });
}

const content = byKind((value) => {
  if (Array.isArray(value)) return listOf(elements);
  if (!isRecord(value)) return elements;
  return z.strictObject({ select: elements, all: flag, optional: flag, remove: elements.optional() });
});

const include = z.union(
  [z.string().startsWith('/'), z.instanceof(RegExp), functionOption],
  'expected a path that starts with /, a RegExp or a function',
);
const sitemap = byKind((value) =>
  isRecord(value) ? z.strictObject({ url: urls, include: include.optional() }) : urls,
);

function isEntryUrl(template: string): boolean {
  const [one, other] = [fillUrl(template, '1'), fillUrl(template, '2')];
  if (![one, other].every((url) => urlOption.safeParse(url).success)) return false;
  const [a, b] = [new URL(one), new URL(other)];
  return a.origin === b.origin && a.pathname + a.search !== b.pathname + b.search;
}

/** A check for each option. Some depend on the others, which may be of any kind at this point. */
export function htmlChecks(options: AnyHtmlOptions): Record<string, z.ZodType> {
  const names = [...new Set([options.fields, options.detail?.fields].flatMap((some) => Object.keys(some ?? {})))];
  const usesSitemap = 'sitemap' in options && options.url === undefined;
  const hasId = options.id !== undefined || options.detail !== undefined;
  const needsFields = [options.content, options.detail].every((other) => other === undefined);
  return {
    url: usesSitemap ? urls.optional() : urls,
    sitemap: usesSitemap ? sitemap : z.never('it cannot go with "url"').optional(),
    items: elements.refine(() => hasId, 'without "detail" it needs "id", to tell the items apart').optional(),
    allowEmpty: flag,
    next: options.next === false ? flag : link.optional(),
    fields: needsFields ? fields : fields.optional(),
    content: (options.detail?.content ? z.never('it cannot go with "detail.content"') : content).optional(),
    detail: z.strictObject({ url: link, fields: fields.optional(), content: content.optional() }).optional(),
    id: z
      .custom(
        (id) => typeof id === 'function' || names.includes(id as string),
        `expected a function, or the name of a field (${names.join(', ')})`,
      )
      .optional(),
    locale,
    timeZone: z.string().refine(isTimeZone, 'expected a time zone, such as "Europe/Paris"').optional(),
    robots: flag,
    userAgent: z
      .string()
      .regex(/^[A-Za-z][ -~]*$/, 'expected a name in ASCII, such as "MySite/1.0 (+https://example.com)"')
      .optional(),
    delay: z.number().nonnegative().max(3_600_000).optional(),
    origins: z.array(originOption).optional(),
    entryUrl: z.string().refine(isEntryUrl, 'expected a URL with {id} in its path or query').optional(),
    unlisted: flag,
  };
}
