import type { Element, ElementContent, Root, RootContent } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import type { SanitizeOptions } from '../contract/remote-options.ts';
import { srcsetCandidates } from '../images/srcset.ts';
import { allowedStyle, MATH_ELEMENTS, PROTOCOLS, STRIPPED, SVG_ELEMENTS } from './allowed.ts';
import { schemaFor } from './custom-schema.ts';
import { mathOfKatex, plainFormula, plainIcon } from './formulas-and-icons.ts';
import { allowedFrame } from './frames.ts';
import { parseHtml } from './parse.ts';

/** A loader's `sanitize` option, and where to tell of a frame that is removed. */
export interface Sanitizing {
  sanitize: boolean | SanitizeOptions;
  warn(message: string): void;
}

const DEFAULTS: SanitizeOptions = {};

/** Removes scripts and all other active content. For fields that hold HTML; `content` is sanitised already. */
export function sanitizeHtml(html: string): string {
  return sanitizeWith(html, { sanitize: true, warn() {} });
}

/** Sanitises a field as a loader's options say, which may be not at all. */
export function sanitizeWith(html: string, settings: Sanitizing): string {
  if (!settings.sanitize) return html;
  return writeHtml(sanitizeTree(fromParse5(parseHtml(html, { bounded: true })) as Root, settings));
}

export function sanitizeTree(tree: Root, settings: Sanitizing): Root {
  const options = typeof settings.sanitize === 'object' ? settings.sanitize : DEFAULTS;
  const checkFrame = (frame: Element): Element[] => allowedFrame(frame, options.frames, settings.warn);
  const schema = schemaFor(options);
  const children = prepareAll(tree.children, { tagNames: schema.tagNames ?? [], checkFrame });
  return sanitize({ type: 'root', children }, schema) as Root;
}

export function writeHtml(tree: Root): string {
  // A `raw` node is never parsed from content. Only Loadstar makes one.
  return toHtml(tree, { allowDangerousHtml: true });
}

interface Rules {
  tagNames: readonly string[];
  checkFrame(frame: Element): Element[];
}

// Applies the rules that the sanitiser's schema cannot express. The sanitiser then has the last word.
function prepareAll(nodes: RootContent[], rules: Rules, prepared: ElementContent[] = []): ElementContent[] {
  for (const node of nodes) {
    if (node.type === 'text') prepared.push(node);
    else if (node.type !== 'element') continue;
    // The sanitiser would copy the content once for each such tag around it, and overflow the stack if that is long.
    else if (isOnlyItsContent(node, rules)) prepareAll(mathOfKatex(node) ?? node.children, rules, prepared);
    else {
      const result = prepare(node, rules);
      if (Array.isArray(result)) for (const child of result) prepared.push(child);
      else prepared.push(result);
    }
  }
  return prepared;
}

function isOnlyItsContent({ tagName }: Element, { tagNames }: Rules): boolean {
  if (tagName === 'iframe' || tagName === 'math' || tagName === 'svg' || STRIPPED.has(tagName)) return false;
  return SVG_ELEMENTS.has(tagName) || MATH_ELEMENTS.has(tagName) || !tagNames.includes(tagName);
}

function prepare(node: Element, rules: Rules): ElementContent | ElementContent[] {
  const { tagName, properties } = node;
  if (tagName === 'iframe') {
    prepareAttributes(node);
    return rules.checkFrame(node);
  }
  if (STRIPPED.has(tagName)) return [];
  if (tagName === 'math') return plainFormula(node);
  if (tagName === 'svg') return plainIcon(node);
  // The box of a task list is content. Other fields belong to a form.
  if (tagName === 'input' && !/^checkbox$/i.test(String(properties.type))) return [];

  node.children = prepareAll(mathOfKatex(node) ?? node.children, rules);
  prepareAttributes(node);
  const [first] = node.children;
  // A parser drops the first line break of a <pre>.
  if (tagName === 'pre' && first?.type === 'text' && first.value.startsWith('\n')) first.value = `\n${first.value}`;
  return node;
}

function prepareAttributes({ tagName, properties }: Element): void {
  for (const name in PROTOCOLS) {
    const url = properties[name];
    // The sanitiser knows protocols in lower case only. A browser takes any case, and space around the URL.
    if (typeof url === 'string') properties[name] = url.trim().replace(/^[a-z]+:/i, (start) => start.toLowerCase());
  }
  if (properties.srcSet && !srcsetCandidates(String(properties.srcSet)).every(({ url }) => isImageUrl(url)))
    delete properties.srcSet;
  if (properties.style) properties.style = allowedStyle(tagName, String(properties.style)) || undefined;
  if (/^_blank$/i.test(String(properties.target))) {
    const kept = [properties.rel ?? []].flat().filter((word) => !/^opener$/i.test(String(word)));
    properties.rel = [...new Set([...kept, 'noopener', 'noreferrer'])] as string[];
  }
}

function isImageUrl(url: string): boolean {
  const base = 'https://relative.invalid/';
  return URL.canParse(url, base) && PROTOCOLS.src.includes(new URL(url, base).protocol.slice(0, -1));
}
