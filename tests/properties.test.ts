import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { jsonLoader } from '@loadstar/json';
import { liveJsonLoader } from '@loadstar/json/live';
import * as fc from 'fast-check';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { filesIn } from './support/files.ts';
import { createHost } from './support/host.ts';
import { servePosts } from './support/serve.ts';

const OUTAGES = [500, 429, 'reset', 'cut'];

const step = fc.record({
  edits: fc.array(
    fc.record({
      kind: fc.constantFrom('insert', 'append', 'append', 'edit', 'delete', 'swap', 'clear'),
      at: fc.nat(12),
    }),
    { maxLength: 4 },
  ),
  fault: fc.option(fc.record({ kind: fc.constantFrom(...OUTAGES, 401, 'html'), page: fc.nat(5) }), { freq: 2 }),
  mishap: fc.constantFrom('none', 'none', 'none', 'lose the store', 'lose a cache file'),
});

const story = fc.record({
  steps: fc.array(step, { minLength: 3, maxLength: 10 }),
  paginate: fc.constantFrom(undefined, { type: 'page', param: 'page' }),
  bare304: fc.boolean(),
});

let serial = 0;
beforeEach(() => {
  serial = 0;
});

/** Plays one step upstream, and says whether a load must meet its fault. */
function play(api, { edits, fault }) {
  const items = [...api.items];
  for (const { kind, at } of edits) {
    const index = at % (items.length || 1);
    if (kind === 'insert' || kind === 'append')
      items.splice(kind === 'insert' ? index : items.length, 0, { id: `p${serial++}`, version: 0 });
    else if (kind === 'delete') items.splice(index, 1);
    else if (kind === 'clear' && at === 0) items.length = 0;
    else if (kind === 'edit' && items.length) items[index] = { ...items[index], version: serial++ };
    else if (kind === 'swap') items.push(...items.splice(index, 1));
  }
  api.items = items;
  const page = fault && 1 + (fault.page % (Math.ceil(items.length / 2) || 1));
  api.fault = (url) => Number(url.searchParams.get('page') ?? 1) === page && fault.kind;
}

const asData = (items) => items.map((item, sourceIndex) => ({ ...item, sourceIndex }));

test.each([1, 2, 3])(
  'after any edits and faults, the store equals the last complete upstream state (seed %i)',
  async (seed) => {
    const { api, url } = await servePosts([]);
    const property = fc.asyncProperty(story, async ({ steps, paginate, bare304 }) => {
      Object.assign(api, { items: [], bare304 });
      const host = createHost();
      let [complete, stored, isCacheWhole] = [undefined, [], true];
      for (const current of steps) {
        play(api, current);
        if (current.mishap === 'lose the store') [stored] = [[], host.entries.clear()];
        // By their own names, since those of their folders depend on the server's port.
        const files = filesIn(host.cacheDir).sort((a, b) => basename(a).localeCompare(basename(b)));
        if (current.mishap === 'lose a cache file' && files.length) {
          rmSync(files[steps.length % files.length]);
          isCacheWhole = false;
        }

        const error = await host.load(jsonLoader({ url, paginate, retries: 0 })).then(
          () => undefined,
          (failure) => failure,
        );
        if (!current.fault) {
          expect(error).toBeUndefined();
          [complete, isCacheWhole] = [asData(api.items), true];
        } else if (!OUTAGES.includes(current.fault.kind) || !complete) expect(error).toBeDefined();
        else if (isCacheWhole || !error) expect(host.warnings.join()).toContain('Using the last complete result');

        if (current.fault?.kind === 401) complete = undefined;
        if (!error) stored = complete;
        expect(
          [...host.entries.values()].map(({ data }) => data).sort((a, b) => a.sourceIndex - b.sourceIndex),
        ).toEqual(stored);
      }
    });
    await fc.assert(property, { seed, numRuns: 30 });
  },
);

test('so does what a live loader gives', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { api, url } = await servePosts([]);
  const property = fc.asyncProperty(story, async ({ steps, paginate, bare304 }) => {
    Object.assign(api, { items: [], bare304 });
    const loader = liveJsonLoader({ url, paginate, retries: 0 });
    let complete: unknown;
    for (const current of steps) {
      play(api, current);
      if (!current.fault) complete = asData(api.items);
      if (current.fault?.kind === 401) complete = undefined;
      const { entries } = await loader.loadCollection({});
      expect(entries?.map(({ data }) => data)).toEqual(
        !current.fault || OUTAGES.includes(current.fault.kind) ? complete : undefined,
      );
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 40 });
});
