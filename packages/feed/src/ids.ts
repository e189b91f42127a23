import { hash } from '@loadstar/core/live';
import type { Item } from './item.ts';

/**
 * Gives each item an id that does not depend on its position. An item that is listed twice becomes one, and different
 * items that claim one id each get a hash after it.
 */
export async function withDistinctIds(items: Item[], isOfSeveralFeeds: boolean): Promise<(Item & { id: string })[]> {
  const claims = new Map<string, Map<string, Item>>();
  for (const item of items) {
    const id = claimedId(item, isOfSeveralFeeds) ?? (await shortHash(item));
    const claimants = claims.get(id) ?? new Map<string, Item>();
    if (!claimants.has(item.fingerprint)) claimants.set(item.fingerprint, item);
    claims.set(id, claimants);
  }

  const distinct: (Item & { id: string })[] = [];
  for (const [id, claimants] of claims) {
    for (const item of claimants.values()) {
      distinct.push({ ...item, id: claimants.size === 1 ? id : `${id}-${await shortHash(item)}` });
    }
  }
  return distinct;
}

function claimedId({ guid, host, data }: Item, isOfSeveralFeeds: boolean): string | undefined {
  if (guid === undefined) return data.url;
  // An id such as `17` is only meant to be unique in its own feed.
  return isOfSeveralFeeds && !URL.canParse(guid) ? `${host}/${guid}` : guid;
}

async function shortHash({ fingerprint }: Item): Promise<string> {
  return (await hash(fingerprint)).slice(0, 16);
}
