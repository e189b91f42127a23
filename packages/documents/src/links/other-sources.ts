import { posix } from 'node:path';
import { isDraft } from '@loadstar/core/internal';
import { formatOf } from '../formats/format.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import type { RenderScope } from '../render/scope.ts';
import { absolutePath } from './area.ts';
import type { LinkedPage, SiteLinks } from './contract.ts';

type AnyEntry = PublishedEntry<unknown>;

/** What a source has for a file in its folder. It is `missing` if the source reads such files, but has no entry for this one. */
type Found = AnyEntry | 'missing';

/** An entry of another source: another collection, or another part of this one. */
export interface ForeignEntry {
  collection: string;
  entry: AnyEntry;
}

/** Lets the site's other sources link to the entries of this load. */
export function offerEntries<Fields>(scope: RenderScope<Fields>, pages: LinkedPage[], links: SiteLinks): void {
  const { folder, options, publication, formats } = scope;
  const prefix = posix.join(absolutePath(folder.base, folder, options), '/').normalize('NFC');
  let byName: Map<string, PublishedEntry<Fields>> | undefined;
  const firstEntryOf = (name: string): PublishedEntry<Fields> | undefined => {
    byName ??= new Map(publication.entries.toReversed().map((entry) => [entry.source.placed.document.name, entry]));
    return byName.get(name);
  };
  links.offer({
    pages,
    find(file, locale): Found | undefined {
      const name = file.startsWith(prefix) ? file.slice(prefix.length) : undefined;
      if (name === undefined || !formatOf(formats, name)) return undefined;
      return (publication.targetIn ? publication.targetIn(name, locale) : firstEntryOf(name)) ?? 'missing';
    },
  });
}

/** The entry that another source has for a file, by its absolute path. Of several, one with a URL is preferred. */
export function findElsewhere(file: string, reader: AnyEntry, links: SiteLinks): ForeignEntry | 'missing' | undefined {
  const { locale } = { ...reader.source.data, ...reader.fields } as { locale?: unknown };
  const find = (): ForeignEntry | 'missing' | undefined => {
    const answers = links.find(file, typeof locale === 'string' ? locale : undefined);
    const entries = answers.flatMap(({ collection, found }) =>
      found === 'missing' ? [] : { collection, entry: found as AnyEntry },
    );
    const best = entries.find(({ entry }) => entry.permalink !== undefined) ?? entries[0];
    return best ?? (answers.length > 0 ? 'missing' : undefined);
  };
  const found = find();
  links.dependOn(() => summaryOf(find()), summaryOf(found));
  return found;
}

/** All that a link takes from its target. */
function summaryOf(found: ForeignEntry | 'missing' | undefined): string | undefined {
  if (typeof found !== 'object') return found;
  const { id, permalink, source } = found.entry;
  const { title } = source.data;
  return JSON.stringify([found.collection, id, permalink, typeof title === 'string' && title, isDraft(source.data)]);
}
