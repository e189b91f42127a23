import rss from '@astrojs/rss';
import type { APIContext } from 'astro';
import { listEntries, renderToHtml } from 'loadstar/query';
import Card from '../components/Card.astro';

// The playground's address is known only once it runs. A site with `site` in its config can prerender its feed.
export const prerender = false;

export async function GET({ url }: APIContext): Promise<Response> {
  const site = url.origin;
  const posts = await listEntries('blog', { limit: 20 });
  const items = posts.map(async (post) => ({
    title: post.data.title,
    link: post.data.permalink,
    pubDate: post.data.date,
    categories: post.data.tags,
    description: post.data.summary,
    content: await renderToHtml(post, { site, components: { Card } }),
  }));
  return rss({
    title: 'Notes on navigation',
    description: "The playground's blog",
    site,
    items: await Promise.all(items),
  });
}
