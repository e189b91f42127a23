import type { Content } from '../contract/source-entry.ts';
import { blame, type KeptRender, type PendingEntry } from './pending-entry.ts';
import type { Run } from './run.ts';

/** A host's way to turn content into HTML. */
export type Renderer = (content: Content, entry: PendingEntry) => Promise<KeptRender>;

export async function render({ warn }: Run, entry: PendingEntry, renderer: Renderer): Promise<void> {
  if (!entry.content) return;
  try {
    const rendered = await renderer(entry.content, entry);
    entry.rendered = rendered;
    for (const warning of rendered.sanitizerWarnings ?? []) warn(warning, { kind: 'sanitiser' });
    if (rendered.problems?.length) entry.problems = rendered.problems;
  } catch (error) {
    blame(entry, 'content', error);
  }
}
