import { createRequire } from 'node:module';
import type { Features, MdastNode } from 'satteri';
import type { Data, Heading } from '../contract/entry.ts';
import { escapeHtml } from '../html/escape.ts';
import { headingIds } from '../html/headings.ts';
import { Copies } from '../text/growth.ts';

export type MdxNode = MdastNode;

// A site's plugins may add syntax in which braces hold no JavaScript: `$x^{2+}$`, `:::note{a=b}`, `# Title {#id}`.
const DIALECTS: Features[] = [{}, { math: true }, { math: true, directive: true, headingAttributes: true }];

const LOAD_ATTEMPTS = 500;

/** Gives the syntax tree of an MDX text with no front matter. Throws if it is not valid in any dialect that is known. */
export type ParseMdx = (text: string, smartPunctuation?: boolean) => MdxNode;

/** Loading is a step of its own, so that a failure to load is never taken for a mistake in a text. */
export async function mdxParser(): Promise<ParseMdx> {
  const { mdxToMdast } = await requireSatteri();
  return (text, smartPunctuation = true) => {
    const errors: unknown[] = [];
    for (const dialect of DIALECTS) {
      try {
        return mdxToMdast(text, { features: { frontmatter: false, smartPunctuation, ...dialect } });
      } catch (error) {
        errors.push(error);
      }
    }
    throw errors[0];
  };
}

// A native module, required by name so that no bundler follows it into a server.
async function requireSatteri(): Promise<typeof import('satteri')> {
  for (let attempt = 1; ; attempt++) {
    try {
      return createRequire(import.meta.url)('satteri');
    } catch (error) {
      // Node refuses to require a module while it is being imported, as this one is for the first Markdown file.
      const isBeingImported = /^ERR_(REQUIRE_ESM_RACE_CONDITION|INTERNAL_ASSERTION)$/.test(Object(error).code);
      if (!isBeingImported || attempt === LOAD_ATTEMPTS) throw error;
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
}

export function childrenOf(node: MdxNode): MdxNode[] {
  return 'children' in node ? (node.children as MdxNode[]) : [];
}

const HAS_NO_PROSE = /^(style|script|pre|svg)$/;
const IS_BLOCK = /^(paragraph|heading|tableCell|mdxJsxFlowElement|break)$/;

/** HTML with the prose of an MDX tree and nothing else, to give `text`. The real HTML is known only once a page runs. */
export function proseHtml(node: MdxNode): string {
  if (node.type === 'text' || node.type === 'inlineCode') return escapeHtml(node.value);
  if ('attributes' in node && HAS_NO_PROSE.test(node.name ?? '')) return '';
  const inside = childrenOf(node).map(proseHtml).join('');
  return IS_BLOCK.test(node.type) ? `<div>${inside}</div>` : inside;
}

/** Every node of a tree, in the order of the text. */
export function nodesOf(root: MdxNode): MdxNode[] {
  const nodes: MdxNode[] = [];
  const add = (node: MdxNode): void => {
    nodes.push(node);
    childrenOf(node).forEach(add);
  };
  add(root);
  return nodes;
}

export interface MdxHeading {
  node: MdxNode;
  heading: Heading;
  /** Whether `slug` is sure to be its id. An expression has yet to run, and a plugin may read `{#id}` or `[#id]`. */
  certain: boolean;
}

const NAMES_ITS_ID = /[{[]#[^\s{}[\]]+[}\]]\s*$/;

/** The headings, with the ids that Astro will give them. */
export function headingsOf(root: MdxNode, frontmatter: Data): MdxHeading[] {
  const idFor = headingIds([], '');
  const footnotes = footnoteNumbers(root);
  const copies = new Copies(root.position?.end.offset ?? 0);
  return nodesOf(root).flatMap((node) => {
    if (node.type !== 'heading') return [];
    let certain = true;
    const pieces = nodesOf(node).map((part) => {
      if (part.type === 'text' || part.type === 'inlineCode') return part.value;
      if (part.type === 'footnoteReference') return footnotes.get(part.identifier);
      if (part.type !== 'mdxTextExpression' && part.type !== 'inlineMath') return '';
      const value = frontmatter[/^\s*frontmatter\.(\w+)\s*$/.exec(part.value)?.[1] ?? ''];
      certain &&= typeof value === 'string';
      const shown = String(value ?? `{${part.value}}`);
      copies.add(shown.length, 'Shorten the fields that its headings show.');
      return shown;
    });
    const text = pieces.join('');
    const slug = idOfItsOwn(node) ?? idFor(text);
    return { node, heading: { depth: node.depth, slug, text }, certain: certain && !!slug && !NAMES_ITS_ID.test(text) };
  });
}

function idOfItsOwn({ data }: MdxNode): string | undefined {
  return Object(data).hProperties?.id;
}

// Footnotes are numbered in the order of their first mention. A mention in another footnote comes after all of those.
function footnoteNumbers(node: MdxNode, numbers = new Map<string, number>()): Map<string, number> {
  if (node.type === 'footnoteReference' && !numbers.has(node.identifier))
    numbers.set(node.identifier, numbers.size + 1);
  if (node.type !== 'footnoteDefinition') for (const child of childrenOf(node)) footnoteNumbers(child, numbers);
  return numbers;
}
