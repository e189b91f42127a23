import { isDraft } from '@loadstar/core/internal';
import type { PublishedEntry } from '../layout/layout.ts';
import type { LinkArea } from './area.ts';
import { LinkedCollection, STAGE } from './collection.ts';
import { Offers } from './offers.ts';
import type { LinkedSite } from './site.ts';

/** The entry that a source has for a file. It is `missing` if one reads such files, but has no entry for this one. */
type Found = { collection: string; entry: PublishedEntry<unknown> } | 'missing' | undefined;

/** One source's part in the links of its site, in one load. */
export class SourceLinks {
  readonly site: LinkedSite;
  readonly collection: LinkedCollection;
  readonly area: LinkArea;

  constructor(site: LinkedSite, collection: LinkedCollection, area: LinkArea) {
    this.site = site;
    this.collection = collection;
    this.area = area;
  }

  /** For work between two loads. It sees the other collections, and they do not see it. */
  detached(): SourceLinks {
    const { name, build } = this.collection;
    return new SourceLinks(this.site, new LinkedCollection(name, build, new Offers(this.site.pathOf)), this.area);
  }

  /** Loads this collection again when a load of another one changes the result of `ask`, which is now `answer`. */
  dependOn(ask: () => unknown, answer: unknown): void {
    this.collection.answers.push({ ask, answer });
  }

  /** What another source of the same tree has for a file, by its absolute path. */
  findElsewhere(file: string, reader: PublishedEntry<unknown>): Found {
    const { locale }: { locale?: unknown } = { ...reader.source.data, ...reader.fields };
    const find = (): Found => this.#find(file, typeof locale === 'string' ? locale : undefined);
    const found = find();
    this.dependOn(() => summaryOf(find()), summaryOf(found));
    return found;
  }

  // Of several entries, one with a URL is preferred.
  #find(file: string, locale: string | undefined): Found {
    let best: Found;
    for (const collection of this.site.collections) {
      for (const [area, offer] of collection.offersAt(STAGE.offered)?.bySource ?? []) {
        const entry = area !== this.area && area.tree === this.area.tree ? offer.find(file, locale) : undefined;
        if (typeof entry !== 'object') best ??= entry;
        else if (entry.permalink !== undefined) return { collection: collection.name, entry };
        else if (typeof best !== 'object') best = { collection: collection.name, entry };
      }
    }
    return best;
  }
}

/** All that a link takes from its target. */
function summaryOf(found: Found): string | undefined {
  if (typeof found !== 'object') return found;
  const { id, permalink, source } = found.entry;
  const { title } = source.data;
  return JSON.stringify([found.collection, id, permalink, typeof title === 'string' && title, isDraft(source.data)]);
}
