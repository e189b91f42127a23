import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../servers/listen.ts';
import { start } from '../support/process.ts';
import type { createSite } from '../support/site.ts';

export interface Sample {
  seconds: number;
  /** Peak resident memory. */
  megabytes: number;
  /** The runs of which these two are the medians. */
  runs?: Sample[];
}

export const ROUNDS = Number(process.env.ROUNDS ?? 5);

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function mediansOf(runs: Sample[]): Sample {
  return { seconds: median(runs.map((one) => one.seconds)), megabytes: median(runs.map((one) => one.megabytes)), runs };
}

/** Runs the contenders in turn, several times over, so that a busy moment hits them alike. Gives the medians. */
export async function sideBySide<Name extends string>(
  contenders: Record<Name, () => Promise<Sample>>,
  rounds = ROUNDS,
): Promise<Record<Name, Sample>> {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(contenders)) samples[name].push(await measure());
  }
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, mediansOf(list)]));
}

/**
 * How many times `a` is `b`, in each round. A machine's speed drifts, so the two medians may come from a fast and a slow
 * minute, where the runs of one round are moments apart.
 */
export function ratio(a: Sample, b: Sample, key: 'seconds' | 'megabytes' = 'seconds'): number[] {
  const [ours, theirs] = [a.runs ?? [a], b.runs ?? [b]];
  assert.equal(ours.length, theirs.length, 'Both sides need the same number of runs');
  return ours.map((run, round) => run[key] / theirs[round][key]);
}

/** Prints one line of a result table. Of several values, it judges the median. */
export function row(
  work: string,
  measured: number | number[],
  target: { atLeast: number } | { atMost: number },
  detail = '',
): void {
  const values = [measured].flat();
  const value = median(values);
  const [bound, isMet] =
    'atLeast' in target
      ? [`≥ ${target.atLeast}`, value >= target.atLeast]
      : [`≤ ${target.atMost}`, value <= target.atMost];
  const text = (one: number) => (Number.isInteger(one) ? String(one) : one.toFixed(2));
  const spread = values.length > 1 ? `(${text(Math.min(...values))}–${text(Math.max(...values))})` : '';
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${work.padEnd(62)} ${text(value).padStart(7)} ${spread.padEnd(13)} ${bound.padEnd(7)} ${detail}`,
  );
}

/** A median, with the least and the greatest of its runs. */
function withSpread(sample: Sample, key: 'seconds' | 'megabytes', unit: string): string {
  const text = (value: number) =>
    key === 'megabytes' ? value.toFixed(0) : sample.seconds < 0.1 ? value.toPrecision(2) : value.toFixed(2);
  const values = sample.runs?.map((run) => run[key]);
  return `${text(sample[key])} ${unit}${values ? ` (${text(Math.min(...values))}–${text(Math.max(...values))})` : ''}`;
}

export const seconds = (...samples: Sample[]) => samples.map((one) => withSpread(one, 'seconds', 's')).join(' and ');
export const megabytes = (...samples: Sample[]) =>
  samples.map((one) => withSpread(one, 'megabytes', 'MB')).join(' and ');

/** The time that `work` takes in this process. */
export async function timeOf(work: () => unknown): Promise<Sample> {
  const started = performance.now();
  await work();
  return { seconds: (performance.now() - started) / 1000, megabytes: 0 };
}

/**
 * For a content config: wraps a loader so that it prints what its `load()` cost, with Astro's real store and
 * `parseData`. With EXIT set, the process ends before Astro saves the store, which costs every loader the same.
 */
export const timed = `const timed = (loader) => ({ ...loader, async load(context) {
  let writes = 0;
  const count = (write) => (value) => { writes++; return write(value); };
  const store = { ...context.store, set: count(context.store.set), delete: count(context.store.delete) };
  const started = performance.now();
  await loader.load({ ...context, store });
  const seconds = (performance.now() - started) / 1000;
  console.log('SAMPLE', JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024, writes, entries: store.keys().length }));
  if (process.env.EXIT) process.exit(0);
} });`;

export async function sampleOf(running: ReturnType<ReturnType<typeof createSite>['astro']>) {
  const { ok, log } = await running.done;
  const found = /SAMPLE (.*)/.exec(log);
  if (!ok || !found) throw new Error(`The measured run failed:\n${log.slice(-4000)}`);
  return JSON.parse(found[1]);
}

/** Measures a whole command of Astro, from the start of its process. `cold` first deletes every cache. */
export function whole(
  site: ReturnType<typeof createSite>,
  command: 'sync' | 'build',
  state: 'cold' | 'warm',
  env = {},
) {
  return async (): Promise<Sample> => {
    if (state === 'cold')
      for (const name of ['cache', '.astro', 'dist']) rmSync(join(site.root, name), { recursive: true, force: true });
    const script = `import * as astro from 'astro';
      await astro.${command}({ logLevel: 'error' });
      console.log('SAMPLE', JSON.stringify({ seconds: process.uptime(), megabytes: process.resourceUsage().maxRSS / 1024 }));`;
    return sampleOf(start(process.execPath, ['--input-type=module', '-e', script], site.root, env));
  };
}

const ports = new WeakMap<object, number>();

/** Starts a server with these arguments of Node, and measures until it has served `path`. */
export async function timeToPage(site: ReturnType<typeof createSite>, args: string[], path: string): Promise<Sample> {
  // A dev server empties Astro's store when its port changes.
  const port = ports.get(site) ?? (await freePort());
  ports.set(site, port);
  let server: ReturnType<typeof start>;
  const sample = await timeOf(async () => {
    server = start(process.execPath, args, site.root, { HOST: '127.0.0.1', PORT: String(port) });
    const ask = () => fetch(`http://127.0.0.1:${port}${path}`).catch(() => undefined);
    let response = await ask();
    for (let tries = 0; !response; tries++) {
      if (tries > 12_000) throw new Error(`The server did not start:\n${server.log()}`);
      await sleep(5);
      response = await ask();
    }
    assert.match(await response.text(), /<main/);
  });
  await server.stop('SIGKILL');
  return sample;
}
