import type { LoaderContext } from 'astro/loaders';
import { problemsOf } from '../astro/schema.ts';
import { isImagePath, markedSource } from '../images/markers.ts';
import { keepingDraft } from '../pipeline/drafts.ts';
import type { PendingEntry } from '../pipeline/pending-entry.ts';
import type { ImageRefusal } from '../pipeline/schema.ts';
import { isRecord, mapLeaves } from '../text/nesting.ts';

/** Runs the `schema` of `defineCollection`, if there is one, and notes the loader's fields that it strips. */
export function collectionSchema(
  context: LoaderContext,
  computed: string[],
  imageRefusal: ImageRefusal | undefined,
): { run(pending: PendingEntry): Promise<void>; stripped: Set<string> } {
  const stripped = new Set<string>();

  async function validate(pending: PendingEntry): Promise<void> {
    const { id, data, origin, location } = pending;
    try {
      const parsed = await context.parseData({ id, data, ...(origin?.file && { filePath: origin.file }) });
      if (parsed !== data) pending.data = mapLeaves(parsed, (leaf) => withoutIdleMarker(leaf, imageRefusal));
    } catch (error) {
      pending.problems = problemsOf(error).map((problem) => ({
        ...problem,
        line: location.lineOf?.(problem.field?.split('.') ?? []),
      }));
    }
  }

  return {
    stripped,
    async run(pending) {
      const before = pending.data;
      await keepingDraft(pending, () => validate(pending));
      if (pending.data === before || !isRecord(pending.data)) return;
      for (const name of [...Object.keys(pending.fields ?? {}), ...computed]) {
        if (before[name] !== undefined && !(name in pending.data)) stripped.add(name);
      }
    },
  };
}

// Astro's image() marks any text, such as a URL or an empty one, and later gives that back as it was.
function withoutIdleMarker(leaf: unknown, imageRefusal: ImageRefusal | undefined): unknown {
  const src = markedSource(leaf);
  if (src === undefined) return leaf;
  return (imageRefusal ? imageRefusal(src) === undefined : isImagePath(src)) ? leaf : src;
}
