import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { convert } from '@asciidoctor/core';
import { attributeOf, parseHtml, textIn } from '@loadstar/core/internal';
import { expect, test } from 'vitest';
import { corpus } from '../support/corpora.ts';
import { filesIn } from '../support/files.ts';
import { testSite } from '../support/test-site.ts';

// A link to another document differs on purpose: its default text is that document's title.
function textOf(html: string, isToDocument: (href: string) => boolean): string {
  const text = textIn(
    parseHtml(html),
    (element) => element.tagName !== 'a' || !isToDocument(attributeOf(element, 'href') ?? ''),
  );
  return text.replace(/\s+/g, ' ').trim();
}

// Plain Asciidoctor knows nothing of Antora, so those rules are off here. starlight.test.ts reads the corpus by them.
// Each corpus lacks its images and some includes.
test.each([
  ['hibernate-blog', 580],
  ['asciidoctor-docs', 90],
])('%s: all %i documents build, with the text that plain Asciidoctor gives', async (name, count) => {
  const base = corpus(name);
  const site = testSite({
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { asciidocLoader } from 'loadstar/asciidoc';
      const loader = asciidocLoader({ base: ${JSON.stringify(base)}, route: '/entry/[...id]/', sourceHighlighter: false, antora: false, onBrokenLink: 'warn' });
      export const collections = { docs: defineCollection({ loader }) };`,
    'src/pages/entry/[...id].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () => (await getCollection('docs')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { Content } = await render(Astro.props.entry);
---
<Content />`,
    'src/pages/files.js': `import { getCollection } from 'astro:content';
      export const GET = async () => Response.json(Object.fromEntries((await getCollection('docs')).map((entry) => [entry.filePath, entry.id])));`,
  });
  await site.build();
  const ids = JSON.parse(site.read('dist/files'));
  expect(Object.keys(ids)).toHaveLength(count);

  const different = [];
  for (const file of filesIn(base).filter((path) => path.endsWith('.adoc'))) {
    const options = {
      safe: 'unsafe',
      base_dir: dirname(file),
      logger: null,
      attributes: { docfile: file, relfilesuffix: '.adoc' },
    };
    const plain = textOf(await convert(readFileSync(file, 'utf8'), options), (href) =>
      /^(?!https?:).*\.adoc/.test(href),
    );
    const built = textOf(site.read(join('dist/entry', ids[relative(site.root, file)], 'index.html')), (href) =>
      /^\/entry\/|^(?!https?:).*\.adoc/.test(href),
    );
    if (built === plain) continue;
    const at = Math.max(0, built.split('').findIndex((char, index) => char !== plain[index]) - 40);
    different.push([relative(base, file), built.slice(at, at + 160), plain.slice(at, at + 160)]);
  }
  expect(different).toEqual([]);
});
