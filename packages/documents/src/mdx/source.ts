import { childrenOf, type MdxNode, nodesOf } from '@loadstar/core/internal/node';

/** A stretch of an MDX body. */
export interface Range {
  start: number;
  end: number;
}

/** The address of a link or an image. */
export interface Address extends Range {
  kind: 'link' | 'image';
  /** In Markdown the range is a destination, such as `<a b.md>`. In JSX it is a string with its quotes. */
  syntax: 'markdown' | 'jsx';
  url: string;
  line: number;
}

/** JavaScript: a block of imports and exports, or an expression with its braces. */
export interface Script extends Range {
  kind: 'module' | 'expression';
  line: number;
}

type JsxElement = Extract<MdxNode, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

export function rangeOf({ position }: MdxNode): Range & { line: number } {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0, line: position?.start.line ?? 1 };
}

/** Where the addresses and the scripts of a parsed body stand in its text. */
export function locate(tree: MdxNode, body: string): { addresses: Address[]; scripts: Script[] } {
  const nodes = nodesOf(tree);
  const imageNames = new Set(nodes.flatMap((node) => (node.type === 'imageReference' ? [node.identifier] : [])));
  const found = { addresses: [] as Address[], scripts: [] as Script[] };
  for (const node of nodes) {
    if (node.type === 'link' || node.type === 'image' || node.type === 'definition') {
      const isImage = node.type === 'image' || (node.type === 'definition' && imageNames.has(node.identifier));
      const range = destinationOf(node, body);
      const { line } = rangeOf(node);
      if (range)
        found.addresses.push({ ...range, kind: isImage ? 'image' : 'link', syntax: 'markdown', url: node.url, line });
    } else if (node.type === 'mdxjsEsm') found.scripts.push({ ...rangeOf(node), kind: 'module' });
    else if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression')
      found.scripts.push({ ...rangeOf(node), kind: 'expression' });
    else if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
      locateAttributes(node, body, found);
  }
  return found;
}

// The parser gives the range of a whole link, but not that of its destination, which follows the label.
function destinationOf(node: Extract<MdxNode, { url: string }>, body: string): Range | undefined {
  const { start, end } = rangeOf(node);
  const source = body.slice(start, end);
  // A URL that stands by itself is a link with no label.
  if (!/^!?\[/.test(source)) return undefined;
  let label = /^\[(?:\\.|[^\\\]])*(?=\]:)/s.exec(node.type === 'definition' ? source : '')?.[0].length;
  if (label === undefined) {
    label = source.lastIndexOf('](');
    // The URL and the title may hold these two characters as well.
    for (const _ of `${node.url} ${node.title}`.matchAll(/\]\(/g)) label = source.lastIndexOf('](', label - 1);
  }
  if (label < 0) return undefined;
  const from = label + 2 + (/^[ \t]*(\n[ \t>]*)?/.exec(source.slice(label + 2))?.[0].length ?? 0);
  return { start: start + from, end: start + from + destinationLength(source.slice(from)) };
}

function destinationLength(text: string): number {
  const inBrackets = /^<(?:\\.|[^\\>])*>/.exec(text);
  if (inBrackets) return inBrackets[0].length;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/\\\S|[()\s]/g)) {
    if (token === '(') depth++;
    else if (!token.startsWith('\\') && (token !== ')' || --depth < 0)) return index;
  }
  return text.length;
}

// Attributes have no ranges either. They come in the order of the text, so each is looked for after the one before.
function locateAttributes(node: JsxElement, body: string, found: ReturnType<typeof locate>): void {
  const { start, end: elementEnd, line } = rangeOf(node);
  const [firstChild] = childrenOf(node);
  const end = firstChild ? rangeOf(firstChild).start : elementEnd;
  const tag = body.slice(start, end);
  let position = 1 + (node.name?.length ?? 0);
  for (const attribute of node.attributes) {
    const { value } = attribute;
    if (attribute.type === 'mdxJsxAttribute') position = tag.indexOf(attribute.name, position) + attribute.name.length;
    if (value === null || value === undefined) continue;
    if (attribute.type === 'mdxJsxAttribute' && typeof value === 'string') {
      const open = position + tag.slice(position).search(/["']/);
      position = tag.indexOf(tag.charAt(open), open + 1) + 1;
      const address = { start: start + open, end: start + position, syntax: 'jsx', url: value, line } as const;
      if (attribute.name === 'href') found.addresses.push({ ...address, kind: 'link' });
      if (attribute.name === 'src' && node.name === 'img') found.addresses.push({ ...address, kind: 'image' });
    } else {
      const open = tag.indexOf('{', position);
      position = open + 1;
      // Each line of the code is as it was written, apart from its indentation.
      for (const piece of (typeof value === 'string' ? value : value.value).split('\n'))
        position = Math.max(position, tag.indexOf(piece.trim(), position) + piece.trim().length);
      position = tag.indexOf('}', position) + 1;
      found.scripts.push({ start: start + open, end: start + position, kind: 'expression', line });
    }
  }
}
