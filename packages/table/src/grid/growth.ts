import { count, grewTooFar, growthLimit } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';

/** Counts the characters that a table stands for, where its file can write a thing once and show it many times. */
export class Growth {
  readonly #limit: number;
  readonly #maxBytes: number;
  readonly #place: string;
  readonly #hint: string;
  #size = 0;

  constructor(fileSize: number, maxBytes: number, place: string, hint: string) {
    this.#limit = growthLimit(fileSize);
    this.#maxBytes = maxBytes;
    this.#place = place;
    this.#hint = hint;
  }

  /** Throws once there is too much. */
  add(size: number): void {
    this.#size += size;
    if (this.#size > this.#limit) throw grewTooFar(this.#hint, this.#place);
    // Otherwise a large file could stand for gigabytes.
    if (this.#size > this.#maxBytes) {
      const message = `${this.#place} would grow to more than maxBytes (${count(this.#maxBytes, 'byte')})`;
      throw new LoaderError('LIMIT_EXCEEDED', message, { hint: `${this.#hint} If it is right, raise \`maxBytes\`.` });
    }
  }
}
