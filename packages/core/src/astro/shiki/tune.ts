import { Languages } from './languages.ts';
import { rememberingLines } from './lines.ts';
import { PatternPool } from './patterns.ts';
import { replaceIfSame } from './self-test.ts';
import type { Engine, Grammar, Shiki, Tokenize } from './textmate.ts';
import { countingUnfinished, limitingWork } from './time-limit.ts';

/** A process may hold several copies of this module, and several of Shiki. */
const TUNED = Symbol.for('loadstar.shiki.tuned');
const shared = globalThis as { [TUNED]?: WeakMap<object, Promise<boolean>> };

/**
 * Makes every highlighter of this copy of the module `shiki` do less work, and give a block the same colours whatever
 * came before it and however busy the machine is. Astro and Expressive Code keep their highlighters to themselves, so this
 * changes the class that all of them share. Tells whether it could: a Shiki that fails the self-test stays as it is.
 */
export function tuneShiki(module: object, configuredLanguages: readonly string[] = []): Promise<boolean> {
  const shiki = module as Shiki;
  shared[TUNED] ??= new WeakMap();
  const tuned = shared[TUNED].get(shiki.bundledLanguages) ?? tune(shiki, configuredLanguages).catch(() => false);
  shared[TUNED].set(shiki.bundledLanguages, tuned);
  return tuned;
}

async function tune(shiki: Shiki, configuredLanguages: readonly string[]): Promise<boolean> {
  const languages = new Languages(shiki.bundledLanguages);
  const pools = new WeakMap<Engine, PatternPool>();
  const improve = (tokenize: Tokenize) => countingUnfinished(rememberingLines(limitingWork(tokenize)));

  const isTuned = await replaceIfSame(shiki, (plain) => ({
    tokenizeLine: improve(plain.tokenizeLine),
    tokenizeLine2: improve(plain.tokenizeLine2),
    getExternalGrammar: languages.isolating(plain.getExternalGrammar),
    createOnigScanner(this: Grammar, sources) {
      const pool = pools.get(this._onigLib) ?? new PatternPool(this._onigLib);
      pools.set(this._onigLib, pool);
      return pool.scanner(sources);
    },
  }));
  if (isTuned) Object.assign(shiki.bundledLanguages, languages.loaders(configuredLanguages));
  return isTuned;
}
