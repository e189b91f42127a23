import { posix } from 'node:path';
import { type BuiltPage, decodePath, hasScheme, isDraft } from '@loadstar/core/internal';
import { toPosix } from '@loadstar/core/internal/node';
import { DATA_FORMATS } from '../formats/built-in.ts';
import { formatOf } from '../formats/format.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import { type RenderScope, servesDrafts } from '../render/scope.ts';
import { builtPageAt, hasBuiltPages } from './built-pages.ts';
import type { LinkedPage, Offer, PageReference } from './offers.ts';
import { encodePath, hasOrigin, splitLink } from './paths.ts';

type Entry = PublishedEntry<unknown>;

/**
 * Where a link to a source file leads. `unrouted` is an entry with no URL, since its loader has no `route`. `download` is
 * a file that no loader makes a page of, and `external` one that is shown on another site. A live loader gives no `to`.
 */
export type LinkTarget =
  | { kind: 'page'; url: string; to: PageReference | undefined }
  | { kind: 'draft'; url?: string; to: PageReference | undefined }
  | { kind: 'unrouted'; isElsewhere: boolean; to: PageReference | undefined }
  | { kind: 'external'; url: string }
  | { kind: 'broken' | 'download' };

// Those of Loadstar's other formats and of Markdoc. A link to one is meant for a page, even if no loader reads it.
const OTHER_SOURCES = /\.(adoc|asciidoc|org|mdoc)$/i;

/** Whether a link may lead to a source file. That rests on its spelling alone. */
export function mayBeSourceLink(href: string, scope: RenderScope): boolean {
  return scope.publication.redirect ? !hasOrigin(href) && !href.startsWith('#') : namesFile(href, scope);
}

/** Whether a link is the relative path of a file. Other collections may have any format. */
export function namesFile(href: string, scope: RenderScope): boolean {
  if (href.startsWith('/') || href.startsWith('#') || hasScheme(href)) return false;
  const { path } = splitLink(href);
  if (scope.links || hasBuiltPages(scope)) return /[^./]\.[a-z]\w*$/i.test(path);
  return formatOf(scope.formats, path) !== undefined;
}

/** The one name by which all sources of a tree know a file: its absolute path, with `/`. */
function absolutePath(path: string, { folder: { files }, options }: RenderScope): string {
  return (options.from || !files.fileOf ? `/${path}` : toPosix(files.fileOf(path))).normalize('NFC');
}

/** Lets the site's other sources link to the entries of this load. */
export function offerOf(scope: RenderScope, pages: LinkedPage[]): Offer {
  const { folder, publication, formats } = scope;
  const prefix = posix.join(absolutePath(folder.base, scope), '/');
  let byName: Map<string, Entry> | undefined;
  const firstEntryOf = (name: string): Entry | undefined => {
    byName ??= new Map(publication.entries.toReversed().map((entry) => [entry.source.placed.document.name, entry]));
    return byName.get(name);
  };
  return {
    pages,
    find(file, locale) {
      const name = file.slice(prefix.length);
      if (!file.startsWith(prefix) || !formatOf(formats, name)) return undefined;
      return (publication.targetIn ? publication.targetIn(name, locale) : firstEntryOf(name)) ?? 'missing';
    },
  };
}

/** What the render of `entry` can ask about other entries. */
export function linkLookups(entry: Entry, scope: RenderScope) {
  const { folder, publication, context, links } = scope;
  const { document } = entry.source.placed;
  const ownCollection = links?.collection.name;
  const pathOf = (href: string): string => posix.join(posix.dirname(document.path), decodePath(splitLink(href).path));
  const fileOf = (href: string): string => absolutePath(pathOf(href), scope);
  const ownTarget = (href: string): Entry | undefined => {
    const name = folder.nameOf(pathOf(href));
    return formatOf(scope.formats, name) && publication.target(name, entry);
  };

  /** The entry of this source, unless only another has a URL for the file. */
  function targetOf(href: string): { collection: string | undefined; entry: Entry } | 'missing' | undefined {
    const own = ownTarget(href);
    const other = own?.permalink === undefined ? links?.findElsewhere(fileOf(href), entry) : undefined;
    if (typeof other === 'object' && (!own || other.entry.permalink !== undefined))
      return { ...other, entry: publication.localize?.(other.entry, entry) ?? other.entry };
    const found = own ?? publication.appearingAt?.(splitLink(href).path, entry);
    return found ? { collection: ownCollection, entry: found } : other;
  }

  /** Live: the entry of a build-time collection, unless this source has a URL for the file. */
  const builtTarget = (href: string): BuiltPage | undefined =>
    ownTarget(href)?.permalink === undefined ? builtPageAt(pathOf(href), entry, scope) : undefined;

  // One draft may speak of another.
  const isHidden = ({ source }: Entry): boolean =>
    isDraft(source.data) && !isDraft(entry.source.data) && !servesDrafts(scope);
  // A built site may show its drafts, as under `astro dev`. A live loader knows that it does not.
  const isWithheld = (target: Entry): boolean => !context.site && isHidden(target);

  async function fileLink(href: string): Promise<LinkTarget> {
    const built = builtTarget(href);
    if (built === 'draft') return { kind: 'draft', to: undefined };
    if (built) return { kind: 'page', url: built.url + splitLink(href).queryAndAnchor, to: undefined };
    if (links && ownTarget(href)?.permalink === undefined)
      await links.site.waitForLoaderOf(links.area.tree, fileOf(href));
    const target = targetOf(href);
    const name = folder.nameOf(pathOf(href));
    const isData = formatOf(DATA_FORMATS, name) !== undefined;
    if (typeof target !== 'object') {
      const isSource = target === 'missing' || formatOf(scope.formats, name) || OTHER_SOURCES.test(name);
      const isMeantAsPage = isData ? scope.patterns.matches(name) : isSource;
      return { kind: isMeantAsPage ? 'broken' : 'download' };
    }
    const { collection, entry: found } = target;
    if (isWithheld(found)) return { kind: 'draft', to: undefined };
    const to = collection === undefined ? undefined : { collection, id: found.id };
    const isElsewhere = collection !== ownCollection;
    if (found.permalink === undefined)
      return isElsewhere && isData ? { kind: 'download' } : { kind: 'unrouted', isElsewhere, to };
    return { kind: isHidden(found) ? 'draft' : 'page', url: found.permalink + splitLink(href).queryAndAnchor, to };
  }

  return {
    async link(href: string): Promise<LinkTarget> {
      const target: LinkTarget = namesFile(href, scope) ? await fileLink(href) : { kind: 'download' };
      if (target.kind !== 'broken' && target.kind !== 'download') return target;
      const redirected = publication.redirect?.(href, entry);
      if (redirected === undefined) return target;
      if (redirected === false) return { kind: 'broken' };
      return namesFile(redirected, scope) ? fileLink(redirected) : { kind: 'external', url: redirected };
    },

    title(href: string): string | undefined {
      if (!namesFile(href, scope)) return undefined;
      const built = builtTarget(href);
      if (built) return built === 'draft' ? undefined : built.title;
      const target = targetOf(href);
      if (typeof target !== 'object' || isHidden(target.entry)) return undefined;
      const { title } = target.entry.source.data;
      return typeof title === 'string' ? title : undefined;
    },

    /** A relative link to the place that some document lists in its `anchors`. */
    anchor(name: string): string | undefined {
      scope.anchors ??= new Map(
        scope.documents.flatMap(({ path, parsed }) =>
          Object.entries(parsed?.anchors ?? {}).map(([key, id]) => [key, { path, id }]),
        ),
      );
      const { path, id } = scope.anchors.get(name) ?? {};
      if (path === undefined) return undefined;
      const target = publication.target(folder.nameOf(path), entry);
      if (target && isWithheld(target)) return undefined;
      if (path === document.path && id) return `#${id}`;
      const file = posix.relative(posix.dirname(`/${document.name}`), `/${folder.nameOf(path)}`);
      return `${encodePath(file)}${id && `#${id}`}`;
    },
  };
}
