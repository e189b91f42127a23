import type { LinkArea, LinkedPage, LinkOffer } from './contract.ts';

type PathOf = (permalink: string) => string | undefined;

/** What the sources of one collection have offered, in one load. */
export class Offers {
  readonly bySource = new Map<LinkArea, LinkOffer>();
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
  set(area: LinkArea, offer: LinkOffer): void {
    this.bySource.set(area, offer);
    [this.#byId, this.#byPath] = [undefined, undefined];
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
      const { anchors, links } = (page.links ? undefined : earlier.withId(page.id)) ?? page;
      Object.assign(page, { anchors, links });
    }
  }
}
