import { feedLoader } from '@loadstar/feed';
import { webSite } from '../../../tests/servers/web-site.ts';
import { createHost } from '../../../tests/support/host.ts';
import { serve } from '../../../tests/support/serve.ts';

const NAMESPACES = Object.entries({
  atom: 'http://www.w3.org/2005/Atom',
  content: 'http://purl.org/rss/1.0/modules/content/',
  dc: 'http://purl.org/dc/elements/1.1/',
  itunes: 'http://www.itunes.com/dtds/podcast-1.0.dtd',
  media: 'http://search.yahoo.com/mrss/',
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(' ');

export const rss = (items: string[], head = '') =>
  `<rss version="2.0" ${NAMESPACES}><channel><title>Tides</title>${head}${items.map((item) => `<item>${item}</item>`).join('\n')}</channel></rss>`;

export const atom = (entries: string[], head = '', attributes = '') =>
  `<feed xmlns="http://www.w3.org/2005/Atom" ${NAMESPACES} ${attributes}><title>Tides</title>${head}${entries.map((entry) => `<entry>${entry}</entry>`).join('\n')}</feed>`;

export const jsonFeed = (items: object[], more = {}) =>
  JSON.stringify({ version: 'https://jsonfeed.org/version/1.1', title: 'Tides', ...more, items });

/** A site on loopback, whose feed is `/feed`, and a store to load it into. */
export async function feedSite(pages) {
  const server = await serve(webSite(pages));
  const host = createHost();
  const loader = (options?) => feedLoader({ url: `${server.url}/feed`, retries: 0, ...options });
  return {
    ...server,
    host,
    load: (options?) => host.load(loader(options)),
    async failure(options?) {
      const { code, message, hint } = await host.failure(loader(options));
      return `${code} ${message} ${hint}`.replaceAll(server.url, 'SITE').replace(/\s+/g, ' ');
    },
  };
}

/** The entries of one feed, in their order, each as its data with `id` and `html`. */
export async function itemsIn(feed, options?) {
  const { entries } = await (await feedSite({ '/feed': feed })).load(options);
  return [...entries.values()]
    .map(({ id, data, rendered }) => ({ id, ...data, html: rendered?.html }))
    .sort((a, b) => a.sourceIndex - b.sourceIndex);
}

export const failureOf = async (feed) => (await feedSite({ '/feed': feed })).failure();
