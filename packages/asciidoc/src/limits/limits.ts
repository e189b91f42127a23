import type { Document } from '@asciidoctor/core';
import { tooSlow } from '@loadstar/core/internal';
import { Growth } from './growth.ts';
import { checkQuoteDepth } from './nesting.ts';
import { checkLines } from './slow-shapes.ts';

const MOST_ANCHORS_SEARCHED = 2_000_000;
const MOST_CHARACTERS_SEARCHED = 50_000_000;

/** The limits on one reading of one document. Those on time are for remote files alone. */
export class Limits {
  readonly growth: Growth;
  readonly isRemote: boolean;
  #anchorsSearched = 0;
  #charactersSearched = 0;

  constructor(text: string, isRemote: boolean) {
    this.growth = new Growth(text);
    this.isRemote = isRemote;
    this.checkText(text);
  }

  /** For the document, and for each text that it includes. */
  checkText(text: string): void {
    checkQuoteDepth(text);
    if (this.isRemote) checkLines(text);
  }

  /** An include of one line still has to go through all of its file. */
  searchFile(text: string): void {
    this.#charactersSearched += text.length;
    if (this.isRemote && this.#charactersSearched > MOST_CHARACTERS_SEARCHED)
      throw tooSlow('characters to search for its includes', MOST_CHARACTERS_SEARCHED);
  }

  /** Asciidoctor is about to go through all the anchors so far. */
  searchAnchors({ catalog }: Document): void {
    this.#anchorsSearched += Object.keys(catalog.refs).length;
    if (this.#anchorsSearched > MOST_ANCHORS_SEARCHED)
      throw tooSlow('anchors to search for its AsciiDoc cells and references by title', MOST_ANCHORS_SEARCHED);
  }
}

/** A document that the site has Asciidoctor convert for itself has none. */
export function limitsOf(given: unknown): Limits | undefined {
  let document = given as Document | undefined;
  while (document?.parentDocument) document = document.parentDocument;
  return (document?.options as { loadstarLimits?: Limits } | undefined)?.loadstarLimits;
}
