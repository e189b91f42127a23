import { htmlLoader } from '@loadstar/html';
import { webSite } from '../../../tests/servers/web-site.ts';
import { createHost } from '../../../tests/support/host.ts';
import { serve } from '../../../tests/support/serve.ts';

/** A site on loopback and a store, to load from the one into the other. In what it returns, the origin is `SITE`. */
export async function scraping(pages, common = {}) {
  const server = await serve(webSite(pages));
  const host = createHost();
  const loader = (options) => htmlLoader({ url: `${server.url}/`, retries: 0, ...common, ...options });
  const plain = (text) => text.replaceAll(server.url, 'SITE');
  return {
    ...server,
    host,
    plain,
    load: (options?) => host.load(loader(options)),
    async failure(options?) {
      const { code, message } = await host.failure(loader(options));
      return plain(`${code} ${message}`).replace(/\s+/g, ' ').trim();
    },
    /** The ids that a load gives, or else its error with the hint. */
    outcome: (options?) =>
      host.load(loader(options)).then(
        () => host.ids(),
        ({ message, hint }) => plain(`${message} ${hint}`),
      ),
    paths: () => server.take().map(({ url }) => url),
  };
}

/** The data that `fields` find on one page. */
export async function scrape(page, fields, options = {}) {
  const site = await scraping({ '/': page });
  const { sourceIndex: _, ...data } = (await site.load({ fields, ...options })).data('index');
  return JSON.parse(site.plain(JSON.stringify(data)));
}

export async function scrapeFailure(page, options) {
  return (await scraping({ '/': page })).failure(options);
}
