import { decodePath, isDraft } from '@loadstar/core/internal';
import type { Heading } from '@loadstar/core/live';
import type { PublishedEntry } from '../layout/layout.ts';
import type { EntryRender } from '../render/entry-render.ts';
import type { NotedLink, Outline } from '../render/memo.ts';
import type { Note } from '../render/notes.ts';
import { anchorOf, hasAnchor, likelyAnchor } from './anchors.ts';
import type { LinkedPage } from './offers.ts';

export function pageOf({ id, permalink, source }: PublishedEntry<unknown>): LinkedPage {
  return { id, permalink, isDraft: isDraft(source.data) };
}

/** It is stored with the HTML, so it holds nothing that is known without it. */
export function outlineOf({ ids, links, notes }: EntryRender, headings: Heading[]): Outline {
  const slugs = new Set(headings.map(({ slug }) => slug));
  const reported = new Set(notes.map((note) => note.href));
  const needsNoCheck = ({ href }: NotedLink): boolean =>
    href.startsWith('#') && (!ids || ids.has(href.slice(1)) || slugs.has(href.slice(1)));
  return {
    ids: ids && [...ids].filter((id) => !slugs.has(id)),
    links: [...links.values()]
      .filter((link) => !needsNoCheck(link))
      .map((link) => (reported.has(link.href) ? { ...link, isReported: true } : link)),
  };
}

/**
 * Gives `page` its anchors and links. Returns a function that finds the broken anchors among those links, once all pages
 * have theirs.
 */
export function fillPage(
  page: LinkedPage,
  outline: Outline,
  headings: Heading[],
  render: EntryRender,
): () => Promise<Note[]> {
  const { options, links } = render.scope;
  const ofLayout = options.layoutAnchors ?? [];
  const targets = outline.links.map(({ href, to }) =>
    href.startsWith('#') ? undefined : (to ?? links?.site.pathOf(href, page.permalink)),
  );
  page.anchors = outline.ids && { ids: [...headings.map(({ slug }) => slug), ...outline.ids], ofLayout };
  page.links = targets.filter((target) => target !== undefined);

  return async () => {
    const notes: Note[] = [];
    for (const [index, link] of outline.links.entries()) {
      const anchor = anchorOf(link.href);
      if (anchor === undefined || link.isReported) continue;
      const target = targets[index];
      const samePage = link.href.startsWith('#') ? page : undefined;
      const pageLackingAnchor = (): LinkedPage | undefined => {
        const found = target === undefined ? samePage : links?.site.page(target)?.page;
        return found?.anchors && !hasAnchor(found.anchors, anchor) ? found : undefined;
      };
      const lacking = pageLackingAnchor();
      if (target !== undefined) links?.dependOn(() => pageLackingAnchor()?.id, lacking?.id);
      if (!lacking?.anchors) continue;
      const likely = likelyAnchor(lacking.anchors, anchor);
      const where = lacking === page ? 'this page' : (lacking.permalink ?? `"${lacking.id}"`);
      const hint = likely === undefined ? '' : ` (did you mean "#${likely}"?)`;
      notes.push({ kind: 'anchor', ...(await describe(link, `leads to no anchor in ${where}${hint}`, render)) });
    }
    return notes;
  };
}

/** The links to source files whose entries were skipped after those links had been resolved. */
export async function findSkippedTargets(outline: Outline, render: EntryRender): Promise<Note[]> {
  const { links } = render.scope;
  const notes: Note[] = [];
  for (const link of outline.links) {
    const { to } = link;
    if (!to || !links) continue;
    const isSkipped = (): boolean => links.site.page(to)?.page.isSkipped === true;
    links.dependOn(isSkipped, isSkipped());
    if (!isSkipped()) continue;
    const described = await describe(link, 'leads to an entry that is skipped', render);
    // Only a warning: were this entry skipped in turn, one mistake could empty the site.
    notes.push({ kind: 'warning', logKind: 'skipped-target', ...described });
  }
  return notes;
}

async function describe(link: NotedLink, fault: string, render: EntryRender): Promise<Omit<Note, 'kind'>> {
  const { path = render.document.path, line } = link.line ? link : (await render.addressLines()).find(link.href);
  return { message: `the link "${decodePath(link.href)}" ${fault}`, path, line };
}
