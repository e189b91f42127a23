import { checkMarkdownDepth, messageOf } from '@loadstar/core/internal';
import { headingsOf, type MdxNode, mdxParser, nodesOf, proseHtml } from '@loadstar/core/internal/node';
import type { Rendered, RenderTools } from '@loadstar/core/live';
import type { EntryRender } from '../render/entry-render.ts';
import { deliverAsCopy } from './copy.ts';
import { type MdxFile, placeOfBody, type RewrittenFile } from './file.ts';
import { idsOfMdx } from './ids.ts';
import { deliverInPlace, fileInPlace } from './in-place.ts';
import { linkHeadings, rewriteAddresses } from './rewrite.ts';
import { locate, type Range, rangeOf } from './source.ts';

/** Astro compiles MDX from a file. If something in it has to change, that takes the integration, or else a copy. */
export async function renderMdx(render: EntryRender): Promise<Rendered> {
  const { document, tools, scope } = render;
  tools.checkMdx();
  const { path, data } = document;
  const { body = '', edits: formatEdits = [] } = document.parsed ?? {};
  const { above, positionOf } = placeOfBody(body, document.text);
  const tree = await parseBody(body, positionOf, render);

  const { addresses, scripts } = locate(tree, body);
  const stays = ({ start, end }: Range): boolean => !formatEdits.some((edit) => edit.start <= start && end <= edit.end);
  const allHeadings = headingsOf(tree, data);
  const headings = allHeadings.filter(({ node }) => stays(rangeOf(node)));
  // A heading that an edit removes leaves its anchor behind.
  render.ids = idsOfMdx(tree, allHeadings);
  const { edits: addressEdits, images } = await rewriteAddresses(addresses.filter(stays), render, positionOf);
  const edits = addressEdits.concat(formatEdits, scope.options.headingLinks ? linkHeadings(headings, body) : []);

  const rewritten: RewrittenFile = { path, data, above, body, addresses, scripts, positionOf, edits, images };
  const file = fileInPlace(path, render);
  // The files that a copy imports last only while each load asks for them.
  if (!file) render.isCacheable = false;
  const mdx = file ? await deliverInPlace(rewritten, file, render) : await deliverAsCopy(rewritten, render);
  return { html: proseHtml(tree), headings: headings.map(({ heading }) => heading), mdx };
}

/** The tree is empty if the body cannot be parsed. The site's plugins may know its syntax, and if not, Astro fails. */
async function parseBody(body: string, positionOf: MdxFile['positionOf'], render: EntryRender): Promise<MdxNode> {
  await checkMarkdownDepth(body, 'mdx');
  const parseMdx = await mdxParser();
  try {
    const tree = parseMdx(body);
    return (await keepsDashesOfHeadings(tree, body, render.tools)) ? parseMdx(body, false) : tree;
  } catch (error) {
    const [, line = 1, said = ''] = /^(?:(\d+):\d+: )?(.*)/s.exec(messageOf(error)) ?? [];
    // The parser counts lines from the end of the front matter.
    const reason = said.replace(/(?<=[(-])\d+(?=:\d+[)-])/g, (bodyLine) => String(positionOf(Number(bodyLine)).line));
    const message = `is not MDX that Loadstar can read, so its links stay as written: ${reason}`;
    render.warn('unreadable-mdx', message, positionOf(Number(line)));
    return { type: 'root', children: [] };
  }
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
