export type YearRule = 'next' | 'previous' | number;

export interface DateSettings {
  locale?: string | undefined;
  /** For a date that has no year. */
  year?: YearRule | undefined;
  /** For a time that names no zone. */
  timeZone?: string | undefined;
  /**
   * Without `timeZone`, a time that names no zone is refused, and not taken for UTC.
   * @default false
   */
  needsZone?: boolean | undefined;
  /**
   * The text is a value that its author wrote as a date, and not a piece of someone else's page. So a date in digits
   * must be all of it, a month's name is not guessed from its start, the weekday is not checked, dots mean that the day
   * is first, and any `locale` settles the order.
   * @default false
   */
  whole?: boolean | undefined;
}
