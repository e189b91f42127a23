import type { Grammar, LanguageLoaders, RawGrammar } from './textmate.ts';

/** Marks a grammar that is there because some block asked for it. Expressive Code's copies keep it. */
const ON_DEMAND = Symbol('loadstar.onDemand');
type Marked = RawGrammar & { [ON_DEMAND]?: true };

/**
 * In Shiki, a grammar uses whichever others have been loaded so far: a fence inside an `md` block has colours only after a
 * page with its language, and one `lit` block changes every later `js` block. Here a grammar always sees those that it names,
 * and none that only another block has brought.
 * @see https://github.com/shikijs/shiki/blob/v4.6.1/packages/primitive/src/textmate/registry.ts
 */
export class Languages {
  readonly #loaders: LanguageLoaders;
  readonly #byName = new Map<string, Marked>();
  readonly #visible = new WeakMap<Grammar, Map<string, RawGrammar>>();

  constructor(loaders: LanguageLoaders) {
    this.#loaders = { ...loaders };
  }

  /** To take the place of Shiki's loaders. The languages that the site has `configured` stay visible to all. */
  loaders(configured: readonly string[]): LanguageLoaders {
    const names = Object.keys(this.#loaders).filter((name) => !configured.includes(name));
    return Object.fromEntries(names.map((name) => [name, () => this.#load(name)]));
  }

  /** Wraps the method by which a grammar finds both the grammars that it includes and those injected into it. */
  isolating(find: Grammar['getExternalGrammar']): Grammar['getExternalGrammar'] {
    const visibleTo = (grammar: Grammar) => this.#visibleTo(grammar);
    return function (scope, repository) {
      const visible = visibleTo(this);
      if (!visible) return find.call(this, scope, repository);
      const loaded: Marked | undefined = this._grammarRepository.lookup(scope);
      if (loaded) return loaded[ON_DEMAND] && !visible.has(scope) ? undefined : find.call(this, scope, repository);
      // Loading it into the highlighter would take longer than all else, and is too late by now.
      const _grammarRepository = { value: { lookup: () => visible.get(scope) } };
      return find.call(Object.create(this, { _grammarRepository }), scope, repository);
    };
  }

  async #load(name: string): Promise<{ default: RawGrammar[] }> {
    const grammars = await this.#import(name);
    const inner = new Set(grammars.flatMap((grammar) => grammar.embeddedLangsLazy ?? []));
    await Promise.all([...inner].map((one) => this.#import(one)));
    return { default: grammars };
  }

  async #import(name: string): Promise<RawGrammar[]> {
    const module = await this.#loaders[name]?.();
    return (module?.default ?? []).map((grammar) => {
      const marked: Marked = this.#byName.get(grammar.name) ?? { ...grammar, [ON_DEMAND]: true };
      this.#byName.set(grammar.name, marked);
      return marked;
    });
  }

  /** By their scopes. `undefined` for a grammar that the site has brought, which may rely on any other. */
  #visibleTo(grammar: Grammar): Map<string, RawGrammar> | undefined {
    const known = this.#visible.get(grammar);
    if (known) return known;
    const root: Marked | undefined = grammar._grammarRepository.lookup(grammar._rootScopeName);
    if (!root?.[ON_DEMAND]) return undefined;

    const visible = new Map<string, RawGrammar>();
    const names = new Set([root.name, ...(this.#byName.get(root.name)?.embeddedLangsLazy ?? [])]);
    for (const name of names) {
      const found = this.#byName.get(name);
      if (found) visible.set(found.scopeName, found);
      for (const embedded of found?.embeddedLangs ?? []) names.add(embedded);
    }
    this.#visible.set(grammar, visible);
    return visible;
  }
}
