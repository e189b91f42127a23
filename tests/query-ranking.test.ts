import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ranking } from '../packages/query/src/tags/ranking.ts';

const tags = fc.uniqueArray(fc.constantFrom(...'abcdefg'), { maxLength: 4 }).map((list) => new Set(list));
const limits = fc.constantFrom(0, 1, 2, 5, 12, Number.POSITIVE_INFINITY);

test('ending a search early never changes what scoring every item gives', () => {
  const searches = fc.array(fc.tuple(tags, limits), { minLength: 1 });
  const property = fc.property(fc.array(tags, { maxLength: 80, size: 'max' }), searches, (items, list) => {
    const ranking = new Ranking(items);
    const weight = (tag) => Math.round(1e6 * Math.log(1 + items.length / items.filter((one) => one.has(tag)).length));
    for (const [wanted, limit] of list) {
      const scores = items.map((one) => [...one].reduce((sum, tag) => sum + (wanted.has(tag) ? weight(tag) : 0), 0));
      const all = [...scores.keys()].filter((item) => scores[item] > 0).sort((a, b) => scores[b] - scores[a]);
      expect(ranking.best(wanted, limit)).toEqual(all.slice(0, limit));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
