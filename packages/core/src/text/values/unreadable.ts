/**
 * What is wrong, for the callers that treat it in their own way: the `time` of day, a `year` that is not in full, the
 * `order` of day and month, or the `locale` of a number.
 */
type Kind = 'time' | 'year' | 'order' | 'locale';

/** A number or a date that cannot be read. The message reads on from the text: `is not a date`. */
export class Unreadable extends Error {
  /** The message without its advice, for a caller that lacks the options which the advice names. */
  readonly reason: string;
  readonly kind: Kind | undefined;

  constructor(reason: string, advice?: string, kind?: Kind) {
    super(advice ? `${reason}. ${advice}` : reason);
    this.reason = reason;
    this.kind = kind;
  }
}
