import type { FilterEntry } from '../contract/entry.ts';
import type { AnyOptions, Settings } from '../options/settings.ts';
import type { AnySource } from '../pipeline/find.ts';
import { bodyOf, type PendingEntry } from '../pipeline/pending-entry.ts';
import type { Renderer } from '../pipeline/render.ts';
import { idsOf } from './listed-ids.ts';
import { loadLive } from './load.ts';
import { liveRenderer } from './render.ts';
import type { Result } from './results.ts';
import { type Call, LISTED_IDS, type LiveSource } from './sources.ts';

/** Ids are neither checked nor chosen among. The entry that is then loaded is. */
const FOR_IDS: AnyOptions = { onInvalid: 'skip' };

/** Returns a function that loads one result. */
export function producer(source: AnySource, settings: Settings, live: LiveSource): (call: Call) => Promise<Result> {
  const createRenderer = (): Renderer => liveRenderer(settings.sanitize);
  const sharedRenderer = createRenderer();

  return async (call) => {
    const { load, target } = call;
    const answers = new Map<string, Result['filtered'][number]>();
    const notingFilter = async (entry: FilterEntry): Promise<boolean> => {
      const isKept = Boolean(await settings.filter?.(entry));
      answers.set(entry.id, { entry, isKept });
      return isKept;
    };
    const wanted =
      target === LISTED_IDS
        ? { source: idsOf(source), options: FOR_IDS }
        : { source, options: { ...settings, filter: settings.filter && notingFilter } };
    // A renderer remembers what it has made.
    const renderer = load.isPreview ? createRenderer() : sharedRenderer;

    const { reader, factsOf } = await live.open(call);
    const reading = await loadLive({ ...wanted, target, load, reader, renderer });
    const { value: loaded, checkedAt, isStale } = reading;
    const { entries } = loaded;
    const { lastModified, isPrivate, size } = await factsOf(reading);
    return {
      ...loaded,
      byId: new Map(entries.map((entry) => [entry.id, entry])),
      filtered: [...answers.values()],
      isShareable: !(settings.fetch && isPrivate),
      checkedAt,
      isStale,
      lastModified,
      size: entries.reduce((sum, entry) => sum + htmlSizeOf(entry), size),
    };
  };
}

/** That of an entry which is yet to be rendered is a guess. */
function htmlSizeOf({ rendered, content }: PendingEntry): number {
  return rendered?.html.length ?? 2 * bodyOf(content).length;
}
