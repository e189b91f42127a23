import { type DefaultTreeAdapterMap, InsertionMode, Parser, Tokenizer } from 'parse5';

// All that the tokenizer would pass on unchanged, from the current character on.
const PLAIN_TEXT = /[^<&\0\r]+/y;
const SPACE = 0x20;

/**
 * parse5 makes a token of each word and of each space, one character at a time. In a page's body it treats both alike, so
 * this takes a whole run of text at once. Offsets stay right, but line and column numbers do not.
 */
class QuickTokenizer extends Tokenizer {
  protected override _stateData(codePoint: number): void {
    const { preprocessor } = this;
    const { html, pos } = preprocessor;
    PLAIN_TEXT.lastIndex = pos;
    // A run must not start with a space, which <pre> may drop, or in the middle of a surrogate pair.
    const isRun = codePoint > SPACE && codePoint <= 0xffff && this.#isInBody() && PLAIN_TEXT.test(html);
    if (isRun) {
      preprocessor.pos = PLAIN_TEXT.lastIndex - 1;
      this._emitChars(html.slice(pos, PLAIN_TEXT.lastIndex));
    } else super._stateData(codePoint);
  }

  #isInBody(): boolean {
    const { insertionMode } = this.handler as QuickParser;
    return insertionMode === InsertionMode.IN_BODY || insertionMode === InsertionMode.IN_CELL;
  }
}

/** Builds the same tree as parse5's own parser. It rests on protected members, so package.json allows only patches of parse5. */
export class QuickParser extends Parser<DefaultTreeAdapterMap> {
  constructor(...settings: ConstructorParameters<typeof Parser<DefaultTreeAdapterMap>>) {
    super(...settings);
    this.tokenizer = new QuickTokenizer(this.options, this);
  }
}
