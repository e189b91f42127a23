import { type HtmlElement, textIn } from '@loadstar/core/internal';
import type { SSRLoadedRendererValue, SSRResult } from 'astro';
import { AstroJSX, jsx } from 'astro/jsx-runtime';
import { type AstroComponentFactory, renderJSX } from 'astro/runtime/server/index.js';
import type { Edit } from './absolute-urls.ts';

export interface CompiledSettings {
  site: URL;
  page: URL;
  components: Record<string, unknown> | undefined;
  renderers: readonly SSRLoadedRendererValue[];
}

/** Runs the component that Astro has compiled an entry into, as it does with MDX. That takes a page, which a container imitates. */
export async function renderCompiled(Content: AstroComponentFactory, settings: CompiledSettings): Promise<string> {
  const { site, page, components, renderers } = settings;
  // The container is large, and a site without such entries never loads it.
  const { experimental_AstroContainer: Container } = await import('astro/container');
  // A new one each time, since a container keeps a route for every render.
  // See https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/container/index.ts
  const container = await Container.create({
    astroConfig: { site: site.href },
    renderers: [
      { name: 'astro:jsx', ssr: MDX_RENDERER },
      ...renderers.map((ssr) => ({ name: ssr.name ?? 'framework', ssr })),
    ],
  });
  return container.renderToString(Content, { request: new Request(page), props: components ? { components } : {} });
}

// `@astrojs/mdx` has one too, but importing that would fail the build of a site without it.
const MDX_RENDERER: SSRLoadedRendererValue = {
  async check(Component, props, { default: children, ...slots } = {}) {
    return typeof Component === 'function' && Boolean((await Component({ ...props, ...slots, children }))?.[AstroJSX]);
  },
  async renderToStaticMarkup(this: { result: SSRResult }, Component, props, { default: children, ...slots } = {}) {
    return { html: await renderJSX(this.result, jsx(Component, { ...props, ...slots, children })) };
  },
};

/**
 * The edits that take out what only works on the site's own pages: scripts, and the wrappers of islands. A container
 * writes paths of the build machine into both.
 */
export function hydrationEdits(element: HtmlElement): Edit[] {
  const { tagName, sourceCodeLocation: place } = element;
  if (!place) return [];
  const isRemoved =
    tagName === 'script' ||
    (tagName === 'style' && textIn(element).startsWith('astro-island')) ||
    (tagName === 'template' && element.attrs.some(({ name }) => name === 'data-astro-template'));
  if (isRemoved) return [{ ...place, text: '' }];
  const tags = /^astro-(island|slot|static-slot)$/.test(tagName) ? [place.startTag, place.endTag] : [];
  return tags.flatMap((tag) => (tag ? { ...tag, text: '' } : []));
}
