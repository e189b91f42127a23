import { LoaderError } from '../errors/loader-error.ts';

/** How many times its own length a document may become when it is parsed or rendered, before code is highlighted. */
export const MAX_GROWTH = 50;
/** What any document may become besides, however short it is. */
const ALLOWANCE = 1024 * 1024;

/** The most characters of HTML that a source of `length` characters may stand for. Each included file counts once. */
export function growthLimit(length: number): number {
  return ALLOWANCE + MAX_GROWTH * length;
}

/** A file needs no `place`, since the report of invalid entries names it. */
export function grewTooFar(hint: string, place?: string): LoaderError {
  const message = `would grow to more than ${MAX_GROWTH} times its size`;
  return new LoaderError('LIMIT_EXCEEDED', place ? `${place} ${message}` : message, { hint });
}

/** How much of a document's growth may be copies of its own parts. Without this, padding would buy gigabytes. */
const MAX_COPIED = 4 * 1024 * 1024;
/** What an element that nobody wrote counts as. It takes far more memory than its tags have characters. */
export const ELEMENT_SIZE = 64;

/** The most characters that a source of `length` characters may have copied. */
export function copyLimit(length: number): number {
  return Math.min(growthLimit(length), MAX_COPIED);
}

/**
 * Counts what is written once and shown many times, such as the address in a link definition. That is how a document
 * grows with the square of its size, so each copy is counted before it is made.
 */
export class Copies {
  readonly #limit: number;
  readonly #place: string | undefined;
  #size = 0;

  constructor(sourceLength: number, place?: string) {
    this.#limit = copyLimit(sourceLength);
    this.#place = place;
  }

  /** Throws, with `hint`, once there is too much. */
  add(size: number, hint: string): void {
    this.#size += size;
    if (this.#size <= this.#limit) return;
    if (this.#limit < MAX_COPIED) throw grewTooFar(hint, this.#place);
    const message = 'would grow by more than 4 MiB of copies of its own parts';
    throw new LoaderError('LIMIT_EXCEEDED', this.#place ? `${this.#place} ${message}` : message, { hint });
  }
}
