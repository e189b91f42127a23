import { render } from 'astro:content';
import { messageOf, parseHtml, walk } from '@loadstar/core/internal';
import { isRecord, LoaderError, preview } from '@loadstar/core/live';
import type { SSRLoadedRendererValue, SSRResult } from 'astro';
import { type AstroComponentFactory, renderSlotToString } from 'astro/runtime/server/index.js';
import { checkOptions, wrongArgument } from '../arguments.ts';
import { type AnyEntry, fieldOf } from '../entries/entry.ts';
import { type Edit, urlEdits, withEdits } from './absolute-urls.ts';
import { type CompiledSettings, hydrationEdits, renderCompiled } from './compiled-content.ts';
import { withoutNonXml } from './xml-characters.ts';

export interface RenderToHtmlOptions {
  /** The site's address. An endpoint has it as `context.site`, if Astro's config has `site`. */
  site: string | URL | undefined;
  /**
   * The entry's own page, absolute or relative to `site`. `#anchors` and relative links start from it.
   * @default entry.data.permalink
   */
  url?: string | URL | undefined;
  /** For MDX: what you would give to `<Content components={…} />`. */
  components?: Record<string, unknown> | undefined;
  /** For MDX that uses a UI framework: its server renderer, such as the default export of `@astrojs/react/server.js`. */
  renderers?: readonly SSRLoadedRendererValue[] | undefined;
}

type Renderable = AnyEntry & { deferredRender?: boolean; rendered?: unknown };

const HELPER = 'renderToHtml';

/**
 * An entry's HTML as its page shows it, with every URL absolute. For a feed, a newsletter or an API.
 *
 * @example
 * const content = await renderToHtml(post, { site: context.site, url: `/blog/${post.id}/` });
 */
export async function renderToHtml(
  entry: { id: string; data: unknown },
  options: RenderToHtmlOptions,
): Promise<string> {
  if (typeof entry?.id !== 'string' || !isRecord(entry.data))
    throw wrongArgument(HELPER, 'entry', entry, 'a whole entry, as getCollection and getLiveEntry give it');
  checkOptions(HELPER, options, ['components', 'renderers', 'site', 'url']);
  const own = entry as Renderable;
  const { components, renderers = [] } = options;
  if (components !== undefined && !isRecord(components))
    throw wrongArgument(HELPER, 'components', components, 'an object of components');
  if (!Array.isArray(renderers)) throw wrongArgument(HELPER, 'renderers', renderers, 'a list of server renderers');
  const site = siteOf(options.site);
  const page = pageOf(own, options.url, site);

  const html = await contentOf(own, { site, page: page ?? site, components, renderers });
  const resolve = (url: string): string => {
    if (URL.canParse(url) || !URL.canParse(url, site)) return url;
    if (!page && !url.trim().startsWith('/')) throw unknownPage(own, url);
    return new URL(url, page ?? site).href;
  };
  const edits: Edit[] = [];
  walk(parseHtml(html, { positions: true }), {
    enter(element) {
      const removals = own.deferredRender ? hydrationEdits(element) : [];
      edits.push(...(removals.length > 0 ? removals : urlEdits(element, resolve)));
      return true;
    },
  });
  return withoutNonXml(withEdits(html, edits));
}

async function contentOf(entry: Renderable, settings: CompiledSettings): Promise<string> {
  if (!entry.deferredRender && !entry.rendered) return '';
  const { Content } = (await render(entry as never)) as { Content: AstroComponentFactory };
  // Around stored HTML, Astro's component is only a string with the images filled in. It reads nothing of a page.
  // See `renderEntry` in https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/runtime.ts
  const noPage = {} as SSRResult;
  if (!entry.deferredRender) return String(await renderSlotToString(noPage, () => Content(noPage, {}, {}) as never));
  try {
    return await renderCompiled(Content, settings);
  } catch (cause) {
    throw new LoaderError('INVALID_ENTRY', `${HELPER}: ${preview(entry.id)} failed to render: ${messageOf(cause)}`, {
      hint: 'If it uses components that it does not import, pass them as `components`. If it uses a UI framework, pass its server renderer in `renderers`.',
      cause,
    });
  }
}

function siteOf(given: unknown): URL {
  if (isAddress(given) && URL.canParse(given) && /^https?:$/.test(new URL(given).protocol)) return new URL(given);
  throw wrongArgument(HELPER, 'site', given, "an absolute URL. For `context.site`, set `site` in Astro's config");
}

function pageOf(entry: AnyEntry, given: unknown, site: URL): URL | undefined {
  const address = given ?? fieldOf(entry, 'permalink');
  const page = isAddress(address) && URL.canParse(address, site) ? new URL(address, site) : undefined;
  if (page && /^https?:$/.test(page.protocol)) return page;
  if (given === undefined) return undefined;
  throw wrongArgument(HELPER, 'url', given, "the address of the entry's page");
}

function isAddress(value: unknown): value is string | URL {
  return typeof value === 'string' || value instanceof URL;
}

function unknownPage({ id }: AnyEntry, url: string): LoaderError {
  const message = `${HELPER}: ${preview(id)} has the relative URL ${preview(url)}, but its page is not known`;
  return new LoaderError('INVALID_OPTIONS', message, {
    hint: "Pass the page as `url`, or give the loader a `route`. To start from the site's root, pass url: '/'.",
  });
}
