import type { PublishedEntry } from '../layout/layout.ts';
import type { PageAnchors } from './anchors.ts';
import type { LinkArea } from './area.ts';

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
  /** Where it links to: entries, and paths as `LinkedSite.pathOf` gives them. */
  links?: (PageReference | string)[] | undefined;
  /** Whether `onInvalid: 'skip'` has left it out since it was offered, when others may already have its URL. */
  isSkipped?: boolean | undefined;
  /** Called once, when `isSkipped` is known of all pages, unless this one is skipped. */
  reportSkippedTargets?: (() => Promise<void>) | undefined;
}

/** What one source publishes for links to lead to, in one load. */
export interface Offer {
  pages: LinkedPage[];
  /** The entry of a file, by its absolute path. It is `missing` if the source reads such files, but has none for this one. */
  find(file: string, readerLocale: string | undefined): PublishedEntry<unknown> | 'missing' | undefined;
}

type PathOf = (permalink: string) => string | undefined;

/** What the sources of one collection have offered, in one load. */
export class Offers {
  readonly bySource = new Map<LinkArea, Offer>();
  readonly #pathOf: PathOf;
  #byId: Map<string, LinkedPage> | undefined;
  #byPath: Map<string | undefined, LinkedPage> | undefined;

  constructor(pathOf: PathOf) {
    this.#pathOf = pathOf;
  }

  get pages(): LinkedPage[] {
    return [...this.bySource.values()].flatMap(({ pages }) => pages);
  }

  /** A source that goes down in the middle of a load offers again, from its last result. */
  set(area: LinkArea, offer: Offer): void {
    this.bySource.set(area, offer);
    this.#byId = undefined;
    this.#byPath = undefined;
  }

  withId(id: string): LinkedPage | undefined {
    this.#byId ??= new Map(this.pages.map((page) => [page.id, page]));
    return this.#byId.get(id);
  }

  at(path: string): LinkedPage | undefined {
    // A draft may share the URL of the page that it is to replace.
    this.#byPath ??= new Map(
      this.pages
        .sort((a, b) => Number(b.isDraft) - Number(a.isDraft))
        .map((page) => [page.permalink === undefined ? undefined : this.#pathOf(page.permalink), page]),
    );
    return this.#byPath.get(path);
  }

  /** Under `astro dev`, a broken entry is not rendered, and stays as it was. So do its anchors and links. */
  fillFrom(earlier: Offers): void {
    for (const page of this.pages) {
      const old = page.links ? undefined : earlier.withId(page.id);
      if (old) Object.assign(page, { anchors: old.anchors, links: old.links });
    }
  }
}
