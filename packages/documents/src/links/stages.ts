import type { BuildLoad, CollectionLoad, LoadStages, Problem } from '@loadstar/core/live';
import type { FileOptions } from '../options.ts';
import { forgetArea, linkAreaOf } from './area.ts';
import { type LinkedCollection, STAGE } from './collection.ts';
import { LinkedSite } from './site.ts';
import { SourceLinks } from './source-links.ts';

/** What the renders of one source have for their links, in one load. */
export interface LoadLinks {
  /** `undefined` when live. */
  links: SourceLinks | undefined;
  /** By id. Each finds an entry's broken anchors, once all pages are rendered, and gives those that make it invalid. */
  anchorChecks: Map<string, () => Promise<Problem[]>>;
}

// The sources of a load share one collection.
const collections = new WeakMap<CollectionLoad, LinkedCollection>();

/** Has a source take part in the links of its site. A collection waits at each stage until all others have reached it. */
export function joinLinks(load: CollectionLoad, options: FileOptions): LoadLinks & { stages: LoadStages } {
  const links = load.build && addSource(load, load.build, options);
  const siteStages = links && stagesOf(links);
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
    ...siteStages,
    allowBatches: true,
    async rendered(ids) {
      await siteStages?.rendered?.(ids);
      if (!mayReject) await checkAnchors(ids);
    },
    ...(mayReject && { check: checkAnchors }),
  };
  return { links, anchorChecks, stages };
}

function addSource(load: CollectionLoad, build: BuildLoad, options: FileOptions): SourceLinks {
  const site = LinkedSite.of(build.config);
  const collection = collections.get(load) ?? site.start(load.collection, build);
  collections.set(load, collection);
  const area = linkAreaOf(options);
  collection.areas.push(area);
  if (options.from && options.from.remote !== false) collection.hasRemoteSource = true;
  forgetArea(area);
  return new SourceLinks(site, collection, area);
}

function stagesOf({ site, collection }: SourceLinks): LoadStages {
  return {
    related: () => site.reach(collection, STAGE.offered),
    rendered() {
      // Before anchors are checked. An answer that changed after the check would have this collection load again.
      if (collection.lastOffers) collection.offers.fillFrom(collection.lastOffers);
      return site.reach(collection, STAGE.rendered);
    },
    async checked(skippedIds) {
      const { pages } = collection.offers;
      for (const page of pages) page.isSkipped = skippedIds.has(page.id);
      await site.reach(collection, STAGE.checked);
      for (const page of pages) {
        if (page.reportSkippedTargets && !page.isSkipped) await page.reportSkippedTargets();
        page.reportSkippedTargets = undefined;
      }
    },
    ended: (isStored) => site.end(collection, isStored),
  };
}
