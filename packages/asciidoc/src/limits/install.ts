import type { Asciidoctor } from '../asciidoctor/load.ts';
import { GROWTH_HOOKS, type Hooks, TIME_HOOKS } from './hooks.ts';
import { limitsOf } from './limits.ts';

/** A node of a document, its reader, or the parser of one of its tables. */
interface Owner {
  document?: unknown;
  _document?: unknown;
  table?: { document?: unknown };
}

let growthHooks: Promise<void> | undefined;
let timeHooks: Promise<void> | undefined;

/** Has Asciidoctor keep to the limits of each document that has some. A site with no remote files is spared their hooks. */
export async function installHooks(asciidoctor: Asciidoctor, isRemote: boolean): Promise<void> {
  growthHooks ??= install(asciidoctor, GROWTH_HOOKS, false);
  await growthHooks;
  if (!isRemote) return;
  timeHooks ??= install(asciidoctor, TIME_HOOKS, true);
  await timeHooks;
}

async function install(asciidoctor: Asciidoctor, hooks: Hooks, isForRemoteOnly: boolean): Promise<void> {
  // `Table`, which holds `Cell` and `ParserContext`, is not exported.
  const { blocks } = await asciidoctor.load('|===\n|===');
  const classes = { ...asciidoctor, ...Object(blocks[0]?.constructor) };

  for (const [path, hook] of Object.entries(hooks)) {
    const [owner = '', name = ''] = path.split('.');
    const prototype = classes[owner]?.prototype;
    const method = prototype?.[name];
    if (!method) continue;
    prototype[name] = function (this: Owner, ...given: unknown[]): unknown {
      const limits = limitsOf(this.document ?? this._document ?? this.table?.document);
      if (!limits || (isForRemoteOnly && !limits.isRemote)) return method.apply(this, given);
      hook.before?.(limits, this, given[0]);
      const result = method.apply(this, given);
      return hook.after ? hook.after(limits, this, result) : result;
    };
  }
}
