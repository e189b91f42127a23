import { getCollection } from 'astro:content';
import { wrongArgument } from '../arguments.ts';
import type { Entries } from './indexes.ts';

// This cannot go stale. A build and a server have one fixed store. When content changes under `astro dev`, Vite
// runs `astro:content` again and with it every module that imports it, so this map starts empty.
const collections = new Map<string, Promise<Entries>>();

/**
 * All entries of a collection. `getCollection` copies each of them on every call, so it is called once.
 * See https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/runtime.ts
 */
export function entriesOf(helper: string, name: unknown): Promise<Entries> {
  if (typeof name !== 'string') throw wrongArgument(helper, 'name', name, 'the name of a collection');
  const known = collections.get(name);
  if (known) return known;

  const loading: Promise<Entries> = getCollection(name);
  collections.set(name, loading);
  // Names that lead nowhere are not kept, since there is no end to them.
  const forget = (): boolean => collections.delete(name);
  loading.then((entries) => entries.length === 0 && forget(), forget);
  return loading;
}
