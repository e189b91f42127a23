import { count } from '../errors/wording.ts';
import type { Changes } from './astro-store.ts';

const EVERY_MS = 3000;

/** Counts what one load has done, and says so while it lasts. */
export class Progress {
  replies = 0;
  images = 0;
  entries = 0;
  readonly #started = performance.now();
  readonly #timer: ReturnType<typeof setInterval>;

  constructor(isRemote: boolean, print: (message: string) => void) {
    this.#timer = setInterval(() => {
      const done = [
        ...(isRemote ? [`${count(this.replies, 'reply', 'replies')} read`] : []),
        ...(this.images > 0 ? [`${count(this.images, 'image')} checked`] : []),
        `${count(this.entries, 'entry', 'entries')} ready`,
      ];
      print(`still loading after ${this.#elapsed()} (${done.join(', ')})`);
    }, EVERY_MS);
  }

  summary({ total, added, changed, removed }: Changes): string {
    const [a, b, c] = [added, changed, removed].map((amount) => amount.toLocaleString('en'));
    return `${count(total, 'entry', 'entries')} (${a} new, ${b} changed, ${c} removed) in ${this.#elapsed()}`;
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #elapsed(): string {
    return `${((performance.now() - this.#started) / 1000).toFixed(1)} s`;
  }
}
