import { type MdxHeading, type MdxNode, nodesOf } from '@loadstar/core/internal/node';

/** The ids on the page of an MDX tree. It is `undefined` if running code may add any. */
export function idsOfMdx(tree: MdxNode, headings: MdxHeading[]): Set<string> | undefined {
  const nodes = nodesOf(tree);
  // A text that could not be parsed has an empty tree.
  if (nodes.length === 1 || headings.some(({ certain }) => !certain) || nodes.some(mayAddIds)) return undefined;
  return new Set([...headings.map(({ heading }) => heading.slug), ...nodes.flatMap(idsOf)]);
}

function mayAddIds(node: MdxNode): boolean {
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') return !isComment(node.value);
  // `export const components` replaces the elements of Markdown, and a directive becomes what a plugin makes of it.
  if (node.type === 'mdxjsEsm') return /\bcomponents\b(?!\/)/.test(node.value);
  if (node.type.endsWith('Directive')) return true;
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return false;
  const isComponent = !/^[a-z][a-z\d]*$/.test(node.name ?? 'fragment');
  if (isComponent) return true;
  return node.attributes.some((one) => {
    if (one.type !== 'mdxJsxAttribute' || one.name === 'set:html') return true;
    return (one.name === 'id' || one.name === 'name') && typeof one.value !== 'string';
  });
}

function isComment(code: string): boolean {
  const text = code.trim();
  return text === '' || (text.startsWith('/*') && text.indexOf('*/') === text.length - 2);
}

function idsOf(node: MdxNode): string[] {
  if (node.type === 'footnoteReference')
    return ['footnote-label', `user-content-fn-${node.identifier}`, `user-content-fnref-${node.identifier}`];
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return [];
  return node.attributes.flatMap((one) =>
    one.type === 'mdxJsxAttribute' && (one.name === 'id' || (one.name === 'name' && node.name === 'a'))
      ? String(one.value)
      : [],
  );
}
