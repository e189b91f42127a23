import type { LoaderErrorCode } from '../errors/loader-error.ts';

/** Why an entry is invalid. */
export interface Problem {
  field?: string | undefined;
  /** Reads on from the field's name: `is required`. */
  message: string;
  /** What to do about it, if that takes more than the message says. The report gives each hint once. */
  hint?: string | undefined;
  /** Where it differs from the entry's. */
  line?: number | undefined;
  /**
   * The report has this code if all its problems do.
   * @default 'INVALID_ENTRY'
   */
  code?: LoaderErrorCode | undefined;
  /** What was thrown, if that is the reason. */
  cause?: unknown;
}

/** Where an entry came from, for errors. */
export interface Location {
  /** A file, or a URL that is safe to print, such as a reply's `place`. */
  place: string;
  line?: number | undefined;
  /** Its position in a list, from 1. */
  item?: number | undefined;
  /** The line of a field, by its path. */
  lineOf?: ((path: readonly PropertyKey[]) => number | undefined) | undefined;
}
