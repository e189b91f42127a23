import {
  attributesOf,
  type Changes,
  decodePath,
  type HtmlElement,
  headingIds,
  mapSrcset,
  parseAsWritten,
  textIn,
  walk,
} from '@loadstar/core/internal';
import type { Release } from '../fields.ts';

type Place = Pick<Release, 'url' | 'tagName' | 'repoUrl' | 'repoNameWithOwner'>;

// GitHub puts this before each id, and leaves it to a script of its own to follow the links, which lack it.
const GITHUBS_PREFIX = /^user-content-/;
const HEADING = /^h[1-6]$/;
/** Notes without any of this have nothing to change, and are spared the parser. */
const MAY_CHANGE = /<h[1-6]|\b(id|name|srcset)\s*=|\b(href|src|poster)\s*=(?!"https?:\/\/)/i;

/**
 * A release's notes as they must be on another site than GitHub. Their ids start with the repository and the tag, so
 * that releases can share a page, and their relative addresses lead to GitHub.
 */
export function notesOnSite(html: string, release: Place): string {
  if (!MAY_CHANGE.test(html)) return html;
  const { tree, write } = parseAsWritten(html);
  const elements: HtmlElement[] = [];
  walk(tree, {
    enter(element) {
      // What the attributes of a custom element mean is its own affair.
      if (!element.tagName.includes('-')) elements.push(element);
      return true;
    },
  });

  const anchors = new Set(elements.flatMap(anchorsOf));
  const newIds = idsForHeadings(elements, anchors);
  const rewriters = rewritersOf(release, new Set([...anchors, ...newIds.values()]));
  const changes: Changes = new Map();
  for (const element of elements) {
    const written = attributesOf(element);
    const attributes = { ...written };
    const id = newIds.get(element);
    if (id) attributes.id = id;
    for (const [name, rewrite] of rewriters) if (attributes[name]) attributes[name] = rewrite(attributes[name]);
    if (rewriters.some(([name]) => attributes[name] !== written[name])) changes.set(element, { attributes });
  }
  return write(changes);
}

function anchorsOf(element: HtmlElement): string[] {
  const { id, name } = attributesOf(element);
  return [id, name].flatMap((anchor) => (anchor ? anchor.replace(GITHUBS_PREFIX, '') : []));
}

function idsForHeadings(elements: HtmlElement[], taken: Set<string>): Map<HtmlElement, string> {
  const idFor = headingIds(taken);
  const headings = elements.filter((element) => HEADING.test(element.tagName) && !attributesOf(element).id);
  return new Map(
    headings.map((heading) => [heading, idFor(textIn(heading, (inner) => !HEADING.test(inner.tagName)).trim())]),
  );
}

/** For each attribute that may change, what its value becomes. */
function rewritersOf(release: Place, anchors: Set<string>): [string, (value: string) => string][] {
  const prefix = `${release.repoNameWithOwner}-${release.tagName}-`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
  const ownId = (anchor: string): string => prefix + anchor.replace(GITHUBS_PREFIX, '');
  const atTag = (view: 'blob' | 'raw', address: string): string => {
    const base = `${release.repoUrl}/${view}/${encodeURIComponent(release.tagName)}/`;
    return URL.canParse(address) ? address : (URL.parse(address, base)?.href ?? address);
  };
  const file = (address: string): string => atTag('raw', address);
  const link = (href: string): string => {
    if (!href.startsWith('#')) return atTag('blob', href);
    const anchor = decodePath(href.slice(1)).replace(GITHUBS_PREFIX, '');
    return anchors.has(anchor) ? `#${ownId(anchor)}` : release.url + href;
  };
  return Object.entries<(value: string) => string>({
    id: ownId,
    name: ownId,
    'aria-describedby': (ids) => ids.split(' ').map(ownId).join(' '),
    href: (href) => link(href.trim()),
    src: file,
    poster: file,
    srcset: (srcset) => mapSrcset(srcset, file),
  });
}
