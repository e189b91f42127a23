/** The files that a source reads, so that other sources can link to them. */
export interface LinkArea {
  /** Equal for sources that read the same tree of files. The project's own is `undefined`. */
  tree: unknown;
  /** In the project, a path from its root or an absolute one. In another tree, a path from that tree's root. */
  folder: string;
  /** Tells apart two sources of one folder. */
  selection: string;
}

/** An entry of any collection. */
export interface PageReference {
  collection: string;
  id: string;
}

/** An entry, as links see it. The source sets `anchors` and `links` when it has rendered the entry. */
export interface LinkedPage {
  id: string;
  permalink: string | undefined;
  isDraft: boolean;
  /** What may follow `#` in a link to it. `undefined` if that cannot be known. */
  anchors?: PageAnchors | undefined;
  /** Where it links to: entries, and paths as `SiteLinks.pathOf` gives them. */
  links?: (PageReference | string)[] | undefined;
  /** Whether `onInvalid: 'skip'` has left it out since it was offered, when others may already have its URL. */
  isSkipped?: boolean | undefined;
  /** Called once, when `isSkipped` is known of all pages, unless this one is skipped. */
  reportSkippedTargets?: (() => Promise<void>) | undefined;
}

export interface PageAnchors {
  ids: readonly string[];
  /** Those that the site's layout adds around the content. */
  ofLayout: readonly (string | RegExp)[];
}

/** What one source publishes, in one load. */
export interface LinkOffer {
  pages: LinkedPage[];
  /** What the source has for a file of its tree, by its absolute path with `/`, or else `undefined`. */
  find(file: string, readerLocale: string | undefined): unknown;
}

/** The links between the collections of a site, as one source sees them. */
export interface SiteLinks {
  /** The source's own. */
  collection: string;
  /** Call it in `relate`. No entry is rendered before all collections have made their offers. */
  offer(offer: LinkOffer): void;
  /** What the other sources of the same tree have for a file, by the name of their collection. */
  find(file: string, readerLocale: string | undefined): { collection: string; found: unknown }[];
  /** Waits for a loader of this file that has been made, but that Astro has yet to start. */
  waitForLoaderOf(file: string): Promise<void>;
  /** The path on this site that a link leads to from the URL `from`, or `undefined` if it leaves the site. */
  pathOf(href: string, from: string | undefined): string | undefined;
  /** A page with its `anchors`. Call it only once all collections are rendered. */
  page(target: PageReference | string): LinkedPage | undefined;
  /** Loads this collection again when a load of another one changes the result of `ask`, which is now `answer`. */
  dependOn(ask: () => unknown, answer: unknown): void;
}
