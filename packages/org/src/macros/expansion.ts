import type { Copies } from '@loadstar/core/internal';
import { escapeHtml, type RenderContext } from '@loadstar/documents/live';
import type { OrgNode } from 'uniorg';
import { walk } from '../parser/nodes.ts';
import { matchAt } from '../parser/searches.ts';
import type { TextParser } from '../parser/tree.ts';
import type { Uniorg, UniorgOptions } from '../parser/uniorg.ts';
import type { Settings } from '../settings/settings.ts';
import { exportsIn } from '../unexported/code.ts';
import { MACRO, Macros } from './macros.ts';

export type Reporter = Pick<RenderContext, 'warn' | 'missing'>;

const INLINE_CODE =
  /(?<!\w)(?:src_[\w+-]+(?:\[[^\]\n]*\])?\{([^\n]*?)\}(?!\})|call_[\w-]+(?:\[[^\]\n]*\])?\([^)\n]*\)(?:\[[^\]\n]*\])?)/i;
const STORED_RESULT = /\s*\{\{\{results\(/;
const MOST_PASSES = 4;

/** Where `{{{`, `src` or `call` stands in a text. */
interface Start {
  word: string;
  offset: number;
  line: number;
  isLiteral: boolean;
  isInTable: boolean;
}

/**
 * Writes macros out, and takes inline code such as `src_sh{ls}` and `call_name()` away. uniorg has no node for either, and
 * reads markup into them. So those that start in one of its text nodes are replaced, and the text is parsed again.
 */
export class Expander {
  readonly #uniorg: Uniorg;
  readonly #options: UniorgOptions;
  readonly #macros: Macros;
  readonly #reporter: Reporter | undefined;

  constructor(uniorg: Uniorg, settings: Settings, copies: Copies, reporter: Reporter | undefined) {
    const scripts = settings.options.get('^') ?? 't';
    this.#uniorg = uniorg;
    this.#options = {
      tasks: settings.todoKeywords,
      useSubSuperscripts: scripts === '{}' ? scripts : scripts !== 'nil',
    };
    this.#macros = new Macros(settings, copies);
    this.#reporter = reporter;
  }

  readonly parse: TextParser = (written, firstLine) => {
    let text = written;
    for (let pass = 1; ; pass++) {
      const root = this.#uniorg(text, this.#options);
      const pieces: string[] = [];
      const unknown: { name: string; line: number }[] = [];
      let end = 0;
      for (const start of startsIn(root, text, firstLine)) {
        const { word, offset, line, isLiteral } = start;
        // Markup in one piece of code can hide the next. If that goes on and on, the pieces in verbatim text go too.
        if (offset < end || (isLiteral && (word === '{{{' || pass < MOST_PASSES))) continue;
        const found = matchAt(word === '{{{' ? MACRO : INLINE_CODE, text, offset);
        if (!found) continue;
        const replacement = word === '{{{' ? this.#macro(found, pass) : this.#code(found, start);
        if (replacement === undefined && word === '{{{') unknown.push({ name: found[1] ?? '', line });
        if (replacement === undefined) continue;
        pieces.push(text.slice(end, offset), replacement);
        end = offset + found[0].length;
      }
      if (end === 0) {
        for (const { name, line } of unknown) this.#reportMacro(name, line);
        return { root, text };
      }
      text = pieces.join('') + text.slice(end);
    }
  };

  /** The value of a keyword such as `#+TITLE`, with its macros written out. */
  keyword(value: string, line: number): string {
    const text = this.#macros.expandIn(value);
    for (const [, name = ''] of text.matchAll(/\{\{\{([a-z][\w-]*)[(}]/gi)) this.#reportMacro(name, line);
    return text;
  }

  #macro([, name = '', values]: RegExpExecArray, pass: number): string | undefined {
    return pass <= MOST_PASSES ? this.#macros.expand(name, values) : undefined;
  }

  #reportMacro(name: string, line: number): void {
    if (this.#macros.needsEmacs(name))
      this.#reporter?.missing(`only Emacs can evaluate the macro "${name}"; write its text instead`, { line });
    else
      this.#reporter?.warn(`the macro "${name}" is not defined; define it with #+MACRO`, { line, kind: 'org-macro' });
  }

  #code({ 0: written, 1: code, input }: RegExpExecArray, { word, offset, line, isInTable }: Start): string | undefined {
    const exports = exportsIn(written.slice(0, code === undefined ? undefined : written.indexOf('{')));
    // In a table, Emacs takes both for text. What is plainly meant as code is still left out.
    if (isInTable && word === 'call' && !exports) return undefined;
    const showsResult = exports !== 'none' && exports !== 'code';
    if (showsResult && !matchAt(STORED_RESULT, input, offset + written.length)) {
      const wayOut = 'run it in Emacs, or put it between tildes, which show it as code';
      this.#reporter?.missing(`inline code has no stored result; ${wayOut}`, { line });
      // Such as `call_user_func(array)` in prose. A real call names its arguments, and their values may be private.
      if (code === undefined && !exports && !written.includes('=')) return `@@html:${inertHtml(written)}@@`;
    }
    if (code !== undefined && (exports === 'code' || exports === 'both'))
      return `@@html:<code>${inertHtml(code)}</code>@@`;
    // A zero-width space keeps what follows from becoming the start of a line, where it would mean something else.
    return offset === 0 || input[offset - 1] === '\n' ? '\u200b' : '';
  }
}

/** For `@@html:…@@`, which it must not end. The next pass must not find a call in it either. */
function inertHtml(text: string): string {
  return escapeHtml(text).replaceAll('@', '&#64;').replaceAll('(', '&#40;');
}

function startsIn(root: OrgNode, text: string, firstLine: number): Start[] {
  const starts: Start[] = [];
  let endOfRow = 0;
  walk(root, ({ type, position }) => {
    if (type === 'table-row') endOfRow = position?.end.offset ?? 0;
    const isLiteral = type === 'code' || type === 'verbatim' || type === 'latex-fragment';
    if (!position || (type !== 'text' && !isLiteral)) return;
    const { offset = 0 } = position.start;
    let line = firstLine + position.start.line - 1;
    for (const { 0: word, index } of text.slice(offset, position.end.offset).matchAll(/src|call|\{\{\{(?!\{)|\n/gi)) {
      if (word === '\n') line++;
      else starts.push({ word, offset: offset + index, line, isLiteral, isInTable: offset < endOfRow });
    }
  });
  return starts;
}
