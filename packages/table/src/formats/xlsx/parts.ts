import type * as SheetJs from '@e965/xlsx';
import { withRegionalFormats } from './regional-formats.ts';

/** A zip archive, as SheetJS holds it. The two lists are in one order. */
interface Archive {
  FullPaths: string[];
  FileIndex: { name: string; type: number; content: Uint8Array }[];
}

type Parse = (options: SheetJs.ParsingOptions) => SheetJs.WorkBook;

/** The second half of SheetJS's `read`, which it exports without a type. */
type Reader = typeof SheetJs & { parse_zip(archive: Archive, options: SheetJs.ParsingOptions): SheetJs.WorkBook };

// What makes SheetJS take an archive for ODS or XLSB, whose cells it would repeat without a limit.
const OTHER_KIND = /(^|[\\/])(meta-inf[\\/]manifest\.xml|objectdata\.xml|workbook\.bin|document\.iwa|index\.zip)$/i;
/** SheetJS's `type` of an entry that is a file. */
const FILE = 2;
const ENCODING_BY_FIRST_BYTE = new Map<number | undefined, string>([
  [0xff, 'utf-16le'],
  [0xfe, 'utf-16be'],
]);
const TAG_START = '<'.charCodeAt(0);

// These find tags as SheetJS does, so that none is left for it.
const LINK = /<(?:\w+:)?hyperlink /g;
const FORMULA = /<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?/g;
const COMMENTS = /(?<=\/relationships\/)(?:comments|threadedComment)/g;

/** Whether SheetJS needs this file of an archive. It is never given the archive itself, which it would unpack whole. */
export function isXmlPart(name: string): boolean {
  return /\.(xml|rels)$/i.test(name);
}

export function countTags(files: Map<string, Uint8Array>): number {
  let tags = 0;
  for (const content of files.values()) {
    for (let index = 0; index < content.length; index++) if (content[index] === TAG_START) tags++;
  }
  return tags;
}

/**
 * A function that parses the workbook. What a table does not need is taken out first, because SheetJS makes a cell for
 * each place in the range of a link, and copies a shared formula into each of its cells.
 */
export function parserOf(files: Map<string, Uint8Array>, reader: typeof SheetJs): Parse {
  if ([...files.keys()].some((name) => OTHER_KIND.test(name)))
    throw new Error('it is of another kind, such as ODS or XLSB');
  const parts = [...files].filter(([name]) => isXmlPart(name));
  const archive: Archive = {
    FullPaths: parts.map(([name]) => `Root Entry/${name}`.replace('//', '/')),
    FileIndex: parts.map(([name, content]) => ({ name, type: FILE, content: asBuffer(simplified(content)) })),
  };
  return (options) => (reader as Reader).parse_zip(archive, options);
}

// SheetJS makes text of a `Buffer` faster than of other bytes.
function asBuffer(bytes: Uint8Array): Uint8Array {
  return globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length) ?? bytes;
}

function simplified(content: Uint8Array): Uint8Array {
  const encoding = ENCODING_BY_FIRST_BYTE.get(content[0]) ?? 'utf-8';
  const xml = new TextDecoder(encoding).decode(content);
  // That a cell has a formula still counts, since its result may be missing.
  const simple = xml.replace(LINK, '<unused ').replace(FORMULA, '<f>0</f>').replace(COMMENTS, 'unused');
  const result = withRegionalFormats(simple);
  return result === xml && encoding === 'utf-8' ? content : new TextEncoder().encode(result);
}
