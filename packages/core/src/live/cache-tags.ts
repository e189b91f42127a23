// Tags end up in a header. Vercel takes 128 of up to 256 bytes, Netlify 500, and Cloudflare 16 KB in all. A page may show
// several lists, so one list keeps well below that.
const MOST_TAGS = 50;
const MOST_CHARACTERS = 4000;
const LONGEST_TAG = 256;

export function collectionTag(collection: string): string {
  return encode(collection);
}

/**
 * The tag of each of these entries. Astro gives a list the tags of all its entries, so where those would be too many or
 * too long, one tag stands for any entry.
 */
export function entryTags(collection: string, entries: readonly { id: string }[]): string[] {
  const prefix = `${collectionTag(collection)}:`;
  // An id cannot make this tag, since its colons are encoded.
  const anyEntry = `${prefix}:any`;
  if (entries.length > MOST_TAGS) return entries.map(() => anyEntry);
  const tags = entries.map(({ id }) => prefix + encode(id));
  const length = tags.reduce((sum, tag) => sum + tag.length, 0);
  return tags.map((tag) => (length > MOST_CHARACTERS || tag.length > LONGEST_TAG ? anyEntry : tag));
}

function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
}
