import type { LoaderContext } from 'astro/loaders';
import { type Backlinks, saveBacklinks } from '../../astro/backlinks.ts';
import type { LinkArea, SiteLinks } from '../../contract/links.ts';
import type { LinkStages } from '../../pipeline/refine.ts';
import { expectedAreas, forgetArea } from './expected.ts';
import { Offers } from './offers.ts';
import { LinkedSite, type Member, STAGE, type Stage } from './site.ts';

// A loader that has not started by then is taken to be in no collection.
const START_PATIENCE_MS = 5000;

export interface LinkedCollectionOptions extends Pick<Member, 'areas' | 'isCurrent' | 'reload'> {
  isRemote: boolean;
}

/** One collection's part in the links of its site, from one call of its loader's `load()` to the next. */
export class LinkedCollection implements Member, LinkStages {
  readonly name: string;
  readonly areas: LinkArea[];
  readonly isCurrent: Member['isCurrent'];
  readonly reload: Member['reload'];
  readonly #context: LoaderContext;
  readonly #site: LinkedSite;
  readonly #isRemote: boolean;
  #stage: Stage = STAGE.started;
  #running: Offers;
  #last: Offers | undefined;
  #answers: [ask: () => unknown, answer: unknown][] = [];

  constructor(context: LoaderContext, { areas, isCurrent, reload, isRemote }: LinkedCollectionOptions) {
    this.name = context.collection;
    this.areas = areas;
    this.isCurrent = isCurrent;
    this.reload = reload;
    this.#context = context;
    this.#isRemote = isRemote;
    this.#site = LinkedSite.of(context.config);
    this.#running = new Offers(this.#site.pathOf);
    for (const area of areas) forgetArea(area);
    this.#last = this.#site.add(this)?.offersAt(STAGE.ended);
  }

  /** Runs one load. That gives `undefined`, or throws, if it has left the store as it was. */
  async during<Result>(load: () => Promise<Result | undefined>): Promise<Result | undefined> {
    [this.#stage, this.#running, this.#answers] = [STAGE.started, new Offers(this.#site.pathOf), []];
    this.#site.onStart(this);
    let result: Result | undefined;
    try {
      result = await load();
      return result;
    } finally {
      if (result || !this.#last) this.#last = this.#running;
      this.#stage = STAGE.ended;
      this.#site.wake();
      // A build ends with the error, but a dev server goes on.
      if (result || this.#context.watcher) await this.#site.settle();
      else this.#answers = [];
    }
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
    saveBacklinks(this.#context, backlinks);
  }

  /** What the source of one of the `areas` gets as `site.links`. */
  linksFor(area: LinkArea): SiteLinks {
    const site = this.#site;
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
