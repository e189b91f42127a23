/** Stands for a format that shows a date in some languages of Excel, and a time of day in others. */
export const DATE_OR_TIME = '"date or time" yyyy';

/** The formats that Excel has built in for Chinese, Japanese, Korean and Thai. See ECMA-376, part 1, 18.8.30. */
const RANGES: [firstId: number, lastId: number, format: string][] = [
  [27, 31, 'yyyy-mm-dd'],
  [32, 32, 'h:mm'],
  [33, 33, 'h:mm:ss'],
  [34, 36, DATE_OR_TIME],
  [50, 58, DATE_OR_TIME],
  [71, 81, DATE_OR_TIME],
];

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
