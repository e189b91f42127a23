import { fileURLToPath } from 'node:url';
import type { Backlinks } from '@loadstar/core/internal';
import type { BuildLoad } from '@loadstar/core/live';
import type { LinkArea, LinkedPage, PageReference } from './contract.ts';
import type { Offers } from './offers.ts';
import { sitePaths } from './paths.ts';

/** How far a load has come. A collection reaches each stage before it waits for others to, so none can block another for good. */
export const STAGE = { started: 0, offered: 1, rendered: 2, checked: 3, ended: 4 } as const;
export type Stage = (typeof STAGE)[keyof typeof STAGE];

/** A collection, as the others see it. */
export interface Member {
  name: string;
  areas: LinkArea[];
  isCurrent(): boolean;
  /** Whether it is loading, has not reached this stage, and is worth waiting for. */
  isBefore(stage: Stage): boolean;
  /** Those of its running load, if that has reached this stage, and else those of its last. */
  offersAt(stage: Stage): Offers | undefined;
  /** Whether something that it has learnt from other collections is no longer true. */
  isOutdated(): boolean;
  reload(): unknown;
  saveBacklinks(backlinks: Backlinks): void;
}

// A `route` that gives another URL each time would have two collections reload each other without end.
const RELOADS_PER_COLLECTION = 4;

// All collections of a site get the same config object, from Astro and from the command.
const sites = new WeakMap<object, LinkedSite>();

/** The collections of one site that take part in links. */
export class LinkedSite {
  readonly root: string;
  readonly pathOf: ReturnType<typeof sitePaths>;
  /** By name, so that no result depends on the order in which they start. */
  #members: Member[] = [];
  #waiting: (() => void)[] = [];
  readonly #reloading = new Set<string>();
  #reloads = 0;

  static of(config: BuildLoad['config']): LinkedSite {
    const site = sites.get(config) ?? new LinkedSite(config);
    sites.set(config, site);
    return site;
  }

  private constructor({ root, site }: BuildLoad['config']) {
    this.root = fileURLToPath(root);
    this.pathOf = sitePaths(site);
  }

  get members(): readonly Member[] {
    return this.#members;
  }

  /** A collection starts to load. Gives the member of its last load, which this one replaces. */
  add(member: Member): Member | undefined {
    const replaced = this.#members.find(({ name }) => name === member.name);
    this.#members = [...this.#members.filter((one) => one !== replaced && one.isCurrent()), member];
    this.#members.sort((a, b) => (a.name < b.name ? -1 : 1));
    if (!this.#reloading.delete(member.name)) this.#reloads = 0;
    this.wake();
    return replaced;
  }

  /** Has all that wait test their conditions again. */
  wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  async until(isMet: () => boolean): Promise<void> {
    while (!isMet()) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  haveReached(stage: Stage): boolean {
    return !this.#members.some((member) => member.isBefore(stage));
  }

  page(target: PageReference | string): { collection: string; page: LinkedPage } | undefined {
    let draft: ReturnType<LinkedSite['page']>;
    for (const member of this.#members) {
      if (typeof target !== 'string' && target.collection !== member.name) continue;
      const offers = member.offersAt(STAGE.rendered);
      const page = typeof target === 'string' ? offers?.at(target) : offers?.withId(target.id);
      if (page && !page.isDraft) return { collection: member.name, page };
      draft ??= page && { collection: member.name, page };
    }
    return draft;
  }

  /** After a load. The last one to end saves the backlinks of all, and reloads the collections that it has outdated. */
  async settle(): Promise<void> {
    if (!this.haveReached(STAGE.ended)) return;
    this.#saveBacklinks();
    if (this.#members.length < 2) return;
    for (const member of this.#members) {
      if (this.#reloading.has(member.name) || !member.isOutdated()) continue;
      if (this.#reloads++ >= RELOADS_PER_COLLECTION * this.#members.length) return;
      this.#reloading.add(member.name);
      await member.reload();
    }
  }

  #saveBacklinks(): void {
    const all = new Map(this.#members.map(({ name }): [string, Backlinks] => [name, new Map()]));
    for (const member of this.#members) {
      for (const from of member.offersAt(STAGE.ended)?.pages ?? []) {
        const seen = new Set([from]);
        for (const link of from.links ?? []) {
          const target = this.page(link);
          if (!target || seen.has(target.page)) continue;
          seen.add(target.page);
          const backlinks = all.get(target.collection) as Backlinks;
          const linking = backlinks.get(target.page.id) ?? [];
          linking.push([member.name, from.id]);
          backlinks.set(target.page.id, linking);
        }
      }
    }
    for (const member of this.#members) member.saveBacklinks(all.get(member.name) as Backlinks);
  }
}
