// On Node this is a full decoder, since Node's own gets several encodings wrong. A worker uses the one that it has.
import { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { LoaderError } from '../errors/loader-error.ts';

export { legacyHookDecode as decodeLeniently } from '@exodus/bytes/encoding-browser.js';

const USUAL_ENCODINGS =
  "'windows-1252' (Western Europe, and Excel in English), 'windows-1250' (Central Europe), 'windows-1251' (Cyrillic), 'shift_jis', 'gbk', 'big5', 'euc-kr' or 'utf-16le'";

export function isCharset(label: string): boolean {
  return ![null, 'replacement'].includes(normalizeEncoding(label));
}

/**
 * Bytes as text: by their byte-order mark, or else by `charset`, or else as UTF-8. Bytes that are not valid in that
 * encoding are an error, which names `place`.
 */
export function decode(bytes: Uint8Array, charset?: string, place?: string): { text: string } {
  const encoding = getBOMEncoding(bytes) ?? normalizeEncoding(charset ?? 'utf-8') ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // UTF-16 with no mark can pass for UTF-8, with a zero beside each letter.
    if (!text.slice(0, 2).includes('\0')) return { text };
  } catch {
    // The decoder's own error says nothing more.
  }
  const message = `is not valid ${encoding.toUpperCase()}`;
  throw new LoaderError('PARSE_ERROR', place ? `${place} ${message}` : message, {
    hint: getBOMEncoding(bytes)
      ? 'Its byte-order mark states that encoding, so it is damaged. Save it again as UTF-8.'
      : `Save it as UTF-8, or set \`charset\` to its encoding, such as ${USUAL_ENCODINGS}.`,
  });
}

/** The text of a file. `charset` is for the files that are not Unicode, so that one folder can have both. */
export function decodeFile(bytes: Uint8Array, charset: string | undefined, place?: string): string {
  try {
    return decode(bytes, undefined, place).text;
  } catch {
    return decode(bytes, charset, place).text;
  }
}
