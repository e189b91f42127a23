import { fileURLToPath } from 'node:url';
import { type Backlinks, saveBacklinks } from '@loadstar/core/internal';
import type { BuildLoad } from '@loadstar/core/live';
import { expectedAreas, forgetArea, isSameArea, type LinkArea } from './area.ts';
import { LinkedCollection, STAGE, type Stage } from './collection.ts';
import { type LinkedPage, Offers, type PageReference } from './offers.ts';
import { sitePaths } from './paths.ts';

// A loader that has not started by then is taken to be in no collection.
const START_TIMEOUT_MS = 5000;
// A `route` that gives another URL each time would have two collections reload each other without end.
const RELOADS_PER_COLLECTION = 4;

// All collections of a site get the same config object, from Astro and from the command.
const sites = new WeakMap<object, LinkedSite>();

/** The collections of one site that take part in links. It keeps their loads in step. */
export class LinkedSite {
  /** The path on this site that a link leads to from the URL `from`, or `undefined` if it leaves the site. */
  readonly pathOf: ReturnType<typeof sitePaths>;
  /** Sorted by name, so that no result depends on the order in which they start. */
  collections: LinkedCollection[] = [];
  readonly #root: string;
  readonly #waiting: (() => void)[] = [];
  readonly #reloading = new Set<string>();
  #reloads = 0;

  static of(config: BuildLoad['config']): LinkedSite {
    const site = sites.get(config) ?? new LinkedSite(config);
    sites.set(config, site);
    return site;
  }

  private constructor({ root, site }: BuildLoad['config']) {
    this.#root = fileURLToPath(root);
    this.pathOf = sitePaths(site);
  }

  /** A collection starts to load. */
  start(name: string, build: BuildLoad): LinkedCollection {
    const collection = new LinkedCollection(name, build, new Offers(this.pathOf));
    collection.lastOffers = this.collections.find((one) => one.name === name)?.lastOffers;
    const others = this.collections.filter((one) => one.name !== name && one.build.isCurrent());
    this.collections = [...others, collection].sort((a, b) => (a.name < b.name ? -1 : 1));
    if (!this.#reloading.delete(name)) this.#reloads = 0;
    this.#wake();
    return collection;
  }

  /** A collection has reached a stage, and waits until all others have. */
  reach(collection: LinkedCollection, stage: Stage): Promise<void> {
    // After an outage, a load goes through its stages again.
    if (stage > collection.stage) collection.stage = stage;
    this.#wake();
    return this.#until(() => this.#haveReached(stage));
  }

  /** A load is over. The last one to end saves the backlinks of all, and reloads the collections that are outdated. */
  async end(collection: LinkedCollection, isStored: boolean): Promise<void> {
    if (collection.stage === STAGE.ended) return;
    if (isStored || !collection.lastOffers) collection.lastOffers = collection.offers;
    collection.stage = STAGE.ended;
    this.#wake();
    // A build ends with the error, but a dev server goes on.
    if (!isStored && !collection.build.isWatching) collection.answers = [];
    else if (this.#haveReached(STAGE.ended)) {
      this.#saveBacklinks();
      await this.#reloadOutdated();
    }
  }

  /** Waits for a loader of this file that has been made, but that Astro has yet to start. */
  async waitForLoaderOf(tree: LinkArea['tree'], file: string): Promise<void> {
    // A config that is run twice makes each loader twice, and only one of the two starts.
    const hasStarted = (area: LinkArea): boolean =>
      this.collections.some(({ areas }) => areas.some((one) => isSameArea(one, area)));
    const missing = (): LinkArea[] => expectedAreas(tree, file, this.#root).filter((area) => !hasStarted(area));
    if (missing().length > 0) {
      const timer = setTimeout(() => {
        for (const area of missing()) forgetArea(area);
        this.#wake();
      }, START_TIMEOUT_MS);
      await this.#until(() => missing().length === 0);
      clearTimeout(timer);
    }
    await this.#until(() => this.#haveReached(STAGE.offered));
  }

  /** An entry, or the one at a path. It has its `anchors` once all collections are rendered. */
  page(target: PageReference | string): { collection: string; page: LinkedPage } | undefined {
    let draft: ReturnType<LinkedSite['page']>;
    for (const collection of this.collections) {
      if (typeof target !== 'string' && target.collection !== collection.name) continue;
      const offers = collection.offersAt(STAGE.rendered);
      const page = typeof target === 'string' ? offers?.at(target) : offers?.withId(target.id);
      if (page && !page.isDraft) return { collection: collection.name, page };
      draft ??= page && { collection: collection.name, page };
    }
    return draft;
  }

  /** Has all that wait test their conditions again. */
  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  async #until(isMet: () => boolean): Promise<void> {
    while (!isMet()) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  #haveReached(stage: Stage): boolean {
    return !this.collections.some((collection) => collection.isBefore(stage));
  }

  async #reloadOutdated(): Promise<void> {
    if (this.collections.length < 2) return;
    for (const collection of this.collections) {
      if (this.#reloading.has(collection.name) || !collection.isOutdated()) continue;
      if (this.#reloads++ >= RELOADS_PER_COLLECTION * this.collections.length) return;
      this.#reloading.add(collection.name);
      await collection.build.reload();
    }
  }

  #saveBacklinks(): void {
    const all = new Map(this.collections.map(({ name }): [string, Backlinks] => [name, new Map()]));
    for (const { name, lastOffers } of this.collections) {
      for (const from of lastOffers?.pages ?? []) {
        const seen = new Set([from]);
        for (const link of from.links ?? []) {
          const target = this.page(link);
          if (!target || seen.has(target.page)) continue;
          seen.add(target.page);
          const backlinks = all.get(target.collection) as Backlinks;
          const linking = backlinks.get(target.page.id) ?? [];
          linking.push([name, from.id]);
          backlinks.set(target.page.id, linking);
        }
      }
    }
    for (const { name, build } of this.collections) saveBacklinks(build, all.get(name) as Backlinks);
  }
}
