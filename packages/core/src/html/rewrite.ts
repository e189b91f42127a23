import type { Element, Root, RootContent } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { hideMarkers, MARKER, unmarkImage } from '../images/markers.ts';
import { OWN_PART } from './allowed.ts';
import { type Changes, changeTree } from './changes.ts';
import { escapeHtml } from './escape.ts';
import { attributesOf, type HtmlElement, type HtmlTree, parseHtml, walk } from './parse.ts';
import { type Sanitizing, sanitizeTree, writeHtml } from './sanitize.ts';

/** Loadstar's own part of an element, which the sanitiser would remove: an image's marker, or highlighted code. */
type OwnPart = { marker: string } | { html: string };

/** Writes a tree out anew, with its changes. The sanitiser sees all of it last, but for the `trusted` elements. */
export function rewriteHtml(
  tree: HtmlTree,
  changes: Changes,
  trusted: Map<HtmlElement, string>,
  settings: Sanitizing,
): string {
  const { sanitize } = settings;
  const parts: OwnPart[] = [];
  const standIn = (part: OwnPart): Record<string, string> => ({ [OWN_PART]: String(parts.push(part) - 1) });
  for (const change of changes.values()) {
    const { [MARKER]: marker, ...others } = change.attributes ?? {};
    if (marker) change.attributes = { ...others, ...standIn({ marker }) };
  }
  for (const [element, html] of trusted) {
    Object.assign(element, { nodeName: 'span', tagName: 'span', childNodes: [] });
    changes.set(element, { attributes: standIn({ html }) });
  }
  changeTree(changes);

  const parsed = fromParse5(tree) as Root;
  const final = sanitize ? sanitizeTree(parsed, settings) : parsed;
  const finish = (node: RootContent): void => {
    if (node.type === 'element') restore(node, parts);
    else if (sanitize && node.type === 'text' && node.value.includes(MARKER))
      Object.assign(node, { type: 'raw', value: hideMarkers(escapeHtml(node.value)) });
    if ('children' in node) node.children.forEach(finish);
  };
  final.children.forEach(finish);
  return writeHtml(final);
}

function restore(element: Element, parts: OwnPart[]): void {
  const { properties } = element;
  const part = parts[Number(properties[OWN_PART])];
  delete properties[OWN_PART];
  // With the quote that closes it, such a value would be the start of a marker.
  for (const name in properties) if (String(properties[name]).endsWith(`${MARKER}=`)) delete properties[name];
  if (part && 'marker' in part) properties[MARKER] = part.marker;
  else if (part) Object.assign(element, { type: 'raw', value: hideMarkers(part.html) });
}

/** Sanitises HTML if the settings say so, and resolves nothing in it. */
export function cleanHtml(html: string, settings: Sanitizing): string {
  if (!settings.sanitize) return html;
  const tree = parseHtml(html, { bounded: true });
  const changes: Changes = new Map();
  walk(tree, {
    enter(element) {
      if (element.tagName === 'img') changes.set(element, { attributes: unmarkImage(attributesOf(element)) });
      return true;
    },
  });
  return rewriteHtml(tree, changes, new Map(), settings);
}
