import { getCollection } from 'astro:content';
import starlight from 'virtual:starlight/user-config';
import { routeOf } from '@loadstar/core/internal';
import type { APIContext, MiddlewareHandler } from 'astro';
import { withLinksInLocale } from './fallback-links.ts';

interface StarlightRoute {
  isFallback?: boolean;
  locale?: string;
  entry: { id: string };
  entryMeta: { locale?: string };
}

let published: Set<string> | undefined;

/** Keeps the links on Starlight's fallback pages in the reader's locale. One entry serves all locales, so no loader can. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  const response = await next();
  const isHtml = response.headers.get('content-type')?.startsWith('text/html');
  if (context.routePattern !== '/[...slug]' || !isHtml || !response.body) return response;

  // Starlight says which route this is only while the page renders.
  const html = await response.text();
  const route = starlightRouteOf(context);
  if (!route?.isFallback) return new Response(html, response);

  const routes = await publishedRoutes();
  const localized = withLinksInLocale(html, {
    base: import.meta.env.BASE_URL,
    locale: route.locale ?? '',
    defaultLocale: route.entryMeta.locale ?? '',
    locales: Object.keys(starlight.locales ?? {}).filter((key) => key !== 'root'),
    id: route.entry.id,
    hasPage: (path) => routes.has(path),
  });
  const result = new Response(localized, response);
  result.headers.delete('content-length');
  return result;
};

function starlightRouteOf({ locals }: APIContext): StarlightRoute | undefined {
  try {
    return (locals as { starlightRoute?: StarlightRoute }).starlightRoute;
  } catch {
    // It throws on a page of the site's own.
    return undefined;
  }
}

async function publishedRoutes(): Promise<Set<string>> {
  if (published && !import.meta.env.DEV) return published;
  const entries: { id: string; data: { draft?: boolean } }[] = await getCollection('docs');
  const showsDrafts = import.meta.env.MODE !== 'production';
  published = new Set(entries.filter(({ data }) => showsDrafts || !data.draft).map(({ id }) => routeOf(id)));
  return published;
}
