import { type Backlinks, saveBacklinks } from '@loadstar/core/internal';
import type { BuildLoad, CollectionLoad } from '@loadstar/core/live';
import type { LinkArea, SiteLinks } from './contract.ts';
import { expectedAreas, forgetArea } from './expected.ts';
import { Offers } from './offers.ts';
import { LinkedSite, type Member, STAGE, type Stage } from './site.ts';

// A loader that has not started by then is taken to be in no collection.
const START_PATIENCE_MS = 5000;

const byLoad = new WeakMap<CollectionLoad, LinkedCollection>();

/** One collection's part in the links of its site, from the start of one load to that of the next. */
export class LinkedCollection implements Member {
  readonly name: string;
  readonly areas: LinkArea[] = [];
  readonly isCurrent: Member['isCurrent'];
  readonly reload: Member['reload'];
  readonly #build: BuildLoad;
  readonly #site: LinkedSite;
  readonly #running: Offers;
  #isRemote = false;
  #stage: Stage = STAGE.started;
  #last: Offers | undefined;
  #answers: [ask: () => unknown, answer: unknown][] = [];

  /** The same for all sources of a load. A live load has no site. */
  static of(load: CollectionLoad): LinkedCollection | undefined {
    if (load.build && !byLoad.has(load)) byLoad.set(load, new LinkedCollection(load.collection, load.build));
    return byLoad.get(load);
  }

  private constructor(name: string, build: BuildLoad) {
    this.name = name;
    this.isCurrent = build.isCurrent;
    this.reload = build.reload;
    this.#build = build;
    this.#site = LinkedSite.of(build.config);
    this.#running = new Offers(this.#site.pathOf);
    this.#last = this.#site.add(this)?.offersAt(STAGE.ended);
  }

  offered(): Promise<void> {
    return this.#reach(STAGE.offered);
  }

  rendered(): Promise<void> {
    // Before anchors are checked. An answer that changed after the check would have this collection load again.
    if (this.#last) this.#running.fillFrom(this.#last);
    return this.#reach(STAGE.rendered);
  }

  async checked(skippedIds: ReadonlySet<string>): Promise<void> {
    const { pages } = this.#running;
    for (const page of pages) page.isSkipped = skippedIds.has(page.id);
    await this.#reach(STAGE.checked);
    for (const page of pages) {
      if (page.reportSkippedTargets && !page.isSkipped) await page.reportSkippedTargets();
      page.reportSkippedTargets = undefined;
    }
  }

  async ended(isStored: boolean): Promise<void> {
    if (this.#stage === STAGE.ended) return;
    if (isStored || !this.#last) this.#last = this.#running;
    this.#stage = STAGE.ended;
    this.#site.wake();
    // A build ends with the error, but a dev server goes on.
    if (isStored || this.#build.isWatching) await this.#site.settle();
    else this.#answers = [];
  }

  // An edit under `astro dev` must not wait for a poll of a slow server. If that brings news, `settle` passes them on.
  isBefore(stage: Stage): boolean {
    return this.#stage < stage && !(this.#isRemote && this.#last);
  }

  offersAt(stage: Stage): Offers | undefined {
    return this.#stage >= stage && this.#stage !== STAGE.ended ? this.#running : this.#last;
  }

  isOutdated(): boolean {
    return this.#stage === STAGE.ended && this.#answers.some(([ask, answer]) => ask() !== answer);
  }

  saveBacklinks(backlinks: Backlinks): void {
    saveBacklinks(this.#build, backlinks);
  }

  /** Gives a source of this collection its view of the others. */
  addSource(area: LinkArea, isRemote: boolean): SiteLinks {
    const site = this.#site;
    this.areas.push(area);
    this.#isRemote ||= isRemote;
    forgetArea(area);
    return {
      collection: this.name,
      offer: (offer) => this.#running.set(area, offer),
      find: (file, locale) =>
        site.members.flatMap((member) =>
          [...(member.offersAt(STAGE.offered)?.bySource ?? [])].flatMap(([other, offer]) => {
            const found = other !== area && other.tree === area.tree ? offer.find(file, locale) : undefined;
            return found === undefined ? [] : { collection: member.name, found };
          }),
        ),
      waitForLoaderOf: (file) => this.#waitForLoaderOf(area.tree, file),
      pathOf: site.pathOf,
      page: (target) => site.page(target)?.page,
      dependOn: (ask, answer) => void this.#answers.push([ask, answer]),
    };
  }

  #reach(stage: Stage): Promise<void> {
    // After an outage, a load goes through its stages again.
    if (stage > this.#stage) this.#stage = stage;
    this.#site.wake();
    return this.#site.until(() => this.#site.haveReached(stage));
  }

  async #waitForLoaderOf(tree: unknown, file: string): Promise<void> {
    const site = this.#site;
    const missing = (): LinkArea[] =>
      expectedAreas(
        tree,
        file,
        site.root,
        site.members.flatMap(({ areas }) => areas),
      );
    if (missing().length > 0) {
      const timer = setTimeout(() => {
        for (const area of missing()) forgetArea(area);
        site.wake();
      }, START_PATIENCE_MS);
      await site.until(() => missing().length === 0);
      clearTimeout(timer);
    }
    await site.until(() => site.haveReached(STAGE.offered));
  }
}
