import { recordRefusal } from '@loadstar/core/internal';
import { displayUrl, type RequestOptions, type SourceContext } from '@loadstar/core/live';
import { type Item, type PageRecord, readDetailPage } from '../extract/records.ts';
import type { AnyHtmlOptions, DetailOptions } from '../options/options.ts';
import type { PageReply } from '../page/page.ts';
import { goneCheckOf } from './gone.ts';

export interface Crawl {
  options: AnyHtmlOptions;
  manners: RequestOptions;
}

/** Each detail page once, by its URL. One that is gone is absent. */
export async function readDetails(
  items: Item[],
  detail: DetailOptions,
  { options, manners }: Crawl,
  context: SourceContext,
): Promise<Map<string, PageRecord>> {
  const addresses = new Set(items.filter((item) => item.hasDetail).map((item) => item.url.href));
  const checkGone = goneCheckOf(options, new Set(items.flatMap((item) => item.listedAt ?? [])));
  const read = async (address: string, part: SourceContext) => {
    const parse = (page: PageReply): PageRecord => {
      checkGone(page, new URL(address));
      return readDetailPage(page, detail, options, part.warn);
    };
    const record = await part.http.read(address, parse, manners).then(
      ({ body }) => body,
      (error) => refusal(error, address, part),
    );
    return [address, record] as const;
  };
  return new Map(await context.parts([...addresses], read, { discovered: true }));
}

/** A page that may not be requested makes only its own entry invalid. */
export async function refusal(error: unknown, address: string, part: SourceContext): Promise<PageRecord> {
  const problem = await recordRefusal(error, part);
  return { data: {}, html: undefined, problems: [problem], location: { place: displayUrl(address) }, sourceLength: 0 };
}
