import type { FeedAuthor } from '../fields.ts';

type Text = string | undefined;

/** An item under the same names for every format. Its addresses and dates are still as they were written. */
export interface WrittenItem {
  id: Text;
  title: Text;
  url: Text;
  date: Text;
  updated: Text;
  authors: FeedAuthor[];
  tags: Text[];
  html: Text;
  summaryHtml: Text;
  /** The best first. */
  images: Text[];
  enclosures: { url?: Text; type?: Text; length?: number | undefined }[];
  duration?: number | undefined;
  season?: number | undefined;
  episode?: number | undefined;
  /** The `xml:base` of the item, and that of its content. */
  base?: Text;
  contentBase?: Text;
}

export interface WrittenFeed {
  title: Text;
  description: Text;
  url: Text;
  image: Text;
  language: Text;
  authors: FeedAuthor[];
  /** The page with the older items. */
  next: Text;
  base?: Text;
  items: WrittenItem[];
}
