import type { Data, Problem } from '@loadstar/core/live';
import type { Format, ParsedFile } from '../formats/format.ts';

/** One file, parsed. */
export interface Document {
  /** From the root of the tree, as the tree spells it. */
  path: string;
  /** From `base`, in composed Unicode. */
  name: string;
  format: Format;
  /** Empty if the file could not be read. */
  data: Data;
  /** Why it could not. */
  problems: Problem[] | undefined;
  parsed: ParsedFile | undefined;
  text: string;
  /** Changes with the text, its path, the format's options, and the files that parsing read. */
  digest: string;
  /** `false` if the format has said that `digest` does not cover all that the parse rests on. */
  isCacheable: boolean;
  modifiedAt: number;
}
