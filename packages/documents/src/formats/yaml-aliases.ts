import { growthLimit, MAX_DEPTH, MAX_GROWTH, nestedTooDeep } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import { type Document, isAlias, isCollection, isNode, isPair, isScalar } from 'yaml';

/** A node that has no alias left in it. */
interface Expanded {
  node: unknown;
  /** About its length as JSON. */
  size: number;
  depth: number;
}

// Its quotes or brackets, and what separates it from the next.
const SIZE_OF_ANY_VALUE = 4;

/**
 * Puts in the place of each alias the node that it names, and refuses a document that would grow too far by that. The
 * library searches the whole document for each alias, and limits their number and not their size. An alias that names
 * nothing is left for it to report.
 */
export function expandAliases(document: Document, textLength: number): void {
  const limit = growthLimit(textLength);
  const anchors = new Map<string, Expanded>();

  function expand(node: unknown): Expanded {
    const anchored = isAlias(node) ? anchors.get(node.source) : undefined;
    if (anchored) return anchored;
    // Until its children are done, an alias to it makes it contain itself.
    const result: Expanded = { node, size: 0, depth: Number.POSITIVE_INFINITY };
    if (isNode(node) && !isAlias(node) && node.anchor) {
      anchors.set(node.anchor, result);
      delete node.anchor;
    }

    let size = SIZE_OF_ANY_VALUE + (isScalar(node) ? (node.source?.length ?? 0) : 0);
    let depth = 0;
    const child = (one: unknown): unknown => {
      const expanded = expand(one);
      size += expanded.size;
      depth = Math.max(depth, expanded.depth + 1);
      // What is only a little too deep is refused later, by the name of its field.
      if (depth > MAX_DEPTH + 2) throw nestedTooDeep('data');
      if (size > limit) throw expandsTooFar();
      return expanded.node;
    };
    const items: unknown[] = isCollection(node) ? node.items : [];
    for (const [index, item] of items.entries()) {
      if (isPair(item)) Object.assign(item, { key: child(item.key), value: child(item.value) });
      else items[index] = child(item);
    }
    return Object.assign(result, { size, depth });
  }

  expand(document.contents);
}

function expandsTooFar(): LoaderError {
  const message = `has YAML aliases that expand it to more than ${MAX_GROWTH} times its size`;
  return new LoaderError('LIMIT_EXCEEDED', message, { hint: 'Use fewer aliases.' });
}
