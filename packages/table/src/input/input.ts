import { type Content, LoaderError } from '@loadstar/core/live';
import type { TableFormat } from '../options.ts';

/** The one file of a table, wherever it has come from. */
export interface Input {
  /** As a message should show it. */
  place: string;
  /** What its name or its content type says. */
  format: TableFormat | undefined;
  /** A server may have given text already. */
  body: Uint8Array | string;
  /** The bytes as text. */
  text(): string;
  /** It is a server's reply, and no file that somebody has saved. */
  isReply?: boolean | undefined;
  /** The absolute path, for the site's own file. */
  file?: string | undefined;
  findImage?: ((src: string) => Promise<string>) | undefined;
  /** Tells a record's content where its relative images are. */
  withImages(content: Content): Content;
}

/** For what a failed export leaves behind. To take it for a table without records would empty the collection. */
export function emptyFileError(place: string, hint: string): LoaderError {
  return new LoaderError('PARSE_ERROR', `${place} is empty`, { hint });
}

/** For an error whose message reads on from the name of a file. */
export function withPlace({ code, message, hint }: LoaderError, place: string): LoaderError {
  return new LoaderError(code, `${place} ${message}`, { hint });
}
