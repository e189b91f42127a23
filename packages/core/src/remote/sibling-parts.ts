import type { PartsOptions } from '../contract/source.ts';
import type { Warn } from '../contract/warning.ts';
import { isOutage, LoaderError, withHint } from '../errors/loader-error.ts';
import type { RemoteSettings } from '../options/remote.ts';
import { each } from '../pipeline/each.ts';

/** A message in place of the value, when the part's first request found it gone. */
export type PartResult<Value> = { value: Value } | { gone: string };

const PARTS_AT_ONCE = 64;

// An outage waits for the other parts, so that falling back on old content cannot hide a 401 among them.
export async function runAll<Value>(names: readonly string[], run: (name: string) => Promise<Value>): Promise<Value[]> {
  const values: Value[] = [];
  let outage: LoaderError | undefined;
  await each(names, PARTS_AT_ONCE, async (name, index) => {
    try {
      values[index] = await run(name);
    } catch (error) {
      if (!isOutage(error)) throw error;
      outage ??= error;
    }
  });
  if (outage) throw outage;
  return values;
}

/** The values of the parts that are not gone. */
export function present<Value>(
  outcomes: { result: PartResult<Value> }[],
  onMissing: RemoteSettings['onMissing'],
  { discovered = false }: PartsOptions,
  warn: Warn,
): Value[] {
  const gone = outcomes.flatMap(({ result }) => ('gone' in result ? [result.gone] : []));
  if (gone.length > 0 && gone.length === outcomes.length) throw goneError(gone);
  const areFew = discovered && gone.length <= outcomes.length / 2;
  if (gone.length > 0 && (onMissing === 'fail' || (onMissing === undefined && !areFew)))
    throw withHint(goneError(gone), "To leave out what is missing, set onMissing: 'warn'.");
  for (const message of gone) warn(`${message}. It is left out.`, { kind: 'missing' });
  return outcomes.flatMap(({ result }) => ('value' in result ? [result.value] : []));
}

export function goneError(messages: string[]): LoaderError {
  return new LoaderError('NOT_FOUND', messages.join('\n'), {
    hint: 'Check the address. Some APIs also answer 404 to wrong credentials.',
  });
}
