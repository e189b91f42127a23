import { readFileSync } from 'node:fs';
import { decodePath } from '@loadstar/core/internal';
import type { Rendered } from '@loadstar/core/live';
import type { Document } from '../files/document.ts';
import { textAbove } from '../formats/front-matter.ts';
import type { EntryRender } from './entry-render.ts';
import { wouldFailInAstro } from './images.ts';

/**
 * Astro reads UTF-8 alone, knows only plain YAML and TOML front matter, and compiles only names in lower case.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/internal-helpers/src/frontmatter.ts
 */
export function isReadableByAstro(file: string, { text, parsed }: Document): boolean {
  if (!/\.mdx?$/.test(file)) return false;
  const frontMatter = textAbove(parsed?.body ?? '', text).trim();
  if (frontMatter && !/^(---|\+\+\+)[ \t]*(#[^\n]*)?\n(.*\n)?\1$/s.test(frontMatter)) return false;
  return readFileSync(file, 'utf8').replace(/^\ufeff|\r(?=\n)/g, '') === text;
}

/** The body read as plain Markdown, which is near enough for `text` and `headings`. */
async function readAsMarkdown({ document, tools }: EntryRender) {
  const links: string[] = [];
  const images: string[] = [];
  const image = async (src: string): Promise<undefined> => void images.push(src);
  const link = (href: string): undefined => void links.push(href);
  // Markdoc's tags are no prose.
  const body = (document.parsed?.body ?? '').replace(/\{%(?:(?!\{%|%\}).)*%\}/gs, '');
  return { rendered: await tools.publish(await tools.plainMarkdown(body), { link, image }), links, images };
}

/** For a file that an integration compiles, such as Markdoc. Loadstar cannot change what is in it. */
export async function renderModule(render: EntryRender, file: string): Promise<Rendered> {
  const { rendered, links } = await readAsMarkdown(render);
  for (const href of links) {
    const url = await render.link(href);
    const message = `the link "${decodePath(href)}" cannot be resolved in this kind of file; write "${url}"`;
    if (url) render.warn('unresolved-link', message, await render.positionOf(href));
  }
  return { ...rendered, mdx: { file } };
}

/** With `deferRender`, leaves a Markdown file to the page. That is `undefined` if something in the file has to change. */
export async function deferMarkdown(render: EntryRender): Promise<Rendered | undefined> {
  const { document, scope, tools } = render;
  const file = scope.options.from ? undefined : scope.folder.files.fileOf?.(document.path);
  if (!file || !tools.build || scope.options.headingLinks || !isReadableByAstro(file, document)) return undefined;
  const { rendered, links, images } = await readAsMarkdown(render);
  for (const href of links) if (await render.leadsToSource(href)) return undefined;
  for (const src of images) if (await wouldFailInAstro(src, render)) return undefined;
  for (const href of links) await render.link(href);
  return { ...rendered, mdx: { file } };
}
