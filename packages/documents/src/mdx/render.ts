import { checkMarkdownDepth } from '@loadstar/core/internal';
import { headingsOf, type MdxNode, mdxParser, nodesOf, proseHtml } from '@loadstar/core/internal/node';
import { messageOf, type Rendered, type RenderTools } from '@loadstar/core/live';
import { lineAt, type Position } from '../formats/format.ts';
import type { EntryRender } from '../render/entry-render.ts';
import { isReadableByAstro } from '../render/module.ts';
import { copyText } from './copy.ts';
import { idsOfMdx } from './ids.ts';
import { canStayInPlace, textInPlace } from './in-place.ts';
import { partialsInPlace, warnOfLinksInPartials } from './partials.ts';
import { linkHeadings, rewriteAddresses } from './rewrite.ts';
import { locate, type Range, rangeOf } from './source.ts';

/** Astro compiles MDX from a file. If something in it has to change, that takes the integration, or else a copy. */
export async function renderMdx<Fields>(render: EntryRender<Fields>): Promise<Rendered> {
  const { document, tools, scope } = render;
  tools.checkMdx();
  const body = document.parsed?.body ?? '';
  await checkMarkdownDepth(body, 'mdx');
  const linesAbove = lineAt(document.text, document.text.trimEnd().length - body.length) - 1;
  const positionOf = (bodyLine: number): Position => ({ line: linesAbove + bodyLine });

  const parseMdx = await mdxParser();
  let tree: MdxNode = { type: 'root', children: [] };
  try {
    tree = parseMdx(body);
  } catch (error) {
    // The site's plugins may know its syntax. If they do not, Astro fails with its own error.
    const [, line = 1, said = ''] = /^(?:(\d+):\d+: )?(.*)/s.exec(messageOf(error)) ?? [];
    // The parser counts lines from the end of the front matter.
    const reason = said.replace(/(?<=[(-])\d+(?=:\d+[)-])/g, (bodyLine) => String(linesAbove + Number(bodyLine)));
    render.note(
      'warning',
      `is not MDX that Loadstar can read, so its links stay as written: ${reason}`,
      positionOf(Number(line)),
    );
  }

  if (await keepsDashesOfHeadings(tree, body, tools)) tree = parseMdx(body, false);

  const { addresses, scripts } = locate(tree, body);
  const { edits = [] } = document.parsed ?? {};
  const stays = ({ start, end }: Range): boolean => !edits.some((edit) => edit.start <= start && end <= edit.end);
  const allHeadings = headingsOf(tree, document.data);
  const headings = allHeadings.filter(({ node }) => stays(rangeOf(node)));
  // A heading that an edit removes leaves its anchor behind.
  render.ids = idsOfMdx(tree, allHeadings);
  const rewrite = await rewriteAddresses(addresses.filter(stays), render, positionOf);
  rewrite.edits = rewrite.edits.concat(edits);
  if (scope.options.headingLinks) rewrite.edits = rewrite.edits.concat(linkHeadings(headings, body));

  const file = scope.folder.files.fileOf?.(document.path);
  const outline = { html: proseHtml(tree), headings: headings.map(({ heading }) => heading) };
  if (file && canStayInPlace(file, render)) {
    const partials = await partialsInPlace({ body, scripts }, [document.path], render);
    return { ...outline, mdx: { file, edited: { file, text: textInPlace(rewrite, file, render), partials } } };
  }
  if (file && !scope.context.site?.integration && scope.options.onBrokenLink !== 'ignore')
    await warnOfLinksInPartials({ path: document.path, body, scripts }, render);
  const isUnchanged =
    file &&
    rewrite.edits.length === 0 &&
    !rewrite.images.some(({ isCopy }) => isCopy) &&
    isReadableByAstro(file, document);
  if (isUnchanged) return { ...outline, mdx: { file } };
  const { path, data } = document;
  return { ...outline, mdx: { text: await copyText({ path, data, body, scripts, rewrite, positionOf }, render) } };
}

// Smart punctuation takes `--` out of a heading's id. Only the site's own pipeline can tell whether that is turned off.
async function keepsDashesOfHeadings(tree: MdxNode, body: string, tools: RenderTools): Promise<boolean> {
  const hasDashes = (node: MdxNode): boolean =>
    node.type === 'text' && body.slice(rangeOf(node).start, rangeOf(node).end).includes('--');
  if (!nodesOf(tree).some((node) => node.type === 'heading' && nodesOf(node).some(hasDashes))) return false;
  const sample = 'one -- two';
  const rendered = await tools.markdown(sample).catch(() => undefined);
  return rendered?.html.includes(sample) ?? false;
}
