import type { BuildLoad } from '@loadstar/core/live';
import type { LinkArea } from './area.ts';
import type { Offers } from './offers.ts';

/** How far a load has come. A collection reaches each stage before it waits for others to, so none can block another for good. */
export const STAGE = { started: 0, offered: 1, rendered: 2, checked: 3, ended: 4 } as const;
export type Stage = (typeof STAGE)[keyof typeof STAGE];

/** A collection as the others see it, from the start of one load to that of the next. */
export class LinkedCollection {
  readonly name: string;
  readonly build: BuildLoad;
  readonly areas: LinkArea[] = [];
  /** Those of the running load. */
  readonly offers: Offers;
  /** Those of the last load that was stored. */
  lastOffers: Offers | undefined;
  stage: Stage = STAGE.started;
  hasRemoteSource = false;
  /** What this load has asked of other collections, and what they said. */
  answers: { ask: () => unknown; answer: unknown }[] = [];

  constructor(name: string, build: BuildLoad, offers: Offers) {
    this.name = name;
    this.build = build;
    this.offers = offers;
  }

  /** Whether the others have to wait for it to reach this stage. */
  isBefore(stage: Stage): boolean {
    // An edit under `astro dev` must not wait for a poll of a slow server. If that brings news, the others load again.
    if (this.hasRemoteSource && this.lastOffers) return false;
    return this.stage < stage;
  }

  /** Those of the running load, if that has reached this stage, and else those of the last. */
  offersAt(stage: Stage): Offers | undefined {
    return this.stage >= stage && this.stage !== STAGE.ended ? this.offers : this.lastOffers;
  }

  /** Whether something that it has learnt from other collections is no longer true. */
  isOutdated(): boolean {
    return this.stage === STAGE.ended && this.answers.some(({ ask, answer }) => ask() !== answer);
  }
}
