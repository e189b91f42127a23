import { LoaderError } from '@loadstar/core/live';
import { type AnyHtmlOptions, sitemapOf } from '../options/options.ts';
import type { PageReply } from '../page/page.ts';
import { withoutSession } from '../page/sessions.ts';

// What a site adds to the list's address, to show a notice there.
const NOTICE = /^(error|err|not[_-]?found|404|missing|gone|expired|msg|message|notice|from|ref|redirect.*|utm_.*)$/i;

/** One spelling for the addresses of one page. */
function keyOf(url: URL): string {
  const { host, pathname, searchParams } = new URL(withoutSession(url.href));
  const query = [...searchParams].filter(([name]) => !NOTICE.test(name)).sort();
  return `${host.replace(/^www\./, '')}${pathname.replace(/\/(index\.\w+)?$/, '')}?${query.join('&')}`;
}

type GoneCheck = (reply: PageReply, asked: URL) => void;

/**
 * Many sites answer for a page that is gone with a redirect to its list, or to their home page. The check throws
 * `NOT_FOUND` for such a reply. `listPages` are those that are known besides the options' own.
 */
export function goneCheckOf(options: AnyHtmlOptions, listPages: Iterable<string> = []): GoneCheck {
  const sitemap = sitemapOf(options);
  const folder = typeof sitemap?.include === 'string' ? sitemap.include : '/';
  const starts = options.items === undefined ? [] : [options.url ?? []].flat();
  const lists = new Set([...starts, ...listPages].map((address) => keyOf(new URL(address))));
  return ({ url, place }, asked) => {
    const reached = keyOf(url);
    if (reached === keyOf(asked)) return;
    const isList = lists.has(reached);
    const isHome = reached === keyOf(new URL('/', asked));
    if (!isList && !isHome && reached !== keyOf(new URL(folder, asked))) return;
    const what = isHome && !isList ? 'the home page' : 'the list';
    throw new LoaderError('NOT_FOUND', `${place} is gone, since it leads to ${what}`, { hint: 'Check the link.' });
  };
}
