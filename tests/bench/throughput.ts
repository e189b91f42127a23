import { underLoad } from '../support/load.ts';
import { median, ROUNDS } from './measure.ts';

const BURST = 1000;

/**
 * The requests a second of one page ÷ those of another, with a note for its row. Both must end with `ending`.
 * `onWarm` is called once the caches are full and the compiler is warm.
 */
export async function throughputRatio(origin: string, paths: [string, string], ending: string, onWarm = () => {}) {
  const rate = async (path: string) => {
    const seconds = await underLoad(new URL(origin).port, BURST, async (get) => {
      const { text } = await get(path);
      if (!text.trimEnd().endsWith(ending)) throw new Error(`${path} answered ${text}`);
    });
    return BURST / seconds;
  };
  // Short bursts in changing order, so that neither a busy moment nor going first favours one side.
  const measure = async (count: number) => {
    const pairs: number[][] = [];
    while (pairs.length < count) {
      pairs.push([await rate(paths[0]), await rate(paths[1])]);
      pairs.push([await rate(paths[1]), await rate(paths[0])].reverse());
    }
    return pairs;
  };
  await measure(8);
  onWarm();
  const pairs = await measure(ROUNDS * 10);

  const [first, second] = [0, 1].map((side) => Math.round(median(pairs.map((pair) => pair[side]))));
  const ratios = pairs.map(([a, b]) => a / b).sort((a, b) => a - b);
  const middleHalf = [1, 3].map((quarter) => ratios[(ratios.length * quarter) >> 2].toFixed(2)).join('–');
  return { ratio: median(ratios), note: `${first} and ${second} a second; half of the pairs in ${middleHalf}` };
}
