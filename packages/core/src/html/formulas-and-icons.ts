import type { Element, ElementContent } from 'hast';
import { MATH_ELEMENTS, STRIPPED, SVG_ELEMENTS, SVG_SHAPES } from './allowed.ts';

// These make MathML and SVG fit for the sanitiser, which checks all that they return.

export function plainFormula(math: Element): ElementContent[] {
  return confine(math, MATH_ELEMENTS);
}

/** Gives nothing for an icon that only refers to a sprite, which would leave an empty box. */
export function plainIcon(svg: Element): ElementContent[] {
  return confine(svg, SVG_ELEMENTS).filter(hasShape);
}

/**
 * KaTeX writes a formula twice: as MathML, which its style sheet hides, and as spans that are placed by inline styles.
 * Without those styles the spans are a jumble. So for KaTeX's wrapper, this gives the MathML to show in place of both.
 */
export function mathOfKatex(wrapper: Element): ElementContent[] | undefined {
  if (!hasClass(wrapper, 'katex')) return undefined;
  return wrapper.children.find((child) => hasClass(child, 'katex-mathml'))?.children;
}

function hasClass(node: ElementContent, name: string): node is Element {
  const classes = node.type === 'element' && node.properties.className;
  return Array.isArray(classes) && classes.includes(name);
}

// In these a parser reads HTML again, so they may hold text alone.
const HOLDS_TEXT = /^(title|desc|mi|mn|mo|ms|mtext)$/;
const ONLY_WRAPS = /^(a|switch|maction|mlabeledtr)$/;

/** An SVG or a formula with nothing in it but text and the `allowed` elements. */
function confine(node: ElementContent, allowed: Set<string>): ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [node] : [];
  const inside = (): ElementContent[] => node.children.flatMap((child) => confine(child, allowed));
  if (node.tagName === 'mfenced' && allowed === MATH_ELEMENTS) return [fencedRow(node, inside())];
  if (!allowed.has(node.tagName)) return ONLY_WRAPS.test(node.tagName) ? inside() : [];
  if (allowed === SVG_ELEMENTS) Object.assign(node.properties, paintIn(String(node.properties.style ?? '')));
  delete node.properties.style;
  return [{ ...node, children: HOLDS_TEXT.test(node.tagName) ? node.children.flatMap(textsIn) : inside() }];
}

function textsIn(node: ElementContent): ElementContent[] {
  if (node.type === 'element') return STRIPPED.has(node.tagName) ? [] : node.children.flatMap(textsIn);
  return node.type === 'text' ? [node] : [];
}

function hasShape(node: ElementContent): boolean {
  if (node.type !== 'element' || node.tagName === 'defs') return false;
  return SVG_SHAPES.includes(node.tagName) || node.children.some(hasShape);
}

// The properties of a style that are also attributes, with the names that a tree gives those.
const PAINT_PROPERTIES = new Map(
  `fill fillRule fillOpacity clipRule clipPath color opacity stopColor stopOpacity fontSize fontWeight textAnchor stroke
    strokeWidth strokeLineCap strokeLineJoin strokeMiterLimit strokeDashArray strokeDashOffset strokeOpacity`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);

/** Drawing programs write `style="fill:none"` for `fill="none"`. With neither, a shape is solid black. */
function paintIn(style: string): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const declaration of style.split(';')) {
    const [property = '', value = ''] = declaration.split(':');
    const name = PAINT_PROPERTIES.get(property.trim().replaceAll('-', '').toLowerCase());
    if (name) attributes[name] = value.trim();
  }
  return attributes;
}

/** Word and LibreOffice write `(a, b)` as `<mfenced>`, which browsers no longer know. This spells its marks out. */
function fencedRow({ properties }: Element, content: ElementContent[]): Element {
  const element = (tagName: string, children: ElementContent[]): Element => ({
    type: 'element',
    tagName,
    properties: {},
    children,
  });
  const mark = (value: string | undefined) => (value ? [element('mo', [{ type: 'text', value }])] : []);
  // The parser takes an empty `open` as it does for <details>, and gives `true`.
  const open = properties.open === true ? '' : String(properties.open ?? '(');
  const separators = [...String(properties.separators ?? ',').replace(/\s/g, '')];
  const parts = content
    .filter(({ type }) => type === 'element')
    .flatMap((part, index) => (index === 0 ? part : [...mark(separators[index - 1] ?? separators.at(-1)), part]));
  return element('mrow', [...mark(open), ...parts, ...mark(String(properties.close ?? ')'))]);
}
