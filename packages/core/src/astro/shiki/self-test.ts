import type { Grammar, Highlighter, Shiki } from './textmate.ts';

// Between them: a tie, an anchor, a back reference, a `while` rule, another grammar, and one line in several states.
const INNER = { name: 'inner', scopeName: 'source.inner', patterns: [{ match: '\\d+', name: 'number' }] };
const OUTER = {
  name: 'outer',
  scopeName: 'source.outer',
  patterns: [
    { match: 'if\\b', name: 'keyword' },
    { begin: '<<(\\w+)', end: '^\\1$', name: 'string', patterns: [{ include: 'source.inner' }] },
    { begin: '^>', while: '^>', patterns: [{ match: '\\G \\w', name: 'number' }, { include: '$self' }] },
    { match: '(\\w)\\w*', captures: { 1: { name: 'string' } } },
  ],
};
const CODE = 'if é😀 iffy 1\n<<A\nif é😀 iffy 1\nB\nA\n<<B\nB\n> a b if\n> a b if\nif é😀 iffy 1';
const THEMES = ['1', '2'].map((digit) => ({
  name: digit,
  settings: ['keyword', 'string', 'number'].map((scope, index) => ({
    scope,
    settings: { foreground: `#${digit}0000${index}` },
  })),
}));

/**
 * Puts the methods that `replace` makes on the class of Shiki's grammars, if a sample has the same tokens with them as
 * without. Tells whether it has.
 */
export async function replaceIfSame(shiki: Shiki, replace: (plain: Grammar) => Partial<Grammar>): Promise<boolean> {
  const create = () => shiki.createHighlighter({ themes: THEMES, langs: [INNER, OUTER], warnings: false });
  const [before, after] = await Promise.all([create(), create()]);
  // Nothing below waits, so no page meets methods that are still on trial.
  const prototype: Grammar = Object.getPrototypeOf(before.getLanguage('outer'));
  const plain = Object.getOwnPropertyDescriptors(prototype);
  let isSame = false;
  try {
    const expected = tokensOf(before);
    Object.assign(prototype, replace(prototype));
    isSame = hasKnownInsides(before.getLanguage('outer')) && [after, after].every((one) => tokensOf(one) === expected);
    return isSame;
  } finally {
    if (!isSame) Object.defineProperties(prototype, plain);
    before.dispose();
    after.dispose();
  }
}

function tokensOf(highlighter: Highlighter): string {
  const options = THEMES.map(({ name }) => ({ lang: 'outer', theme: name, includeExplanation: true }));
  return JSON.stringify(options.map((one) => highlighter.codeToTokensBase(CODE, { ...one, tokenizeTimeLimit: 0 })));
}

/** What the sample does not reach. */
function hasKnownInsides(grammar: Grammar): boolean {
  const root = grammar._grammarRepository.lookup(grammar._rootScopeName);
  return root?.name === 'outer' && grammar.tokenizeLine2('', null).stoppedEarly === false;
}
