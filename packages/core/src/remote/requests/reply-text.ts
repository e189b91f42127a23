/// <reference path="./html-encoding-sniffer.d.ts" />
import sniffEncoding from 'html-encoding-sniffer';
import { type LoaderError, withHint } from '../../errors/loader-error.ts';
import { decode, decodeLeniently } from '../../text/decode.ts';

// Browsers promise to look for a <meta> in 1,024 bytes, and in practice read on.
const DECLARATION_REACH = 64 * 1024;

interface ReplyDecoding {
  /** The loader's option. */
  charset?: string | undefined;
  /** The reply is HTML or XML, and so may name its own encoding. */
  markup?: boolean | undefined;
  place: string;
}

/** The text of a reply. With the `charset` option a damaged character becomes U+FFFD, since only its server could mend it. */
export function replyText(bytes: Uint8Array, headers: Headers, { charset, markup, place }: ReplyDecoding): string {
  if (charset) return decodeLeniently(bytes, charset);
  const type = headers.get('content-type') ?? '';
  const declared = /charset\s*=\s*["']?([\w:.-]+)/i.exec(type)?.[1];
  const sniffing = {
    transportLayerEncodingLabel: declared,
    defaultEncoding: 'utf-8',
    // A <meta> in XML is part of some content, such as a post in a feed.
    ...(/[/+]xml\b/i.test(type) ? { xml: true } : { maxPrescanBytes: DECLARATION_REACH }),
  };
  try {
    return decode(bytes, markup ? sniffEncoding(bytes, sniffing) : declared, place).text;
  } catch (error) {
    throw withHint(error as LoaderError, "If just a character is damaged, charset: 'utf-8' accepts that.");
  }
}
