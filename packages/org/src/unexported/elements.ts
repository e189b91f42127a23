import type { OrgNode } from 'uniorg';
import { childrenOf } from '../parser/nodes.ts';
import type { Settings } from '../settings/settings.ts';

/** Whether Emacs leaves an element out of its HTML, by its kind or by `#+OPTIONS`. */
export function isUnexported(node: OrgNode, { options, exportsDrawer }: Settings): boolean {
  switch (node.type) {
    case 'comment':
    case 'comment-block':
    case 'planning':
    case 'clock':
    case 'diary-sexp':
    case 'property-drawer':
      return true;
    case 'drawer':
      return ['LOGBOOK', 'PROPERTIES'].includes(node.name.toUpperCase()) || !exportsDrawer(node.name);
    case 'export-block':
      return node.backend?.toLowerCase() !== 'html';
    case 'table':
      return options.get('|') === 'nil';
    case 'fixed-width':
      return options.get(':') === 'nil';
    case 'latex-environment':
      return options.get('tex') === 'nil';
    default:
      return false;
  }
}

/** Org keeps definitions under this heading, and exports nothing else of it. */
export function isFootnoteSection(node: OrgNode): boolean {
  const [headline] = childrenOf(node);
  return node.type === 'section' && headline?.type === 'headline' && headline.rawValue === 'Footnotes';
}
