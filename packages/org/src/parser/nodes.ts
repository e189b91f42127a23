import type { OrgNode } from 'uniorg';

export function childrenOf(node: OrgNode): OrgNode[] {
  return 'children' in node ? (node.children as OrgNode[]) : [];
}

export function lineOf(node: OrgNode): number | undefined {
  return node.position?.start.line;
}

export function textOf(node: OrgNode): string {
  if (node.type === 'entity') return node.utf8;
  if (node.type === 'statistics-cookie' || node.type === 'footnote-reference' || node.type === 'export-snippet')
    return '';
  return 'value' in node && typeof node.value === 'string' ? node.value : childrenOf(node).map(textOf).join('');
}

/** The keywords above an element that belong to it, by their names in upper case. */
export function affiliatedOf(node: OrgNode): Record<string, unknown> {
  return ('affiliated' in node && node.type !== 'keyword' && node.affiliated) || {};
}

/** The text of `#+NAME`, `#+RESULTS`, `#+HEADER` or `#+ATTR_HTML` above an element. Several lines are joined. */
export function keywordOf(node: OrgNode, name: 'NAME' | 'RESULTS' | 'HEADER' | 'ATTR_HTML'): string | undefined {
  const value = affiliatedOf(node)[name];
  if (!Array.isArray(value)) return value as string | undefined;
  // `#+RESULTS[hash]: name` gives both.
  return name === 'RESULTS' ? value[0] : value.join(' ');
}

/** The objects on each `#+CAPTION` line of an element. */
export function captionOf(node: OrgNode): OrgNode[][] {
  const lines = (affiliatedOf(node).CAPTION ?? []) as (OrgNode[] | [long: OrgNode[], short: string])[];
  return lines.map((line) => (Array.isArray(line[0]) ? line[0] : line) as OrgNode[]);
}

/** Visits a node and all that it holds, captions too, in the order of the text. `false` skips what is inside one. */
export function walk(node: OrgNode, visit: (node: OrgNode) => unknown): void {
  if (visit(node) === false) return;
  if ('affiliated' in node) for (const object of captionOf(node).flat()) walk(object, visit);
  for (const child of childrenOf(node)) walk(child, visit);
}
