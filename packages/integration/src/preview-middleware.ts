import { sharedWithSite } from '@loadstar/core/internal/pages';
import type { MiddlewareHandler } from 'astro';

const CDN_HEADERS = [
  'cdn-cache-control',
  'cloudflare-cdn-cache-control',
  'netlify-cdn-cache-control',
  'vercel-cdn-cache-control',
  'surrogate-control',
];

// Not imported, since a worker may have no such module.
const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
const requests = hooks && new hooks.AsyncLocalStorage<{ hasPreview: boolean }>();

sharedWithSite().onPreview = () => {
  const request = requests?.getStore();
  if (request) request.hasPreview = true;
};

/** Keeps a page that has asked for a preview out of Astro's route cache, and out of a CDN's, whatever the page has set. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  if (!requests || context.isPrerendered) return next();
  const request = { hasPreview: false };
  const response = await requests.run(request, next);
  if (!request.hasPreview) return response;

  // Astro 5 has no route cache.
  if (context.cache?.enabled) context.cache.set(false);
  const result = new Response(response.body, response);
  for (const name of CDN_HEADERS) result.headers.delete(name);
  result.headers.set('cache-control', 'private, no-store');
  return result;
};
