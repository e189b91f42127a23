import type { Data } from '../contract/entry.ts';
import type { SourceContext } from '../contract/source.ts';
import type { CollectionLoad } from '../contract/stages.ts';
import type { AnyOptions } from '../options/settings.ts';
import { compute } from '../pipeline/compute.ts';
import { markDuplicates } from '../pipeline/duplicates.ts';
import { filter } from '../pipeline/filter.ts';
import { type AnySource, findAll, findOne } from '../pipeline/find.ts';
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
import { isDraft } from '../text/draft.ts';

/** One entry by its id or by the source's own keys, or all that pass the source's own filters. */
export type Target = { id: string } | { lookup: Data } | { filter: Data };

export function isWholeList(target: Target): boolean {
  return 'filter' in target && Object.keys(target.filter).length === 0;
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
export async function loadLive(live: LiveLoad): Promise<Reading<PendingEntry[]>> {
  const { source, options, target, load, reader, renderer } = live;
  const find = (context: SourceContext) =>
    'filter' in target ? findAll(source, context) : findOne(source, target, context);
  const isServed = (entry: PendingEntry): boolean => options.drafts || !isValid(entry) || !isDraft(entry.data);
  try {
    const schema = resolveSchema(options.schema, false);
    const stages = new Stages([source], load);
    return await reader.read(find, async (batch, warn) => {
      const run = startRun(batch, { name: load.collection, options, schema, warn });
      await validate(run);
      const wanted = await filter(run);
      markDuplicates(wanted, run.isSkipping);
      // Drafts take part in this step, since other entries may inherit from them.
      let entries = (await relate(run, wanted)).filter(isServed);
      // Many servers answer /posts/01 with post 1, which is not the entry that was asked for.
      if ('id' in target) entries = entries.filter(({ id }) => id === target.id || (id === '' && !batch.relate));
      await stages.related();
      await eachValid(
        entries,
        (entry) => render(run, entry, renderer),
        (entry) => compute(run, entry),
        checkStorable,
      );
      await stages.renderedAndChecked(run, entries);
      // A computed field can make a draft, too.
      return report(run, entries).filter(isServed);
    });
  } catch (error) {
    throw reader.redact(error);
  }
}
