/** Stands for a format that shows a date in some languages of Excel, and a time of day in others. */
export const DATE_OR_TIME = '"date or time" yyyy';

/** The formats that Excel has built in for Chinese, Japanese, Korean and Thai. See ECMA-376, part 1, 18.8.30. */
const RANGES: [firstId: number, lastId: number, format: string][] = [
  [27, 31, 'yyyy-mm-dd'],
  [32, 32, 'h:mm'],
  [33, 33, 'h:mm:ss'],
  [34, 36, DATE_OR_TIME],
  // SheetJS has this one without its colon.
  [47, 47, 'mm:ss.0'],
  [50, 58, DATE_OR_TIME],
  [71, 74, 'yyyy-mm-dd'],
  [75, 75, 'h:mm'],
  [76, 76, 'h:mm:ss'],
  [77, 77, 'yyyy-mm-dd'],
  [78, 78, 'mm:ss'],
  [79, 79, '[h]:mm:ss'],
  [80, 80, 'mm:ss.0'],
  [81, 81, 'yyyy-mm-dd'],
];

const LATIN_BY_THAI: Record<string, string> = { ว: 'd', ด: 'm', ป: 'y', ช: 'h', น: 'm', ท: 's' };

/** Thai Excel has its own letters for the parts of a date. Quoted text and words, such as a unit, stay. */
export function inLatinLetters(format: string): string {
  return format.replace(/"[^"]*"|\\.|\p{sc=Thai}+/gu, (part) => {
    const letter = new Set(part).size === 1 && LATIN_BY_THAI[part.charAt(0)];
    return letter ? letter.repeat(part.length) : part;
  });
}

/** A workbook names these by their ids alone, and SheetJS takes them for plain numbers. This writes them out. */
export function withRegionalFormats(styles: string): string {
  let formats = '';
  for (const [first, last, format] of RANGES) {
    for (let id = first; id <= last; id++) formats += `<numFmt numFmtId="${id}" formatCode='${format}'/>`;
  }
  // They come first, so that the workbook's own win.
  const hasOwn = /<\/(\w+:)?numFmts>/.test(styles);
  if (hasOwn) return styles.replace(/<(\w+:)?numFmts\b[^<>]*>/, (tag) => tag + formats);
  return styles.replace(/<(\w+:)?styleSheet\b[^<>]*>/, (tag) => `${tag}<numFmts>${formats}</numFmts>`);
}
