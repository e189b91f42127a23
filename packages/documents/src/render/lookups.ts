import { posix } from 'node:path';
import { decodePath, imageType, isDraft } from '@loadstar/core/internal';
import { findImage } from '../files/images.ts';
import { DATA_FORMATS } from '../formats/built-in.ts';
import { formatOf } from '../formats/format.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import { absolutePath } from '../links/area.ts';
import type { PageReference } from '../links/contract.ts';
import { findElsewhere } from '../links/other-sources.ts';
import { isPublicFile } from './public-files.ts';
import { type RenderScope, servesDrafts } from './scope.ts';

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
export function mayBeSourceLink<Fields>(href: string, scope: RenderScope<Fields>): boolean {
  return scope.publication.redirect ? !/^([a-z][a-z\d+.-]*:|\/\/|#)/i.test(href) : namesFile(href, scope);
}

/** Whether a link is the relative path of a file. Other collections may have any format. */
export function namesFile<Fields>(href: string, { formats, links }: RenderScope<Fields>): boolean {
  if (/^([a-z][a-z\d+.-]*:|[/#])/i.test(href)) return false;
  const { path } = splitLink(href);
  return links ? /[^./]\.[a-z]\w*$/i.test(path) : formatOf(formats, path) !== undefined;
}

function splitLink(href: string): { path: string; queryAndAnchor: string } {
  const end = href.search(/[?#]|$/);
  return { path: href.slice(0, end), queryAndAnchor: href.slice(end) };
}

/** All that the render of `entry` can ask about the world outside its file. Each answer is JSON. */
export function lookupsFor<Fields>(entry: PublishedEntry<Fields>, scope: RenderScope<Fields>) {
  const { folder, publication, context, links } = scope;
  const { document } = entry.source.placed;
  const pathOf = (href: string): string => posix.join(posix.dirname(document.path), decodePath(splitLink(href).path));
  const fileOf = (href: string): string => absolutePath(pathOf(href), folder, scope.options).normalize('NFC');
  const ownTarget = (href: string): PublishedEntry<Fields> | undefined => {
    const name = folder.nameOf(pathOf(href));
    return formatOf(scope.formats, name) && publication.target(name, entry);
  };

  /** The entry of this source, unless only another has a URL for the file. */
  function targetOf(
    href: string,
  ): { collection?: string | undefined; entry: PublishedEntry<unknown> } | 'missing' | undefined {
    const own = ownTarget(href);
    const other = links && own?.permalink === undefined ? findElsewhere(fileOf(href), entry, links) : undefined;
    if (typeof other === 'object' && (!own || other.entry.permalink !== undefined))
      return { ...other, entry: publication.localize?.(other.entry, entry) ?? other.entry };
    const found = own ?? publication.appearingAt?.(splitLink(href).path, entry);
    return found ? { collection: links?.collection, entry: found } : other;
  }

  // One draft may speak of another.
  const isHidden = ({ source }: PublishedEntry<unknown>): boolean =>
    isDraft(source.data) && !isDraft(entry.source.data) && !servesDrafts(scope);
  // A built site may show its drafts, as under `astro dev`. A live loader knows that it does not.
  const isWithheld = (target: PublishedEntry<unknown>): boolean => !context.site && isHidden(target);

  async function fileLink(href: string): Promise<LinkTarget> {
    if (links && ownTarget(href)?.permalink === undefined) await links.waitForLoaderOf(fileOf(href));
    const target = targetOf(href);
    const name = folder.nameOf(pathOf(href));
    const isData = formatOf(DATA_FORMATS, name) !== undefined;
    if (typeof target !== 'object') {
      const isSource = target === 'missing' || formatOf(scope.formats, name) || OTHER_SOURCES.test(name);
      return { kind: (isData ? scope.patterns.matches(name) : isSource) ? 'broken' : 'download' };
    }
    const { collection, entry: found } = target;
    if (isWithheld(found)) return { kind: 'draft', to: undefined };
    const to = collection === undefined ? undefined : { collection, id: found.id };
    const isElsewhere = collection !== links?.collection;
    if (found.permalink === undefined)
      return isElsewhere && isData ? { kind: 'download' } : { kind: 'unrouted', isElsewhere, to };
    return { kind: isHidden(found) ? 'draft' : 'page', url: found.permalink + splitLink(href).queryAndAnchor, to };
  }

  return {
    async link(href: string): Promise<LinkTarget> {
      const target: LinkTarget = namesFile(href, scope) ? await fileLink(href) : { kind: 'download' };
      const other =
        target.kind === 'broken' || target.kind === 'download' ? publication.redirect?.(href, entry) : undefined;
      if (other === undefined) return target;
      if (other === false) return { kind: 'broken' };
      return namesFile(other, scope) ? fileLink(other) : { kind: 'external', url: other };
    },

    title(href: string): string | undefined {
      const target = namesFile(href, scope) ? targetOf(href) : undefined;
      const title = typeof target === 'object' && !isHidden(target.entry) ? target.entry.source.data.title : undefined;
      return typeof title === 'string' ? title : undefined;
    },

    /** A relative link to the place that some document lists in its `anchors`. */
    anchor(name: string): string | undefined {
      scope.anchors ??= new Map(
        scope.documents.flatMap(({ path, parsed }) =>
          Object.entries(parsed?.anchors ?? {}).map(([key, id]) => [key, [path, id]]),
        ),
      );
      const [path, id] = scope.anchors.get(name) ?? [];
      if (path === undefined) return undefined;
      const target = publication.target(folder.nameOf(path), entry);
      if (target && isWithheld(target)) return undefined;
      const isHere = path === document.path && id;
      const file = isHere ? '' : posix.relative(posix.dirname(`/${document.name}`), `/${folder.nameOf(path)}`);
      return `${file.split('/').map(encodeURIComponent).join('/')}${id && `#${id}`}`;
    },

    /** The digest of an included file. */
    include: (path: string): Promise<string | undefined> => folder.digestOf(path),

    publicFile: (src: string): ReturnType<typeof isPublicFile> => isPublicFile(src, entry.permalink, scope),

    /** An image that is copied, or put into live HTML, follows its content, and so has a `version`. */
    async image(src: string): Promise<{ path: string; isDamaged?: true; version?: string | undefined } | undefined> {
      const path = await findImage(src, document.path, folder);
      if (!path || !imageType(path)) return path ? { path } : undefined;
      if (!context.site) return { path, version: await folder.files.version(path) };
      const file = await folder.imageFile(path);
      if (!file) return { path, isDamaged: true };
      return file === folder.files.fileOf?.(path) ? { path } : { path, version: posix.basename(file) };
    },
  };
}

export type Lookups = ReturnType<typeof lookupsFor>;
