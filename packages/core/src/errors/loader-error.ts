import { keepSiteFrames, preventWrapping, protectHint } from './printing.ts';

export type LoaderErrorCode =
  | 'INVALID_OPTIONS'
  | 'INVALID_FILTER'
  | 'INVALID_ENTRY'
  | 'DUPLICATE_ID'
  | 'PARSE_ERROR'
  | 'NOT_FOUND'
  | 'UNAUTHORIZED'
  | 'DISALLOWED'
  | 'RATE_LIMITED'
  | 'UNAVAILABLE'
  | 'LIMIT_EXCEEDED'
  | 'SYSTEM_ERROR';

export interface LoaderErrorDetails {
  /** What to do about it. */
  hint: string;
  cause?: unknown;
  /** The HTTP status, when a reply caused the error. */
  status?: number | undefined;
  /** How long the server asked to be left alone, in seconds. */
  retryAfter?: number | undefined;
  /** The text of the reply that has failed. */
  replyText?: string | undefined;
  /** Its `cause` is something that a source threw, and that no code has foreseen. The terminal then shows the stack. */
  isUnforeseen?: boolean | undefined;
  /** With `NOT_FOUND`: the replies before it only led there, so the whole part is gone, as if its first request had failed. */
  isRedirected?: boolean | undefined;
  /** The collection that the message names, if it does. */
  collection?: string | undefined;
}

/** The error that every loader throws at build time, and returns when live. */
export class LoaderError extends Error {
  override readonly name = 'LoaderError';
  readonly code: LoaderErrorCode;
  /** What to do about it. Astro prints it under the message. */
  readonly hint: string;
  /** The HTTP status, when a reply caused the error. */
  readonly status: number | undefined;
  /** How long the server asked to be left alone, in seconds. */
  readonly retryAfter: number | undefined;
  readonly isUnforeseen: boolean;
  readonly isRedirected: boolean;
  /** The collection that the message names, if it does. */
  readonly collection: string | undefined;
  readonly #replyText: string;

  constructor(code: LoaderErrorCode, message: string, details: LoaderErrorDetails) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.hint = details.hint;
    this.status = details.status;
    this.retryAfter = details.retryAfter;
    this.#replyText = details.replyText ?? '';
    this.isUnforeseen = details.isUnforeseen ?? false;
    this.isRedirected = details.isRedirected ?? false;
    this.collection = details.collection;
    protectHint(this);
    // Any function that takes options throws these, straight into the site's config.
    if (code === 'INVALID_OPTIONS') {
      keepSiteFrames(this);
      preventWrapping(this);
    }
  }

  /** For a source's own `catch`: the text of the reply that has failed. It may hold secrets, so no copy of the error has it. */
  get replyText(): string {
    return this.#replyText;
  }

  /** Like `instanceof`, but also true when a bundler has made two copies of this class. */
  static is(error: unknown): error is LoaderError {
    return error instanceof Error && error.name === 'LoaderError' && 'code' in error;
  }
}

/** Tells a missing entry, for which a page should answer 404, from an outage or any other error. */
export function isNotFound(error: unknown): boolean {
  if (LoaderError.is(error)) return error.code === 'NOT_FOUND';
  return error instanceof Error && error.name === 'LiveEntryNotFoundError';
}

/** An outage passes by itself, so it is the only failure that is retried, or answered with the last result. */
export function isOutage(error: unknown): error is LoaderError {
  return LoaderError.is(error) && (error.code === 'UNAVAILABLE' || error.code === 'RATE_LIMITED');
}

/** The source has said that its content is gone, or is not for this caller. What was stored of it is then void. */
export function isRefusal(error: unknown): error is LoaderError {
  return LoaderError.is(error) && (error.code === 'UNAUTHORIZED' || error.code === 'NOT_FOUND');
}

/** A copy of the error whose hint also says `more`. */
export function withHint(error: LoaderError, more: string): LoaderError {
  const { code, message, hint, cause } = error;
  return new LoaderError(code, message, { ...error, cause, hint: hint.includes(more) ? hint : `${hint} ${more}` });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
