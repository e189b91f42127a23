import { setTimeout } from 'node:timers/promises';
import type { HookParameters } from 'astro';

export type DevServer = HookParameters<'astro:server:setup'>['server'];

/** Vite's message that makes a browser reload. */
export interface Reload {
  path?: string;
  triggeredBy?: string;
}

/** A slow source must not keep other edits from showing. */
const LONGEST_HOLD_MS = 1000;

/** Sees each reload that a dev server sends to the browser, and leaves out those that would show nothing new. */
export class Reloads {
  readonly #send: (...message: unknown[]) => void;
  #holds = 0;
  #isOwed = false;

  constructor(ws: DevServer['ws'], isNeeded: (reload: Reload) => boolean) {
    this.#send = ws.send.bind(ws) as (...message: unknown[]) => void;
    ws.send = (...message: unknown[]) => {
      const payload = Object(message[0]);
      if (payload.type !== 'full-reload') return this.#send(...message);
      if (!isNeeded(payload)) return;
      if (this.#holds > 0) this.#isOwed = true;
      else this.#send(...message);
    };
  }

  /** All reloads until then become one. */
  holdUntil(work: Promise<unknown>): void {
    this.#holds++;
    // If it fails, Astro's own reload still follows.
    void Promise.race([work.catch(() => {}), setTimeout(LONGEST_HOLD_MS, undefined, { ref: false })]).then(() => {
      if (--this.#holds > 0 || !this.#isOwed) return;
      this.#isOwed = false;
      this.#send({ type: 'full-reload' });
    });
  }
}
