import { png } from './images.ts';
import { liveConfig } from './live-site.ts';

const POST = `---
title: Hello
cover: ./cover.png
---
## "Quoted" heading

![It's a photo](./photo%20one.png "Title") ![Logo](../logo.svg)

See [the guide](../docs/guide.md#setup), [a draft](../docs/secret.md) and [the next post](next.md). SHOUT

\`\`\`js
const a = 1; // <b>
\`\`\`
`;

const page = (getEntry: string, prerender = false) => `---
import { Image } from 'astro:assets';
import { getEntry, getLiveEntry, render } from 'astro:content';
export const prerender = ${prerender};
const { entry, error } = ${getEntry};
if (error) return new Response(error.message, { status: 500 });
const { Content, headings, remarkPluginFrontmatter } = await render(entry);
const { cover, permalink } = entry.data;
---
<main>{cover && <Image src={cover} alt="Cover" width={4} />}<p>{permalink} {remarkPluginFrontmatter.shouts}</p>
<nav>{headings.map((heading) => heading.slug).join(' ')}</nav><Content /></main>`;

/** `/built/<collection>/<id>` and `/live/<collection>/<id>`, both rendered on demand. */
export const pagePair = {
  'src/pages/built/[name]/[...id].astro': page('{ entry: await getEntry(Astro.params.name, Astro.params.id) }'),
  'src/pages/live/[name]/[...id].astro': page('await getLiveEntry(Astro.params.name, Astro.params.id)'),
};

const OPTIONS = `{ base: 'content/posts', route: '/posts/[id]/',
  schema: ({ image }) => z.object({ title: z.string(), cover: image().optional() }) }`;

/** A site that has the same posts built and live. `more` are further live loaders. */
export function livePagesSite(more = {}, imports = '') {
  return {
    'content/posts/hello.md': POST,
    'content/posts/next.md': '---\ntitle: Next\n---\nNext',
    'content/posts/cover.png': png(16, 8),
    'content/posts/photo one.png': png(30, 20),
    'content/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="7"></svg>',
    'content/docs/guide.md': '---\ntitle: Guide\n---\n## Setup',
    'content/docs/secret.md': '---\ntitle: Unannounced\ndraft: true\nslug: unannounced\n---',
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { z } from 'astro/zod';
      import { documentsLoader } from 'loadstar/documents';
      export const collections = {
        builtPosts: defineCollection({ loader: documentsLoader(${OPTIONS}) }),
        docs: defineCollection({ loader: documentsLoader({ base: 'content/docs', route: '/docs/[id]/' }) }),
      };`,
    ...liveConfig(
      { posts: `liveDocumentsLoader(${OPTIONS})`, ...more },
      `import { z } from 'astro/zod'; import { liveDocumentsLoader } from 'loadstar/documents/live'; ${imports}`,
    ),
    ...pagePair,
    'src/pages/prerendered.astro': page("await getLiveEntry('posts', 'hello')", true),
  };
}

/** A remark plugin, and one of Sätteri, that each change the word SHOUT and note it in the front matter. */
export const SHOUTING = {
  remark: `function shout({ word }) {
    return (tree, file) => {
      file.data.astro.frontmatter.shouts = 'noted';
      for (const { children = [] } of tree.children)
        for (const node of children) if (node.type === 'text') node.value = node.value.replace('SHOUT', word);
    };
  }`,
  satteri: `const shout = ({ word }) => ({
    name: 'shout',
    text(node, context) {
      context.data.astro.frontmatter.shouts = 'noted';
      if (node.value.includes('SHOUT')) context.setProperty(node, 'value', node.value.replace('SHOUT', word));
    },
  });`,
};

/**
 * The `<main>` of a page, without what must differ between built and live: where the original of an image is. Astro 5 and 6
 * also give a built image an empty `srcset`.
 */
export function comparable(html: string): string {
  return (/<main[ >].*<\/main>/s.exec(html)?.[0] ?? html)
    .replace(/(href|url)=(%2F|_)[^&"]*/g, 'href=')
    .replaceAll(' srcset=""', '')
    .replace(/ data-(image-component|astro-source-\w+)="[^"]*"/g, '');
}

export function imageUrlsIn(html: string): string[] {
  return [...html.matchAll(/<img[^>]* src="([^"]+)"/g)].map(([, src]) => src.replace(/&(amp|#38);/g, '&'));
}
