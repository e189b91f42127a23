export type { FeedAuthor, FeedDetails, FeedEnclosure, FeedFields, FeedItem } from './fields.ts';
export type { FeedOptions, FeedSourceOptions } from './options.ts';
