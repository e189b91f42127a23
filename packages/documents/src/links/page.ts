import { decodePath, isDraft } from '@loadstar/core/internal';
import type { Heading } from '@loadstar/core/live';
import { lineAt, type Position } from '../formats/format.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import type { EntryRender, Note, NotedLink } from '../render/entry-render.ts';
import { anchorOf, hasAnchor, likelyAnchor } from './anchors.ts';
import type { LinkedPage } from './contract.ts';

/** What a render leaves for the checks that follow. `ids` omits those of the headings, and is `null` if they cannot be known. A link may be its `href` alone. */
export type Outline = [ids: string[] | null, links: (NotedLink | string)[]];

export function pageOf<Fields>({ id, permalink, source }: PublishedEntry<Fields>): LinkedPage {
  return { id, permalink, isDraft: isDraft(source.data) };
}

/** It is stored with the HTML, so it holds nothing that is known without it. */
export function outlineOf<Fields>({ ids, links, notes }: EntryRender<Fields>, headings: Heading[]): Outline {
  const slugs = new Set(headings.map(({ slug }) => slug));
  const reported = new Set(notes.map(([, , , , href]) => href));
  const isSettled = ({ href }: NotedLink): boolean =>
    href.startsWith('#') && (!ids || ids.has(href.slice(1)) || slugs.has(href.slice(1)));
  return [
    ids ? [...ids].filter((id) => !slugs.has(id)) : null,
    [...links.values()]
      .filter((link) => !isSettled(link))
      .map((link) =>
        reported.has(link.href) ? { ...link, isReported: true } : link.to || link.line ? link : link.href,
      ),
  ];
}

/**
 * Gives `page` its anchors and links. Returns a function that finds the broken anchors among those links, once all pages
 * have theirs.
 */
export function fillPage<Fields>(
  page: LinkedPage,
  [ids, noted]: Outline,
  headings: Heading[],
  render: EntryRender<Fields>,
): () => Promise<Note[]> {
  const { options, links: site } = render.scope;
  const ofLayout = options.layoutAnchors ?? [];
  const links = noted.map((link): NotedLink => (typeof link === 'string' ? { href: link } : link));
  const targets = links.map(({ href, to }) =>
    href.startsWith('#') ? undefined : (to ?? site?.pathOf(href, page.permalink)),
  );
  page.anchors = ids ? { ids: [...headings.map(({ slug }) => slug), ...ids], ofLayout } : undefined;
  page.links = targets.filter((target) => target !== undefined);

  return async () => {
    const notes: Note[] = [];
    const positionOf = positionFinder(render);
    for (const [index, link] of links.entries()) {
      const [anchor, target] = [anchorOf(link.href), targets[index]];
      if (anchor === undefined || link.isReported) continue;
      const pageLackingAnchor = (): LinkedPage | undefined => {
        const found = target === undefined ? (link.href.startsWith('#') ? page : undefined) : site?.page(target);
        return found?.anchors && !hasAnchor(found.anchors, anchor) ? found : undefined;
      };
      const lacking = pageLackingAnchor();
      if (target !== undefined) site?.dependOn(() => pageLackingAnchor()?.id, lacking?.id);
      if (!lacking?.anchors) continue;
      const likely = likelyAnchor(lacking.anchors, anchor);
      const where = lacking === page ? 'this page' : (lacking.permalink ?? `"${lacking.id}"`);
      const hint = likely === undefined ? '' : ` (did you mean "#${likely}"?)`;
      const { path = render.document.path, line } = await positionOf(link);
      notes.push([
        'anchor',
        `the link "${decodePath(link.href)}" leads to no anchor in ${where}${hint}`,
        path,
        line ?? null,
      ]);
    }
    return notes;
  };
}

/** The links to source files whose entries were skipped after those links had been resolved. */
export async function findSkippedTargets<Fields>([, links]: Outline, render: EntryRender<Fields>): Promise<Note[]> {
  const site = render.scope.links;
  const notes: Note[] = [];
  const positionOf = positionFinder(render);
  for (const link of links) {
    if (typeof link === 'string' || !link.to || !site) continue;
    const { to, href } = link;
    const isSkipped = (): boolean => site.page(to)?.isSkipped === true;
    site.dependOn(isSkipped, isSkipped());
    if (!isSkipped()) continue;
    const { path = render.document.path, line } = await positionOf(link);
    // Were this entry skipped in turn, one mistake could empty the site.
    notes.push(['warning', `the link "${decodePath(href)}" leads to an entry that is skipped`, path, line ?? null]);
  }
  return notes;
}

// Each search reads the whole text, and nobody reads more messages about one page.
const MOST_SEARCHES = 100;

function positionFinder<Fields>(render: EntryRender<Fields>): (link: NotedLink) => Promise<Position> {
  let texts: Promise<[path: string, text: string][]> | undefined;
  let searches = 0;
  return async (link) => {
    if (link.line || searches++ >= MOST_SEARCHES) return link;
    texts ??= render.texts();
    return search(link.href, await texts);
  };
}

// HTML has no positions, so the link is looked for in the text: as a whole, or else by its anchor, or else by its path.
function search(href: string, texts: [path: string, text: string][]): Position {
  const anchor = anchorOf(href);
  const spellings = [href, anchor && `#${anchor}`, href.split('#')[0]].flatMap((one) =>
    one ? [one, decodePath(one)] : [],
  );
  for (const wanted of spellings) {
    for (const [path, text] of texts) {
      for (let at = text.indexOf(wanted); at !== -1; at = text.indexOf(wanted, at + 1)) {
        const isPart = wanted === href && /[\w/.{-]/.test(text.charAt(at - 1));
        if (!isPart && !/[\p{L}\d_-]/u.test(text.charAt(at + wanted.length))) return { path, line: lineAt(text, at) };
      }
    }
  }
  return {};
}
