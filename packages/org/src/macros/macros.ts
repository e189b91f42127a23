import { type Copies, MAX_MARKUP_DEPTH, nestedTooDeep } from '@loadstar/core/internal';
import type { Settings } from '../settings/settings.ts';

/** `{{{name}}}` or `{{{name(a, b)}}}`. */
export const MACRO = /\{\{\{([a-z][\w-]*)(?:\(((?:[^\n]|\n(?!\n))*?)\))?\}\}\}/i;

const NEED_EMACS = new Set(['time', 'modification-time', 'property', 'input-file']);
// Besides its text, so that macros that give nothing cannot be called without end.
const SIZE_OF_CALL = 16;
// The text has yet to be parsed, and its HTML is longer.
const WEIGHT = 4;

/** The macros of one document. */
export class Macros {
  readonly #settings: Settings;
  readonly #copies: Copies;
  readonly #counters = new Map<string, number>();

  constructor(settings: Settings, copies: Copies) {
    this.#settings = settings;
    this.#copies = copies;
  }

  /** Whether a macro that gives no text here would give one in Emacs. */
  needsEmacs(name: string): boolean {
    const key = name.toLowerCase();
    return NEED_EMACS.has(key) || key === 'date' || this.#settings.macros.has(key);
  }

  /** The text of a call, with the calls in that text written out too. It is `undefined` if we cannot tell. */
  expand(name: string, written: string | undefined, depth = 0): string | undefined {
    if (depth > MAX_MARKUP_DEPTH) throw nestedTooDeep('markup');
    const text = this.#textOf(name.toLowerCase(), argumentsIn(written));
    return text && this.expandIn(text, depth);
  }

  /** A text with its calls written out, but for those of which we cannot tell. */
  expandIn(text: string, depth = 0): string {
    // A call that is never closed is skipped with all that follows it, or each would be searched to the end.
    return text.replace(/\{\{\{([a-z][\w-]*)(?:\}\}\}|\((.*?)\)\}\}\}|(\(.*))/gi, (call, inner, list, unclosed) =>
      unclosed ? call : (this.expand(inner, list, depth + 1) ?? call),
    );
  }

  #textOf(name: string, values: string[]): string | undefined {
    const template = this.#settings.macros.get(name);
    if (template?.startsWith('(eval')) return undefined;
    if (template === undefined) {
      const text = this.#builtIn(name, values);
      return text && this.#counted(text, SIZE_OF_CALL);
    }
    return this.#counted(template, SIZE_OF_CALL).replace(/\$(\d+)/g, (_, number) =>
      this.#counted(values[number - 1] ?? ''),
    );
  }

  #builtIn(name: string, values: string[]): string | undefined {
    const [first = '', second = ''] = values;
    const keyword = (key: string): string => this.#settings.keywords.get(key)?.filter(Boolean).join(' ') ?? '';
    if (name === 'title' || name === 'author' || name === 'email' || (name === 'date' && !first)) return keyword(name);
    if (name === 'keyword') return keyword(first.toLowerCase());
    if (name === 'results') return first;
    return name === 'n' ? String(this.#count(first.trim(), second.trim())) : undefined;
  }

  // `-` repeats the counter, a number sets it, and any other word starts it again.
  #count(name: string, action: string): number {
    const last = this.#counters.get(name);
    let next = 1;
    if (action === '') next = (last ?? 0) + 1;
    else if (action === '-') next = last ?? 1;
    else if (/^\d+$/.test(action)) next = Number(action);
    this.#counters.set(name, next);
    return next;
  }

  #counted(text: string, more = 0): string {
    this.#copies.add(
      (text.length + more) * WEIGHT,
      'Look for macros that call each other, or a long one that is used many times.',
    );
    return text;
  }
}

function argumentsIn(written: string | undefined): string[] {
  const values =
    written
      ?.trim()
      .replace(/\s+/g, ' ')
      .split(/(?<!\\),/) ?? [];
  return values.map((value) => value.replaceAll('\\,', ','));
}
