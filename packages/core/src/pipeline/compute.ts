import type { Data, Entry } from '../contract/entry.ts';
import { parseHtml } from '../html/parse.ts';
import { proseOf } from '../html/prose.ts';
import { contentKeyOf } from '../text/reading.ts';
import { blame, bodyOf, type PendingEntry } from './pending-entry.ts';
import type { Run } from './run.ts';

/** Adds the computed fields to an entry. */
export async function compute({ options, ownFields }: Run, entry: PendingEntry): Promise<void> {
  if (options.computed) ownFields.add(entry, await valuesOf(entry, options.computed));
  // Nothing else reads it, and it is as large as the content.
  if (entry.rendered) entry.rendered.text = undefined;
}

/** What rests on the content alone is kept with the render, for the next load. */
async function valuesOf(pending: PendingEntry, computed: Record<string, (entry: Entry) => unknown>): Promise<Data> {
  const { id, data, content, rendered } = pending;
  const derived = rendered?.derived ?? {};
  if (rendered) rendered.derived = derived;
  let text = (derived.text as string | undefined) ?? rendered?.text;
  let isTextNeededAgain = false;
  const entry: Entry = {
    id,
    data,
    body: bodyOf(content),
    html: rendered && rendered.mdx === undefined ? rendered.html : '',
    // A copy, since the render outlives this load.
    headings: rendered?.headings.map((heading) => ({ ...heading })) ?? [],
    get text() {
      text ??= rendered ? proseOf(parseHtml(rendered.html)) : '';
      if (isTextNeededAgain) derived.text = text;
      return text;
    },
  };
  const values: Data = {};
  for (const [name, field] of Object.entries(computed)) {
    try {
      const key = contentKeyOf(field);
      // A function of the user's own runs on each load, and parsing the HTML for it would be most of a warm one.
      isTextNeededAgain = key === undefined;
      if (key) derived[key] ??= field(entry);
      values[name] = key ? derived[key] : await field(entry);
      // The fields below can read this one. One that replaces a field of the entry's own leaves them the original.
      if (!Object.hasOwn(data, name)) entry.data = { ...entry.data, [name]: values[name] };
    } catch (error) {
      blame(pending, name, error);
    }
  }
  return values;
}
