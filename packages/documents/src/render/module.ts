import { readFileSync } from 'node:fs';
import type { Rendered } from '@loadstar/core/live';
import type { Document } from '../files/document.ts';
import type { EntryRender } from './entry-render.ts';

/** Astro reads UTF-8 alone, knows only plain YAML and TOML front matter, and compiles only names in lower case. */
export function isReadableByAstro(file: string, { text, parsed }: Document): boolean {
  if (!/\.mdx?$/.test(file)) return false;
  const frontMatter = text.slice(0, text.trimEnd().length - (parsed?.body?.length ?? 0)).trim();
  if (frontMatter && !/^(---|\+\+\+)[ \t]*(#[^\n]*)?\n(.*\n)?\1$/s.test(frontMatter)) return false;
  return readFileSync(file, 'utf8').replace(/^\ufeff|\r(?=\n)/g, '') === text;
}

interface Outline {
  rendered: Rendered;
  links: string[];
  images: string[];
}

/** The body read as plain Markdown, which is near enough for `text` and `headings`. */
async function outline<Fields>({ document, tools }: EntryRender<Fields>): Promise<Outline> {
  const [links, images]: [string[], string[]] = [[], []];
  const image = async (src: string): Promise<undefined> => void images.push(src);
  const link = (href: string): undefined => void links.push(href);
  // Markdoc's tags are no prose.
  const body = (document.parsed?.body ?? '').replace(/\{%(?:(?!\{%|%\}).)*%\}/gs, '');
  return { rendered: await tools.publish(await tools.plainMarkdown(body), { link, image }), links, images };
}

/** For a file that an integration compiles, such as Markdoc. Loadstar cannot change what is in it. */
export async function renderModule<Fields>(render: EntryRender<Fields>, file: string): Promise<Rendered> {
  const { rendered, links } = await outline(render);
  for (const href of links) await render.unresolvedLink(href);
  return { ...rendered, mdx: { file } };
}

/** With `deferRender`, leaves a Markdown file to the page. That is `undefined` if something in the file has to change. */
export async function deferMarkdown<Fields>(render: EntryRender<Fields>): Promise<Rendered | undefined> {
  const { document, scope, tools } = render;
  const file = scope.options.from ? undefined : scope.folder.files.fileOf?.(document.path);
  if (!file || !tools.build || scope.options.headingLinks || !isReadableByAstro(file, document)) return undefined;
  const { rendered, links, images } = await outline(render);
  for (const href of links) if (await render.leadsToSource(href)) return undefined;
  for (const src of images) if (await render.wouldFailInAstro(src)) return undefined;
  for (const href of links) await render.link(href);
  return { ...rendered, mdx: { file } };
}
