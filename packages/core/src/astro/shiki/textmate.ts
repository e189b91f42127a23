// What we use of Shiki, and of the TextMate tokenizer inside it. Core does not depend on either.
// https://github.com/shikijs/vscode-textmate/blob/v10.1.0/src/grammar/grammar.ts

/** A grammar as it is written. */
export interface RawGrammar {
  name: string;
  scopeName: string;
  embeddedLangs?: string[];
  /** Languages that may stand inside this one, and that Shiki does not load with it. */
  embeddedLangsLazy?: string[];
}

export interface Match {
  index: number;
  captureIndices: { start: number }[];
}

export interface Scanner {
  /** `text` is the engine's own form of a line. */
  findNextMatchSync(text: object, position: number, options: number): Match | null;
  dispose?(): void;
}

export interface Engine {
  createOnigScanner(sources: string[]): Scanner;
}

/** Where the tokenizer stands between two lines. */
export interface State {
  parent: State | null;
  depth: number;
  toStateStackFrame(): object;
}

export interface TokenizedLine {
  tokens: ArrayLike<unknown>;
  ruleStack: State;
  stoppedEarly: boolean;
}

export type Tokenize = (this: Grammar, line: string, state: State | null, timeLimit?: number) => TokenizedLine;

export interface Grammar extends Engine {
  _rootScopeName: string;
  _onigLib: Engine;
  _grammarRepository: { lookup(scope: string): RawGrammar | undefined };
  themeProvider: { getDefaults(): object };
  getExternalGrammar(this: Grammar, scope: string, repository?: unknown): unknown;
  tokenizeLine: Tokenize;
  tokenizeLine2: Tokenize;
}

export interface Highlighter {
  getLanguage(name: string): Grammar;
  codeToTokensBase(code: string, options: object): unknown;
  dispose(): void;
}

export type LanguageLoaders = Record<string, () => Promise<{ default: RawGrammar[] }>>;

/** The module `shiki`. */
export interface Shiki {
  bundledLanguages: LanguageLoaders;
  createHighlighter(options: object): Promise<Highlighter>;
}
