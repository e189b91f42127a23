import { expect, test, vi } from 'vitest';
import { outcomeOf, READERS } from './support/readers.ts';
import { describeShape, shapesOf, textOf } from './support/repetition.ts';

const SHAPES = 16;
const REPEATS = 60;
const MIB = 1024 * 1024;

test.for(Object.entries(READERS))(
  '%s: a random fragment, repeated n and 10n times, stays within the limit of growth or is refused',
  async ([, { syntax, read }], { onTestFinished }) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    let accepted = 0;
    for (const shape of await shapesOf(syntax, SHAPES, 1)) {
      for (const count of [REPEATS, REPEATS * 10]) {
        const text = textOf(shape, count);
        const { size, error } = await outcomeOf(read(text));
        const input = `${count} times ${describeShape(shape)}`;
        // A text may be past a limit, or be no valid text of its format. It must not crash its reader.
        expect(error?.name ?? 'LoaderError', input).toBe('LoaderError');
        expect(error?.message ?? '', input).not.toMatch(/call stack|Invalid (string|array) length/);
        if (!error) accepted++;
        expect(size, input).toBeLessThan(MIB + 50 * text.length);
      }
    }
    expect(accepted).toBeGreaterThan(3);
  },
);
