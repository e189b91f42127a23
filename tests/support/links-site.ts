import { astroConfig } from './site.ts';

const page = (collection: string) => ({
  [`src/pages/${collection}/[...id].astro`]: `---
import { getCollection, render } from 'astro:content';
import { getBacklinks } from 'loadstar/query';
export const getStaticPaths = async () =>
  (await getCollection('${collection}')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { Content } = await render(Astro.props.entry);
const names = async (options) =>
  (await getBacklinks(Astro.props.entry, options)).map(({ collection, id }) => collection + '/' + id).join(' ');
---
<main><Content /></main><aside>{await names()}</aside><footer>{await names({ drafts: true, from: 'blog' })}</footer>`,
});

/** A blog in Markdown and MDX, and a manual in AsciiDoc, that link to each other. */
export const linksSite = {
  'astro.config.mjs': astroConfig('integrations: [mdx()]', "import mdx from '@astrojs/mdx';"),
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { asciidocLoader } from 'loadstar/asciidoc';
    import { documentsLoader } from 'loadstar/documents';
    const schema = z.object({ title: z.string(), draft: z.boolean().optional() });
    const blog = documentsLoader({ base: 'content/blog', route: '/blog/[id]/', onBrokenLink: 'fail', schema: schema.extend({ mood: z.string().default('calm') }) });
    const manual = asciidocLoader({ base: 'content/manual', route: '/manual/[id]/', onBrokenLink: 'fail', schema });
    export const collections = {
      blog: defineCollection({ loader: blog, schema: blog.schema }),
      manual: defineCollection({ loader: manual, schema: manual.schema }),
    };`,
  'content/blog/launch.md': '---\ntitle: Launch\n---\n## Why\n\n[Start](../manual/intro.adoc#_first_steps)',
  'content/blog/demo.mdx': '---\ntitle: Demo\n---\n## Try it\n\n[Start](../manual/intro.adoc)',
  'content/blog/soon.md': '---\ntitle: Soon\ndraft: true\n---\n[Start](/manual/intro/)',
  'content/manual/intro.adoc':
    '= Intro\n\n== First steps\n\nxref:../blog/launch.md#why[] link:../blog/demo.mdx#try-it[Demo]',
  ...page('blog'),
  ...page('manual'),
};

/** What a page of that site says about links. */
export function linksIn(html: string) {
  const inside = (tag: string): string => new RegExp(`<${tag}[^>]*>(.*?)</${tag}>`, 's').exec(html)?.[1] ?? '';
  const hrefs = [...inside('main').matchAll(/href="([^"]*)"/g)].map(([, href]) => href);
  return { hrefs, backlinks: inside('aside'), fromBlogWithDrafts: inside('footer') };
}
