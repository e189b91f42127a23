import { LoaderError } from '@loadstar/core';
import { messageOf } from '@loadstar/core/internal';
import { tuneShikiOf } from '@loadstar/core/internal/node';
import type { LoaderContext } from 'astro/loaders';
import type { MarkdownOptions } from '../config/options.ts';

/** Sätteri, set up as Astro 7 does. It is loaded on first use, which a build with no change never comes to. */
export async function openMarkdown(options: MarkdownOptions = {}): Promise<LoaderContext['renderMarkdown']> {
  const { gfm = true, smartypants: smartPunctuation = true } = options;
  // A wrong theme is a fault of the config. Found later, it would be blamed on every entry.
  let plugins = options.shikiConfig && astroPlugins(options);
  await plugins?.catch((cause) => {
    throw new LoaderError('INVALID_OPTIONS', `Option "markdown.shikiConfig" is wrong: ${messageOf(cause)}`, {
      hint: 'The themes are listed at https://shiki.style/themes.',
      cause,
    });
  });

  return async (markdown) => {
    plugins ??= astroPlugins(options);
    const { markdownToHtml } = await import('satteri');
    // Astro's plugins read and write this.
    const astro = {
      frontmatter: {},
      headings: [],
      localImagePaths: new Set<string>(),
      remoteImagePaths: new Set<string>(),
    };
    const { html } = await markdownToHtml(markdown, {
      hastPlugins: await plugins,
      features: { gfm, smartPunctuation },
      data: { astro },
    });
    return { html, metadata: { headings: astro.headings } };
  };
}

// Not Astro's whole processor, which would leave markers in place of images for Vite to resolve.
async function astroPlugins({ syntaxHighlight = 'shiki', shikiConfig }: MarkdownOptions) {
  const {
    satteriCreateHighlightFn: create,
    satteriHeadingIdsPlugin,
    satteriHighlightPlugin,
  } = await import('@astrojs/markdown-satteri');
  if (syntaxHighlight === 'shiki')
    await tuneShikiOf(['@astrojs/markdown-satteri', '@astrojs/internal-helpers'], new URL('.', import.meta.url));
  // Its types list the themes by name.
  const highlight = await create(syntaxHighlight, shikiConfig as Parameters<typeof create>[1]);
  return [...(highlight ? [satteriHighlightPlugin(highlight, undefined)] : []), satteriHeadingIdsPlugin()];
}
