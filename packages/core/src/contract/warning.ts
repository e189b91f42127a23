/** What a log needs to know of a warning, beside its words. */
export interface WarningDetails {
  /**
   * Names what is wrong, such as `'broken-link'`. Past ten warnings of one kind, only their number is printed.
   * @default the message
   */
  kind?: string | undefined;
  /**
   * What the warning is about, if its words change while that stays the same. It is not repeated for one subject.
   * @default the message
   */
  subject?: string | undefined;
  /**
   * `'info'` is for a line that tells of nothing wrong.
   * @default 'warn'
   */
  level?: 'warn' | 'info' | undefined;
}

export type Warn = (message: string, details?: WarningDetails) => void;

export type Warning = [message: string, details?: WarningDetails | undefined];
