import { decodeLeniently, fromBase64, replyText } from '@loadstar/core/internal';
import { displayUrl, LoaderError, type Reply, type SourceContext } from '@loadstar/core/live';
import { formatOfHeaders, formatOfName } from '../formats/detect.ts';
import type { AnyTableOptions } from '../options.ts';
import type { Input } from './input.ts';

const PAGE = /<(!doctype html|html|head|body)[\s>]/i;
/** How much of a reply is looked at to tell whether it is a web page. */
const START_LENGTH = 2048;

const UNFINISHED = new Map([
  [202, 'the table is not ready yet'],
  [206, 'this is only a part of the table'],
]);

/** Fetches the table at `url`. */
export async function download(url: URL, options: AnyTableOptions, { http }: SourceContext): Promise<Input> {
  const named = options.format ?? formatOfName(url.pathname);
  const binary = !options.parser && (named === undefined || named === 'xlsx');

  function toInput(reply: Reply<string>): Input {
    const { place, headers, status } = reply;
    const unfinished = UNFINISHED.get(status);
    if (unfinished) {
      const message = `${place} answered with status ${status}: ${unfinished}`;
      throw new LoaderError('PARSE_ERROR', message, { hint: 'Try again later.', status });
    }
    const body = binary ? fromBase64(reply.body) : reply.body;
    const start =
      typeof body === 'string' ? body.slice(0, START_LENGTH) : decodeLeniently(body.subarray(0, START_LENGTH));
    const isPage = /^\s*</.test(start) && (PAGE.test(start) || /html/i.test(headers.get('content-type') ?? ''));
    if (isPage && !options.parser) throw notPublished(place);
    return {
      place,
      format: named ?? formatOfHeaders(headers) ?? formatOfName(reply.url.pathname),
      body,
      isReply: true,
      text: () => (typeof body === 'string' ? body : replyText(body, headers, { charset: options.charset, place })),
      withImages: (content) => ({ ...content, baseUrl: reply.url }),
    };
  }

  // The header is part of the cache's key, so a copy that was kept as text is never taken for one in Base64.
  const headers = { accept: binary ? '*/*' : 'text/*, */*' };
  try {
    return (await http.read(url, toInput, { binary, headers })).body;
  } catch (error) {
    // Google sends the sign-in page of a private sheet with status 401.
    const isSignIn = LoaderError.is(error) && error.status === 401 && PAGE.test(error.replyText.slice(0, START_LENGTH));
    throw isSignIn ? notPublished(displayUrl(url), 401) : error;
  }
}

function notPublished(place: string, status?: number): LoaderError {
  const message = `${place} gives a web page, such as one to sign in, in place of a table: the sheet is not published`;
  return new LoaderError('UNAUTHORIZED', message, {
    hint: 'Use the link that downloads the file, and check any `headers`. In Google Sheets, that link is under File, Share, Publish to web, with CSV in place of "Web page".',
    status,
  });
}
