import { isCredentialName, messageOf } from '@loadstar/core/internal';
import { type Data, fillUrl, type Problem, preview } from '@loadstar/core/live';
import { inFull, splitSelector } from '../options/fields.ts';
import { type AnyHtmlOptions, configuredUrls } from '../options/options.ts';
import { holdsUrl } from '../page/attributes.ts';
import { withoutSession } from '../page/sessions.ts';

/** `https://example.com/courses/astro/?year=2026` as `courses/astro-year-2026`. */
function pathId(linked: URL, secrets: ReadonlySet<string | undefined>): string {
  const url = new URL(withoutSession(linked.href));
  const path = withoutOuterSlashes(url.pathname.replace(/(%[0-9a-f]{2})+/gi, decoded));
  // Core would not recognise a secret that has been split into lower-case words.
  const query = [...url.searchParams].filter(([, value]) => !secrets.has(value)).flat();
  const words =
    query
      .join(' ')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [path, ...words].filter(Boolean).join('-') || 'index';
}

// The expression /\/+$/ takes quadratic time on a long run of slashes.
function withoutOuterSlashes(path: string): string {
  let [start, end] = [0, path.length];
  while (path[start] === '/') start++;
  while (end > start && path[end - 1] === '/') end--;
  return path.slice(start, end);
}

function decoded(escapes: string): string {
  try {
    return decodeURI(escapes);
  } catch {
    return escapes;
  }
}

function secretsOf(options: AnyHtmlOptions): Set<string | undefined> {
  const credentials = configuredUrls(options)
    .flatMap((url) => [...new URL(url).searchParams])
    .filter(([name, value]) => isCredentialName(name) && value !== '{id}');
  // `?code=A` beside `?code=B` tells two pages apart, and is no credential.
  const fixed = credentials.filter(([name, value]) =>
    credentials.every((pair) => pair[0] !== name || pair[1] === value),
  );
  return new Set([...(options.secrets ?? []), ...fixed.map(([, value]) => value)]);
}

export interface Ids {
  /** The id of an entry whose own page is `url`. */
  of(data: Data, url: URL): { id?: string | number | undefined; problem?: Problem };
  /** The page of the entry that a visitor asks for. `undefined` if `entryUrl` leads to no page with that id. */
  pageOf(id: string, template: string): URL | undefined;
}

// Stands for the id in `entryUrl`. Neither URL encoding nor `pathId` changes it.
const SLOT = 'x0slot0x';

export function createIds(options: AnyHtmlOptions): Ids {
  const secrets = secretsOf(options);
  const { id: option } = options;
  const field = typeof option === 'string' ? (options.detail?.fields?.[option] ?? options.fields?.[option]) : undefined;
  const { select, match } = inFull(field ?? {});
  const { attribute } = splitSelector(select);
  const isPath = option === undefined || (!match && attribute !== undefined && holdsUrl(attribute));

  return {
    of(data, url) {
      if (option === undefined) return { id: pathId(url, secrets) };
      let value: unknown;
      try {
        value = typeof option === 'function' ? option(data, { url: new URL(withoutSession(url.href)) }) : data[option];
      } catch (error) {
        return { problem: { field: 'id', message: `failed: ${messageOf(error)}` } };
      }
      const isUrl =
        value instanceof URL || (typeof value === 'string' && /^https?:\/\//.test(value) && URL.canParse(value));
      if (isUrl) return { id: pathId(new URL(value as string), secrets) };
      if (value === undefined || typeof value === 'string' || typeof value === 'number') return { id: value };
      return { problem: { field: 'id', message: `is ${preview(value, 60)}, not text or a number` } };
    },

    pageOf(id, template) {
      // The id `courses/astro` already has what `/courses/{id}/` puts around it.
      const sample = new URL(fillUrl(template, SLOT));
      const [before = '', after = ''] = pathId(sample, secrets).split(SLOT);
      const fits = id.length > before.length + after.length && id.startsWith(before) && id.endsWith(after);
      if (isPath && !fits) return undefined;
      const part = fits ? id.slice(before.length, id.length - after.length) : id;
      if (part.split('/').includes('')) return undefined;
      const url = new URL(fillUrl(template, part));
      if (sample.pathname.includes(SLOT)) url.pathname = url.pathname.replaceAll('%2F', '/');
      return url;
    },
  };
}
