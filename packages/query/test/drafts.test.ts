import { expect, test } from 'vitest';
import { inScope } from '../src/entries/selection.ts';

test('an entry of any loader is a draft in each spelling of true', () => {
  const spellings = [true, 'TRUE', 'yes', 'y', 'on', 1, '1', 'ja', false, 'no', 0, 'nil', 'final', 12, null, undefined];
  const entries = spellings.map((draft, index) => ({ id: String(index), collection: 'posts', data: { draft } }));
  expect(inScope(entries, {}).map(({ data }) => data.draft)).toEqual([
    false,
    'no',
    0,
    'nil',
    'final',
    12,
    null,
    undefined,
  ]);
  expect(inScope(entries, { drafts: true })).toHaveLength(16);
});
