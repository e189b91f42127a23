import type { OrgNode, SrcBlock } from 'uniorg';
import { childrenOf, keywordOf } from '../parser/nodes.ts';
import type { Settings } from '../settings/settings.ts';

/** What properties such as `header-args:sh` say of `:exports`: those of the file, and then of each heading on the way. */
type Inherited = Map<string, string>[];

// For these, Org exports the picture and not its source.
const DRAWINGS = /^(dot|ditaa|plantuml|gnuplot|latex)$/;

const NO_OUTPUT = /:results\s[^:]*\b(silent|none|discard)\b/;

/**
 * The source blocks and stored results that their `:exports` keeps out of the page. `onGap` is given each block that
 * exports only its results, and has none.
 */
export function unexportedCode(root: OrgNode, settings: Settings, onGap?: (block: OrgNode) => void): Set<OrgNode> {
  const needResults: OrgNode[] = [];
  const hidden = new Set<OrgNode>();
  const results: { node: OrgNode; name: string; exportsAbove: string | undefined }[] = [];
  const exportsByName = new Map<string, string>();

  const visit = (parent: OrgNode, outer: Inherited): void => {
    const children = childrenOf(parent).filter((node) => node.type !== 'text' && !isBlankParagraph(node));
    const drawer = children.find((node) => node.type === 'property-drawer');
    const properties = drawer
      ? [...outer, exportsByProperty(drawer.children.map(({ key, value }) => [key, value]))]
      : outer;
    let exportsAbove: string | undefined;
    for (const [index, node] of children.entries()) {
      const [name, resultsOf] = [keywordOf(node, 'NAME'), keywordOf(node, 'RESULTS')];
      if (resultsOf !== undefined) results.push({ node, name: resultsOf, exportsAbove });
      exportsAbove = node.type === 'src-block' ? exportsOf(node, properties) : undefined;
      if (node.type === 'keyword' && node.key === 'CALL' && exportsIn(node.value) === 'none') exportsAbove = 'none';
      if (exportsAbove === 'none' || exportsAbove === 'results') hidden.add(node);
      if (exportsAbove === 'results' && !isResults(children[index + 1])) needResults.push(node);
      if (exportsAbove && name) exportsByName.set(name, exportsAbove);
      if (node.type !== 'paragraph' && node.type !== 'table') visit(node, properties);
    }
  };
  visit(root, [exportsByProperty(settings.properties)]);

  for (const { node, name, exportsAbove } of results) {
    if (['none', 'code'].includes(exportsByName.get(name) ?? exportsAbove ?? '')) hidden.add(node);
  }
  const names = new Set<string | undefined>(results.map(({ name }) => name));
  for (const block of needResults)
    if (!names.has(keywordOf(block, 'NAME')) && !NO_OUTPUT.test(argumentsOf(block as SrcBlock))) onGap?.(block);
  return hidden;
}

// Code that printed nothing leaves `#+RESULTS:` as a keyword by itself.
function isResults(node: OrgNode | undefined): boolean {
  if (node?.type === 'keyword' && node.key.startsWith('RESULTS')) return true;
  return node !== undefined && keywordOf(node, 'RESULTS') !== undefined;
}

function argumentsOf(block: SrcBlock & { parameters?: string | null; switches?: string | null }): string {
  return [block.language, block.switches, block.parameters, keywordOf(block, 'HEADER')].join(' ');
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
function exportsOf(block: SrcBlock, inherited: Inherited): string {
  const language = block.language?.toLowerCase() ?? '';
  const property = (name: string): string | undefined => inherited.findLast((level) => level.has(name))?.get(name);
  return (
    exportsIn(argumentsOf(block)) ??
    property(`header-args:${language}`) ??
    property('header-args') ??
    (DRAWINGS.test(language) ? 'results' : 'code')
  );
}
