export type FeedAuthor = {
  name?: string | undefined;
  email?: string | undefined;
  url?: string | undefined;
};

/** A file that comes with an item, such as the audio of an episode. */
export type FeedEnclosure = {
  url: string;
  /** Its media type, such as `audio/mpeg`. */
  type?: string | undefined;
  /** In bytes. */
  length?: number | undefined;
};

/** What a feed says of itself. */
export type FeedDetails = {
  title: string;
  description?: string | undefined;
  /** The site that the feed belongs to. */
  url?: string | undefined;
  image?: string | undefined;
  language?: string | undefined;
};

/** An item of a feed of any format. Every text is plain text, and every URL is absolute, with `http:` or `https:`. */
export type FeedItem = {
  /** `''` for an item that has none, as in a microblog. */
  title: string;
  url?: string | undefined;
  /** When it was published, or else when it was updated. */
  date?: Date | undefined;
  updated?: Date | undefined;
  /** The item's, or else the feed's. */
  authors: FeedAuthor[];
  tags: string[];
  /** The item's own summary, or else the start of its content. */
  summary: string;
  /** The widest image that the item names, or else the first one near the start of its content. */
  image?: string | undefined;
  enclosures: FeedEnclosure[];
  /** Of an episode, in seconds. */
  duration?: number | undefined;
  season?: number | undefined;
  episode?: number | undefined;
  feed: FeedDetails;
};

/** What the loader adds to each entry, whatever its `schema`. */
export type FeedFields = {
  /** The entry's place from 0, with the newest first. Astro itself sorts entries by id. */
  sourceIndex: number;
};
