import type * as SheetJs from '@e965/xlsx';
import { withRegionalFormats } from './regional-formats.ts';

/** A zip archive, as SheetJS holds it. The two lists are in one order. */
interface Archive {
  FullPaths: string[];
  FileIndex: { content: Uint8Array }[];
}

type Parse = (options: SheetJs.ParsingOptions) => SheetJs.WorkBook;

/** The second half of SheetJS's `read`, which it exports without a type. */
type Reader = typeof SheetJs & { parse_zip(archive: Archive, options: SheetJs.ParsingOptions): SheetJs.WorkBook };

// What makes SheetJS take an archive for ODS or XLSB, whose cells it would repeat without a limit.
const OTHER_KIND = /[\\/](meta-inf[\\/]manifest\.xml|objectdata\.xml|workbook\.bin|document\.iwa|index\.zip)$/i;
const NEEDED_PART = /\.(xml|rels)$/i;
const TAG_START = '<'.charCodeAt(0);

// These find tags as SheetJS does, so that none is left for it.
const LINK = /<(?:\w+:)?hyperlink /g;
const FORMULA = /<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?/g;
const COMMENTS = /(?<=\/relationships\/)(?:comments|threadedComment)/g;

/** Unpacks the parts of a workbook that are XML. */
export function openArchive(bytes: Uint8Array, reader: typeof SheetJs): Archive {
  const { FullPaths, FileIndex }: Archive = reader.CFB.read(bytes, { type: 'buffer' });
  if (FullPaths.some((path) => OTHER_KIND.test(path))) throw new Error('it is of another kind, such as ODS or XLSB');
  const isNeeded = (_: unknown, index: number): boolean => NEEDED_PART.test(FullPaths[index] ?? '');
  return { FullPaths: FullPaths.filter(isNeeded), FileIndex: FileIndex.filter(isNeeded) };
}

export function countTags({ FileIndex }: Archive): number {
  let tags = 0;
  for (const { content } of FileIndex) {
    for (let index = 0; index < content.length; index++) if (content[index] === TAG_START) tags++;
  }
  return tags;
}

/**
 * A function that parses the workbook. What a table does not need is taken out first, because SheetJS makes a cell for
 * each place in the range of a link, and copies a shared formula into each of its cells.
 */
export function parserOf({ FullPaths, FileIndex }: Archive, reader: typeof SheetJs): Parse {
  const archive = { FullPaths, FileIndex: FileIndex.map((file) => ({ ...file, content: prepared(file.content) })) };
  return (options) => (reader as Reader).parse_zip(archive, options);
}

function prepared(content: Uint8Array): Uint8Array {
  const encoding = content[0] === 0xff ? 'utf-16le' : content[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const xml = new TextDecoder(encoding).decode(content);
  // That a cell has a formula still counts, since its result may be missing.
  const simple = xml.replace(LINK, '<unused ').replace(FORMULA, '<f>0</f>').replace(COMMENTS, 'unused');
  const result = withRegionalFormats(simple);
  return result === xml && encoding === 'utf-8' ? content : new TextEncoder().encode(result);
}
