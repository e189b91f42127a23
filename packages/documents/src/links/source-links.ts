import type { CollectionLoad, LoadStages, Problem } from '@loadstar/core/live';
import type { FileOptions } from '../options.ts';
import { linkAreaOf } from './area.ts';
import { LinkedCollection } from './collection.ts';
import type { SiteLinks } from './contract.ts';

/** What the renders of one source have for their links, in one load. */
export interface LoadLinks {
  /** The site's other collections. `undefined` when live. */
  links: SiteLinks | undefined;
  /** By id. Each finds an entry's broken anchors, once all pages are rendered, and gives those that make it invalid. */
  anchorChecks: Map<string, () => Promise<Problem[]>>;
}

/** Has a source take part in the links of its site. A collection waits at each stage until all others have reached it. */
export function joinLinks(load: CollectionLoad, options: FileOptions): LoadLinks & { stages: LoadStages } {
  const collection = LinkedCollection.of(load);
  const isRemote = options.from !== undefined && options.from.remote !== false;
  const links = collection?.addSource(linkAreaOf(options), isRemote);
  const anchorChecks: LoadLinks['anchorChecks'] = new Map();

  async function checkAnchors(ids: readonly string[]): Promise<Map<string, Problem[]>> {
    const problemsById = new Map<string, Problem[]>();
    for (const id of ids) {
      const problems = await anchorChecks.get(id)?.();
      if (problems?.length) problemsById.set(id, problems);
    }
    anchorChecks.clear();
    return problemsById;
  }

  const mayReject = options.onBrokenAnchor === 'fail';
  const stages: LoadStages = {
    related: async () => collection?.offered(),
    async rendered(ids) {
      await collection?.rendered();
      if (!mayReject) await checkAnchors(ids);
    },
    ...(mayReject && { check: checkAnchors }),
    checked: async (skippedIds) => collection?.checked(skippedIds),
    ended: async (isStored) => collection?.ended(isStored),
  };
  return { links, anchorChecks, stages };
}
