import { escapeHtml, isRecord } from '@loadstar/core/live';
import { detectJsonFeed, type JsonFeed, parseJsonFeed } from 'feedsmith';
import { htmlOfText, oneLine } from '../texts.ts';
import type { WrittenFeed, WrittenItem } from './written.ts';

/** `undefined` for JSON that is not a JSON Feed. */
export function fromJson(json: unknown): WrittenFeed | undefined {
  if (!isRecord(json) || !json.version || !detectJsonFeed(json)) return undefined;
  removeLengths(json);
  const feed = parseJsonFeed(json);
  return {
    title: feed.title,
    description: feed.description,
    url: feed.home_page_url,
    image: feed.icon ?? feed.favicon,
    language: feed.language,
    authors: feed.authors ?? [],
    next: feed.next_url,
    items: (feed.items ?? []).map(toItem),
  };
}

function toItem(item: JsonFeed.Item<string>): WrittenItem {
  const files = item.attachments ?? [];
  return {
    id: item.id,
    title: item.title && oneLine(item.title),
    url: item.url ?? item.external_url,
    date: item.date_published,
    updated: item.date_modified,
    authors: item.authors ?? [],
    tags: item.tags ?? [],
    html: item.content_html ?? (item.content_text && htmlOfText(item.content_text)),
    summaryHtml: item.summary && escapeHtml(item.summary),
    images: [item.image, item.banner_image],
    enclosures: files.map(({ url, mime_type, size_in_bytes }) => ({ url, type: mime_type, length: size_in_bytes })),
    duration: files.find((file) => file.duration_in_seconds)?.duration_in_seconds,
  };
}

/** Feedsmith would take `{ "length": 4000000000 }` for a list, and make one of that size. */
function removeLengths(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (isRecord(value)) delete value.length;
  for (const child of Object.values(value)) removeLengths(child);
}
