import { grewTooFar, growthLimit, tooManyPages } from '@loadstar/core/internal';
import { LoaderError, preview, type Reply, type RequestOptions, type SourceContext } from '@loadstar/core/live';
import { Parser } from 'htmlparser2';
import type { SitemapOptions } from '../options/options.ts';
import { checkFinished } from '../page/page.ts';
import { withoutSession } from '../page/sessions.ts';

export interface Listed {
  url: URL;
  lastmod?: string | undefined;
}

interface Sitemap {
  isIndex: boolean;
  listed: Listed[];
}

/** The pages that the sitemaps list, each once. They are one list, and so all come from one run. */
export async function readSitemaps(
  { url, include }: SitemapOptions,
  { http, limits }: SourceContext,
  requestOptions: RequestOptions,
): Promise<{ pages: Listed[]; total: number }> {
  const asked = new Set<string>();
  const read = async (address: URL): Promise<Listed[]> => {
    if (asked.has(address.href)) return [];
    asked.add(address.href);
    if (asked.size > limits.maxPages)
      throw tooManyPages('The list of sitemaps', limits.maxPages, 'Narrow it with `include`');
    const { body } = await http.read(address, parseSitemap, { ...requestOptions, gunzip: true });
    return body.isIndex ? (await Promise.all(body.listed.map((child) => read(child.url)))).flat() : body.listed;
  };
  const lists = await Promise.all([url].flat().map((address) => read(new URL(address))));
  const all = [...new Map(lists.flat().map((page) => [withoutSession(page.url.href), page])).values()];

  const pages = all.filter((page) => {
    if (typeof include === 'function') return include(new URL(page.url));
    const { pathname } = page.url;
    if (typeof include === 'string') return pathname.startsWith(new URL(include, page.url).pathname);
    return !include || pathname.search(include) >= 0;
  });
  if (pages.length > limits.maxPages) throw tooManyPages('The sitemap', limits.maxPages, 'Narrow it with `include`');
  return { pages, total: all.length };
}

// The parser slows down with each open element. With its extensions, a sitemap is five deep.
const DEEPEST = 64;

function parseSitemap(reply: Reply<string>): Sitemap {
  checkFinished(reply);
  const { body, place, url } = reply;
  const fail = (fault: string): LoaderError =>
    new LoaderError('PARSE_ERROR', `${place} ${fault}`, {
      hint: "Check the URL. A site's robots.txt often names its sitemap.",
    });
  let charactersLeft = growthLimit(body.length);
  const toUrl = (address: string): URL => {
    const found = address && URL.canParse(address, url) ? new URL(address, url) : undefined;
    if (!found || !/^https?:$/.test(found.protocol)) throw fail(`lists ${preview(address)}, which is not a URL`);
    found.hash = '';
    // A relative address copies that of the sitemap.
    charactersLeft -= found.href.length;
    if (charactersLeft < 0) throw grewTooFar('Ask its owner to write the addresses in full.', place);
    return found;
  };
  if (/^\s*https?:\/\//.test(body)) {
    const lines = body.split(/[\r\n]+/).map((line) => line.trim());
    return { isIndex: false, listed: lines.filter(Boolean).map((line) => ({ url: toUrl(line) })) };
  }

  const listed: Listed[] = [];
  const open: string[] = [];
  let root = '';
  let prefix = '';
  let isClosed = false;
  // The children of the open <url> or <sitemap>. There is none until the root has a child.
  let record: Record<string, string> | undefined;
  let hasUnclosedRecord = false;
  const parser: Parser = new Parser(
    {
      onopentag(name) {
        if (!root) {
          prefix = name.slice(0, name.lastIndexOf(':') + 1);
          root = name.slice(prefix.length);
        }
        if (open.push(name) === 2) record = {};
        if (open.length > DEEPEST) throw fail(`is not a sitemap: it is nested more than ${DEEPEST} deep`);
      },
      // Images and videos have a <loc> too, further down.
      ontext(text) {
        const field = open.length === 3 && open[2];
        if (record && field) record[field] = (record[field] ?? '') + text;
      },
      onclosetag(name, isImplied) {
        open.pop();
        const closesItself = body.startsWith('/>', parser.endIndex - 1);
        if (open.length === 0) isClosed = !isImplied || (closesItself && !record);
        if (!record || open.length !== 1 || (name !== `${prefix}url` && name !== `${prefix}sitemap`)) return;
        if (isImplied) {
          hasUnclosedRecord ||= `${prefix}loc` in record;
          return;
        }
        listed.push({ url: toUrl(record[`${prefix}loc`]?.trim() ?? ''), lastmod: record[`${prefix}lastmod`]?.trim() });
      },
    },
    { xmlMode: true },
  );
  parser.end(body);
  if (root !== 'urlset' && root !== 'sitemapindex') throw fail(`is not a sitemap: ${preview(body.trim())}`);
  if (!isClosed) throw fail(`ends before its </${root}>, so pages may be missing`);
  if (hasUnclosedRecord) throw fail('has an entry that is not closed, so pages may be missing');
  return { isIndex: root === 'sitemapindex', listed };
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
/** From the first time zone to the last. */
const ALL_ZONES = 26 * HOUR;

/** `lastmod` as a request's `version`. It cannot tell two edits apart until the period that it names has ended. */
export function versionOf({ lastmod = '' }: Listed): string | undefined {
  return Date.parse(lastmod) + spanOf(lastmod) <= Date.now() ? lastmod : undefined;
}

/** How long after its start a year, a month, a day or a time has surely ended, in whichever zone it is meant. */
function spanOf(lastmod: string): number {
  const [clock, zone] = /\d\d?:\d\d(?::[\d.]+)?(?= ?(Z|GMT|UTC|[+-]\d)?)/.exec(lastmod) ?? [];
  // Many sitemaps fill a bare day up with zeros.
  if (clock && /[1-9]/.test(clock)) {
    const precision = clock.length > 'hh:mm'.length ? 0 : 60_000;
    return zone ? precision : precision + ALL_ZONES;
  }
  if (/^\d{4}$/.test(lastmod)) return 367 * DAY;
  const isMonth = /^(\d{4}\D\d\d?|\D+\d{4})$/.test(lastmod);
  // `Date.parse` reads an ISO date in UTC, which the last zone follows by 12 hours, and any other in the local zone.
  const isIso = /^[\d-]+$/.test(lastmod);
  return (isMonth ? 31 * DAY : DAY) + (isIso ? 12 * HOUR : ALL_ZONES);
}
