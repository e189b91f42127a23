import type { Asciidoctor } from '../asciidoctor/load.ts';
import { limitGrowth } from './growth-hooks.ts';
import type { Limits } from './limits.ts';
import { limitTime } from './time-hooks.ts';
import type { TableClasses } from './wrap.ts';

let tableClasses: Promise<TableClasses> | undefined;
const installed = new Set<unknown>();

/** The options that have Asciidoctor keep to `limits` in one document. */
export async function limitOptions(asciidoctor: Asciidoctor, limits: Limits): Promise<object> {
  tableClasses ??= asciidoctor.load('|===\n|a\n|===').then(({ blocks }) => Object(blocks[0]?.constructor));
  const tables = await tableClasses;
  // A site with no remote files does not pay for their checks.
  for (const install of limits.isRemote ? [limitGrowth, limitTime] : [limitGrowth]) {
    if (!installed.has(install)) install(asciidoctor, tables);
    installed.add(install);
  }
  return { loadstarLimits: limits };
}
