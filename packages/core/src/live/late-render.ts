import type { PendingEntry } from '../pipeline/pending-entry.ts';
import { type Renderer, render } from '../pipeline/render.ts';
import { report } from '../pipeline/report.ts';
import { eachValid, isValid, type Run, startRun } from '../pipeline/run.ts';
import type { Stages } from '../pipeline/stages.ts';
import { SharedWork } from '../remote/requests/shared-work.ts';

/** Renders those of these entries that are not yet. Under `onInvalid: 'skip'`, one that fails is invalid afterwards. */
export type Finish = (entries: readonly PendingEntry[]) => Promise<void>;

/** Whether rendering can wait until a visitor is given the entry, which most entries of a long list never are. */
export function canRenderLate({ options }: Run, entries: PendingEntry[], stages: Stages, isLocal: boolean): boolean {
  // Computed fields read the HTML, and a query may ask for them.
  if (options.computed || !stages.allowBatches) return false;
  // A source's own `render` may make requests, and those belong to the load.
  return isLocal || entries.every(({ content }) => !content || !('render' in content));
}

export function lateRenderer({ name, options, schema, warn }: Run, stages: Stages, renderer: Renderer): Finish {
  const renders = new SharedWork<PendingEntry>();
  return async (entries) => {
    const waiting = entries.filter((entry) => entry.content && !entry.rendered && isValid(entry));
    if (waiting.length === 0) return;
    // Copies, so that a failure is not kept, and the next request tries again.
    const copies = waiting.map((entry) => ({ ...entry }));
    const run = startRun({ entries: copies }, { name, options, schema, warn });
    await eachValid(copies, async (copy) => {
      const renderCopy = () => render(run, copy, renderer).then(() => copy);
      Object.assign(copy, await renders.run(copy.id, renderCopy));
    });
    await stages.renderedAndChecked(run, copies);
    report(run, copies);
    for (const [position, entry] of waiting.entries()) Object.assign(entry, copies[position]);
  };
}
