import type { OrgNode, SrcBlock } from 'uniorg';
import { childrenOf, keywordOf } from '../parser/nodes.ts';
import type { Settings } from '../settings/settings.ts';

/** What properties such as `header-args:sh` say of `:exports`: those of the file, and then of each heading on the way. */
type Inherited = Map<string, string>[];

// For these, Org exports the picture and not its source.
const DRAWINGS = /^(dot|ditaa|plantuml|gnuplot|latex)$/;

/** The source blocks and stored results that their `:exports` keeps out of the page. */
export function unexportedCode(root: OrgNode, settings: Settings): Set<OrgNode> {
  const hidden = new Set<OrgNode>();
  const results: { node: OrgNode; name: string; exportsAbove: string | undefined }[] = [];
  const exportsByName = new Map<string, string>();

  const visit = (parent: OrgNode, outer: Inherited): void => {
    const children = childrenOf(parent);
    const drawer = children.find((node) => node.type === 'property-drawer');
    const properties = drawer
      ? [...outer, exportsByProperty(drawer.children.map(({ key, value }) => [key, value]))]
      : outer;
    let exportsAbove: string | undefined;
    for (const node of children) {
      if (node.type === 'text' || isBlankParagraph(node)) continue;
      const [name, resultsOf] = [keywordOf(node, 'NAME'), keywordOf(node, 'RESULTS')];
      if (resultsOf !== undefined) results.push({ node, name: resultsOf, exportsAbove });
      exportsAbove = node.type === 'src-block' ? exportsOf(node, properties) : undefined;
      if (node.type === 'keyword' && node.key === 'CALL' && exportsIn(node.value) === 'none') exportsAbove = 'none';
      if (exportsAbove === 'none' || exportsAbove === 'results') hidden.add(node);
      if (exportsAbove && name) exportsByName.set(name, exportsAbove);
      if (node.type !== 'paragraph' && node.type !== 'table') visit(node, properties);
    }
  };
  visit(root, [exportsByProperty(settings.properties)]);

  for (const { node, name, exportsAbove } of results) {
    if (['none', 'code'].includes(exportsByName.get(name) ?? exportsAbove ?? '')) hidden.add(node);
  }
  return hidden;
}

function isBlankParagraph(node: OrgNode): boolean {
  return node.type === 'paragraph' && node.children.every((child) => child.type === 'text' && !child.value.trim());
}

/** The last `:exports` among header arguments. */
export function exportsIn(text: string): string | undefined {
  return [...text.matchAll(/:exports\s+"?(\w+)/g)].at(-1)?.[1];
}

function exportsByProperty(properties: Settings['properties']): Map<string, string> {
  const found = new Map<string, string>();
  for (const [name, value] of properties) {
    const exports = exportsIn(value ?? '');
    if (exports) found.set(name.toLowerCase().replace(/\+$/, ''), exports);
  }
  return found;
}

// From the strongest to the weakest: the block's #+HEADER lines, its own line, and the properties.
function exportsOf(
  block: SrcBlock & { parameters?: string | null; switches?: string | null },
  inherited: Inherited,
): string {
  const language = block.language?.toLowerCase() ?? '';
  const property = (name: string): string | undefined => inherited.findLast((level) => level.has(name))?.get(name);
  return (
    exportsIn([language, block.switches, block.parameters, keywordOf(block, 'HEADER')].join(' ')) ??
    property(`header-args:${language}`) ??
    property('header-args') ??
    (DRAWINGS.test(language) ? 'results' : 'code')
  );
}
