import { hash } from '@loadstar/core/live';
import type { Item } from './item.ts';

/**
 * Gives each item an id that does not depend on its position. An item that is listed twice becomes one, and different
 * items that claim one id each get a hash after it.
 */
export async function withDistinctIds(items: Item[], isOfSeveralFeeds: boolean): Promise<(Item & { id: string })[]> {
  const claims = new Map<string, Map<string, Item>>();
  for (const item of items) {
    const id = claimedId(item, isOfSeveralFeeds) ?? (await shortHash(item.fingerprint));
    const claimants = claims.get(id) ?? new Map<string, Item>();
    const likeness = likenessOf(item);
    if (!claimants.has(likeness)) claimants.set(likeness, item);
    claims.set(id, claimants);
  }

  const distinct: (Item & { id: string })[] = [];
  for (const [id, claimants] of claims) {
    for (const [likeness, item] of claimants) {
      distinct.push({ ...item, id: claimants.size === 1 ? id : `${id}-${await shortHash(likeness)}` });
    }
  }
  return distinct;
}

/** Two items that claim one id are the same item if this is equal too. */
function likenessOf({ guid, ownUrl, fingerprint, data, content }: Item): string {
  const file = data.enclosures[0]?.url;
  if (guid === undefined) return ownUrl ? fingerprint : JSON.stringify([fingerprint, content.html, file]);
  // The feeds of one site mark their links to one post differently, as with `?source=rss-1`.
  return JSON.stringify([(ownUrl ?? file)?.split('?')[0], data.title || content.html, data.date]);
}

function claimedId({ guid, host, ownUrl }: Item, isOfSeveralFeeds: boolean): string | undefined {
  if (guid === undefined) return ownUrl;
  // An id such as `17` is only meant to be unique in its own feed.
  return isOfSeveralFeeds && !URL.canParse(guid) ? `${host}/${guid}` : guid;
}

async function shortHash(text: string): Promise<string> {
  return (await hash(text)).slice(0, 16);
}
