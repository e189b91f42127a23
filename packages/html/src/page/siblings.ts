import type { HTMLElement, Node } from 'node-html-parser';
import { spendSteps } from './budget.ts';
import { isElement } from './tree.ts';

/** Elements of one parent, with the place of each. Counting anew for each row would make a long table quadratic. */
interface Row {
  elements: HTMLElement[];
  places: Map<HTMLElement, number>;
}

// By the list and its length, since a field's function may have changed the tree.
const rows = new WeakMap<Node[], { length: number; byKind: Map<string, Row> }>();

/** The element and its siblings: all of them, or those that pass `test`, for which `kind` is a name. */
export function rowOf(element: HTMLElement, kind = '', test?: (sibling: HTMLElement) => boolean): Row {
  const nodes: Node[] = element.parentNode?.childNodes ?? [element];
  let known = rows.get(nodes);
  if (known?.length !== nodes.length) {
    known = { length: nodes.length, byKind: new Map() };
    rows.set(nodes, known);
  }
  let row = known.byKind.get(kind);
  if (!row) {
    spendSteps(nodes.length);
    const elements = nodes.filter((node): node is HTMLElement => isElement(node) && (!test || test(node)));
    row = { elements, places: new Map(elements.map((sibling, place) => [sibling, place])) };
    known.byKind.set(kind, row);
  }
  return row;
}

/** The element that is `steps` after this one, or before it. */
export function siblingOf(element: HTMLElement, steps: number): HTMLElement | undefined {
  const { elements, places } = rowOf(element);
  return elements[(places.get(element) ?? 0) + steps];
}
