import type { SourceContext } from '../contract/source.ts';
import type { CollectionLoad } from '../contract/stages.ts';
import type { AnyOptions } from '../options/settings.ts';
import { compute } from '../pipeline/compute.ts';
import { markDuplicates } from '../pipeline/duplicates.ts';
import { filter } from '../pipeline/filter.ts';
import { type AnySource, type Batch, findAll, findOne } from '../pipeline/find.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { relate } from '../pipeline/relate.ts';
import { type Renderer, render } from '../pipeline/render.ts';
import { report } from '../pipeline/report.ts';
import { eachValid, isValid, startRun } from '../pipeline/run.ts';
import { resolveSchema } from '../pipeline/schema.ts';
import type { Reading, SourceReader } from '../pipeline/source-reader.ts';
import { Stages } from '../pipeline/stages.ts';
import { checkStorable } from '../pipeline/storable.ts';
import { validate } from '../pipeline/validate.ts';
import { draftFieldOf, isDraft } from '../text/draft.ts';
import { canRenderLate, type Finish, lateRenderer } from './late-render.ts';
import { imageFields } from './site/image-fields.ts';
import { queryOf, type Target } from './target.ts';

/** How much of its list a source has given. */
interface Extent {
  /** The entries that it gave, whether they are served or not. */
  count: number;
  /** Those of the whole list, if that is known. */
  total: number | undefined;
  /** Whether more may follow them. */
  isCut: boolean;
}

export interface Loaded {
  entries: PendingEntry[];
  extent: Extent;
  /** Whether the source has given an entry with a field `draft`, be it false. */
  hasDraftField: boolean;
  /** An entry must go through this before a page gets it. */
  finish: Finish;
}

interface LiveLoad {
  source: AnySource;
  options: AnyOptions;
  target: Target;
  load: CollectionLoad;
  reader: SourceReader;
  renderer: Renderer;
}

/** The way of every entry in a live loader, when no cache has the result. */
export async function loadLive(live: LiveLoad): Promise<Reading<Loaded>> {
  const { source, options, target, load, reader, renderer } = live;
  const find = (context: SourceContext) =>
    'filter' in target ? findAll(source, context) : findOne(source, target, context);
  const servesDrafts = options.drafts === true || load.isPreview;
  const isServed = (entry: PendingEntry): boolean => servesDrafts || !isValid(entry) || !isDraft(entry.data);
  try {
    const schema = resolveSchema(options.schema, false);
    const stages = new Stages([source], load);
    return await reader.read(find, async (batch, warn) => {
      const run = startRun(batch, { name: load.collection, options, schema, warn });
      // Before the schema strips it.
      const hasDraftField = batch.entries.some(({ data }) => draftFieldOf(data) !== undefined);
      await validate(run);
      const wanted = await filter(run);
      markDuplicates(wanted, run.isSkipping);
      // Drafts take part in this step, since other entries may inherit from them.
      let entries = (await relate(run, wanted)).filter(isServed);
      // Many servers answer /posts/01 with post 1, which is not the entry that was asked for.
      if ('id' in target) entries = entries.filter(({ id }) => id === target.id || (id === '' && !batch.relate));
      await stages.related();
      const extent = extentOf(batch, target);
      if ('filter' in target && canRenderLate(run, entries, stages, source.isLocal === true)) {
        await eachValid(entries, imageFields(run, source), checkStorable);
        const renderLate = lateRenderer(run, stages, renderer);
        const finish: Finish = (some) => renderLate(some).catch((error) => Promise.reject(reader.redact(error)));
        return { entries: report(run, entries), extent, hasDraftField, finish };
      }

      await eachValid(
        entries,
        (entry) => render(run, entry, renderer),
        (entry) => compute(run, entry),
        imageFields(run, source),
        checkStorable,
      );
      await stages.renderedAndChecked(run, entries);
      // A computed field can make a draft, too.
      return { entries: report(run, entries).filter(isServed), extent, hasDraftField, finish: async () => {} };
    });
  } catch (error) {
    throw reader.redact(error);
  }
}

function extentOf({ entries: { length: count }, total }: Batch, target: Target): Extent {
  const { offset = 0, limit, enough } = queryOf(target) ?? {};
  const asked = limit ?? enough;
  if (asked === undefined) return { count, total: count, isCut: false };
  if (total !== undefined) return { count, total, isCut: offset + count < total };
  // Where there is no entry, the list may have ended anywhere before.
  const hasEnded = count < asked && (count > 0 || offset === 0);
  return { count, total: hasEnded ? offset + count : undefined, isCut: count >= asked };
}
