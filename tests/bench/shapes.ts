// Looks for texts whose cost grows faster than their length. ONLY names formats, and SEED and SHAPES choose the texts.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { outcomeOf, READERS } from '../support/readers.ts';
import { describeShape, type Shape, shapesOf, textOf } from '../support/repetition.ts';
import { row } from './measure.ts';

const { ONLY, SEED = 1, SHAPES = 200 } = process.env;
const REPEATS = 300;
/** Ten is linear, and a hundred quadratic. */
const SLOW_RATIO = 30;
/** Less than this is mostly noise. */
const SLOW_MS = 50;
const DEADLINE_MS = 20_000;

type Read = (typeof READERS)['html']['read'];

async function millisecondsFor(read: Read, text: string): Promise<number> {
  const started = process.cpuUsage();
  await outcomeOf(read(text));
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1000;
}

/** A shape is slow only if it is in each of three tries, since one may pay for the garbage of another. */
async function slownessOf(read: Read, shape: Shape): Promise<string | undefined> {
  let [short, long] = [0, 0];
  for (let attempt = 0; attempt < 3; attempt++) {
    long = await millisecondsFor(read, textOf(shape, REPEATS * 10));
    if (long < SLOW_MS) return undefined;
    short = await millisecondsFor(read, textOf(shape, REPEATS));
    if (long < short * SLOW_RATIO) return undefined;
  }
  return `${Math.round(long / short)} times, ${Math.round(long)} ms`;
}

// A shape may never end, or fill the heap, so it is read in a process that can be ended.
if (process.send) {
  console.warn = () => {};
  process.on('message', async ({ format, shape }) => {
    process.send({ slowness: await slownessOf(READERS[format].read, shape) });
  });
}

async function slowShapes(format: string, shapes: Shape[]): Promise<string[]> {
  const slow: string[] = [];
  let child: ChildProcess | undefined;
  for (const shape of shapes) {
    child ??= fork(import.meta.filename, { execArgv: ['--max-old-space-size=512'], stdio: 'ignore' });
    child.send({ format, shape });
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), DEADLINE_MS);
    const answer = await once(child, 'message', { signal: deadline.signal }).catch(() => undefined);
    clearTimeout(timer);
    const slowness = answer ? answer[0].slowness : 'no end, or out of memory';
    if (slowness) slow.push(`${slowness}: ${describeShape(shape)}`);
    if (answer) continue;
    child.kill('SIGKILL');
    child = undefined;
  }
  child?.kill();
  return slow;
}

export default async function benchmark() {
  for (const [format, { syntax }] of Object.entries(READERS)) {
    if (ONLY && !ONLY.split(',').includes(format)) continue;
    const slow = await slowShapes(format, await shapesOf(syntax, Number(SHAPES), Number(SEED)));
    row(`${format}: slow shapes among ${SHAPES}`, slow.length, { atMost: 0 });
    for (const slowness of slow) console.log(`         ${slowness}`);
  }
}
