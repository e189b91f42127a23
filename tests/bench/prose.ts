import { join } from 'node:path';
import { allText } from '../support/files.ts';
import { createSite } from '../support/site.ts';
import { fillWith } from './content.ts';
import { ratio, row, seconds, sideBySide, whole } from './measure.ts';

const page = (script: string, body: string) => `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () =>
  (await getCollection('posts')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { entry } = Astro.props;
${script}
---
<html><head><title>{entry.data.title}</title></head><body><main>${body}</main></body></html>`;

const siteWith = (text: string) =>
  createSite({
    'src/pages/[...id].astro': text,
    'src/Link.astro': '<a data-own {...Astro.props}><slot /></a>',
    'src/Callout.astro': '<aside data-own class={Astro.props.class}><slot /></aside>',
    'src/Listing.astro': '<figure data-own><slot /></figure>',
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { asciidocLoader } from 'loadstar/asciidoc';
      export const collections = { posts: defineCollection({ loader: asciidocLoader({ base: 'content', onBrokenLink: 'warn', route: '/[...id]/' }) }) };`,
  });

export default async function (corpora?: string) {
  const imports = ['Link', 'Callout', 'Listing'].map((name) => `import ${name} from '../${name}.astro';`).join('\n');
  const prose = siteWith(
    page(
      `import { Prose } from 'loadstar/components';\n${imports}`,
      "<Prose entry={entry} components={{ a: Link, 'div.admonitionblock': Callout, 'div.listingblock': Listing }} />",
    ),
  );
  const content = siteWith(page('const { Content } = await render(entry);', '<Content />'));

  try {
    for (const site of [prose, content]) fillWith('hibernate-blog', corpora, join(site.root, 'content'));
    for (const state of ['cold', 'warm'] as const) {
      const { ours, plain } = await sideBySide({
        ours: whole(prose, 'build', state),
        plain: whole(content, 'build', state),
      });
      const work = `A ${state} build with three components: times that with <Content />`;
      row(work, ratio(ours, plain), { atMost: 1.2 }, seconds(ours, plain));
    }
    const replaced = allText(join(prose.root, 'dist')).split(' data-own').length - 1;
    row('Elements that the components replaced', replaced, { atLeast: 1000 });
  } finally {
    await Promise.all([prose.remove(), content.remove()]);
  }
}
