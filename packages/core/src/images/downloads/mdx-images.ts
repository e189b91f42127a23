import MagicString from 'magic-string';
import { type MdxNode, mdxParser, nodesOf } from '../../markdown/mdx.ts';

type JsxElement = Extract<MdxNode, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

const FRONT_MATTER = /^---\n(?:.*?\n)??---(?=\n|$)/s;

/**
 * The text of an MDX module, with its remote images changed to downloaded files.
 *
 * @param pathOf How the module must import the image at an address, or `undefined` to leave it.
 */
export async function withDownloadedImages(
  module: string,
  pathOf: (src: string) => Promise<string | undefined>,
): Promise<string> {
  const frontMatter = FRONT_MATTER.exec(module)?.[0] ?? '';
  const body = module.slice(frontMatter.length);
  const nodes = /!\[|<img/.test(body) ? await readNodes(body) : [];
  const definitions = nodes.filter((node) => node.type === 'definition');
  const text = new MagicString(body);

  const imports = nodes.map(async (node, index): Promise<string> => {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    if (node.type === 'image' || node.type === 'imageReference') {
      const target = 'url' in node ? node : definitions.find(({ identifier }) => identifier === node.identifier);
      const path = target && (await pathOf(target.url));
      const title = target?.title ? ` "${escaped(target.title)}"` : '';
      if (path) text.update(start, end, `![${escaped(node.alt ?? '')}](<${path}>${title})`);
    } else if ('attributes' in node && node.name === 'img') {
      const src = literalSource(node as JsxElement);
      const path = src && (await pathOf(src));
      if (!path) return '';
      // Astro resolves no path in JSX, so the file is imported. Attributes have no positions, so the tag is written anew.
      const attributes = (node as JsxElement).attributes.filter((one) => !('name' in one && REPLACED.test(one.name)));
      text.update(start, end, `<img src={loadstarImage${index}.src}${attributes.map(jsxOf).join('')} />`);
      return `\n\nimport loadstarImage${index} from ${JSON.stringify(path)};\n`;
    }
    return '';
  });
  const added = (await Promise.all(imports)).join('');
  return frontMatter + text.toString() + added;
}

const REPLACED = /^(src|srcset|sizes|data-(lazy-)?src(set)?)$/i;

async function readNodes(body: string): Promise<MdxNode[]> {
  const parseMdx = await mdxParser();
  try {
    return nodesOf(parseMdx(body, false));
  } catch {
    // The site's plugins may know its syntax. If they do not, Astro says what is wrong.
    return [];
  }
}

function literalSource({ attributes }: JsxElement): string | undefined {
  const value = attributes.find((attribute) => 'name' in attribute && attribute.name === 'src')?.value;
  return typeof value === 'string' ? value : undefined;
}

function jsxOf(attribute: JsxElement['attributes'][number]): string {
  if (attribute.type !== 'mdxJsxAttribute') return ` {${attribute.value}}`;
  const { name, value } = attribute;
  if (value === null || value === undefined) return ` ${name}`;
  return typeof value === 'string' ? ` ${name}="${escaped(value)}"` : ` ${name}={${value.value}}`;
}

// A character reference is text wherever it stands: in a label, a title, an attribute or a table's cell.
function escaped(text: string): string {
  return text.replace(/[\n"&*<>[\\\]_`{|}~$]/g, (char) => `&#${char.charCodeAt(0)};`);
}
