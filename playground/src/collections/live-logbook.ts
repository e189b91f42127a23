import { liveJsonLoader } from 'loadstar/json/live';

export const liveLogbook = liveJsonLoader({
  url: `${process.env.LOGBOOK_API}/entries`,
  content: { html: 'body' },
  // Scripts and handlers are still removed.
  sanitize: { tags: { 'compass-rose': ['bearing'] } },
});
