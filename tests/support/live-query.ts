const ON_TOTAL = Symbol.for('loadstar.onTotal');

/** Asks a live loader as `queryLive` does. */
export async function ask(loader, query = {}) {
  let total: number | undefined;
  const filter = { ...query, [ON_TOTAL]: (counted) => (total = counted) };
  return { ...(await loader.loadCollection({ filter, collection: 'posts' })), total };
}

/** Asks as `getLiveCollection` does, and gives the ids with spaces between them. It throws the loader's error. */
export async function idsOf(loader, query = {}): Promise<string> {
  const { entries, error } = await loader.loadCollection({ filter: query, collection: 'posts' });
  if (error) throw error;
  return entries.map(({ id }) => id).join(' ');
}

export function entryOf(loader, id: string, more = {}) {
  return loader.loadEntry({ filter: { id, ...more }, collection: 'posts' });
}
