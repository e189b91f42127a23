import { Copies, ELEMENT_SIZE, grewTooFar, growthLimit } from '@loadstar/core/internal';

// Indentation up to this width cannot take a document past the limit.
const ORDINARY_INDENT = 32;
// Asciidoctor needs kilobytes for a cell.
const CELL_SIZE = 8 * ELEMENT_SIZE;
// Asciidoctor's own hundred, and those of a large manual.
const ORDINARY_ATTRIBUTES = 500;
// `{name}`, or a directive that gives a name a value, as in `{set:name:value}`.
const REFERENCE = /\{(?:(?:set|counter2?):([^:}\n]*):?([^}\n]*)|([\p{L}\p{N}_-]+)\})/gu;
const PLACEHOLDER = /\u0096(\d+)\u0097/g;

export interface CellSpec {
  repeatcol?: number;
  colspan?: number;
  rowspan?: number;
}

/** How far one document has grown. Each method is called before Asciidoctor spends the memory, and throws at the limit. */
export class Growth {
  /** Of the document, and once of each file that it includes. */
  #length: number;
  #copied = 0;
  /** For each included file, how much of it has yet to be shown. Any more is a copy. */
  readonly #unshown = new Map<string, number>();
  readonly #restored = new Set<object>();
  /** What has been read, and could be indented. It is counted only once there is a wide indent. */
  readonly #uncounted: string[];
  #linesAndTabs = 0;
  #widestIndent = 0;
  /** The characters of HTML so far, and those among them that are not the converter's doing. */
  #written = 0;
  #excused = 0;

  constructor(text: string) {
    this.#length = text.length;
    this.#uncounted = [text];
  }

  copy(size: number, hint: string): void {
    if (!(size > 0)) return;
    this.#copied += size;
    // The limit rises with each file that is included.
    new Copies(this.#length).add(this.#copied, hint);
  }

  /** `shown` is the part of the file's `text` that an include has selected. */
  include(path: string, text: string, shown: string): void {
    if (!this.#unshown.has(path)) this.#length += text.length;
    const unshown = this.#unshown.get(path) ?? text.length;
    this.#unshown.set(path, Math.max(unshown - shown.length, 0));
    this.copy(shown.length - unshown, 'Look for files that are included many times.');
    this.#uncounted.push(shown);
    this.indent(this.#widestIndent);
  }

  /** For the value of `indent` or `tabsize`. Which lines it is for is not known yet, so all count. */
  indent(width: unknown): void {
    if (!width) return;
    this.#widestIndent = Math.max(this.#widestIndent, Number.parseInt(String(width), 10) || 0);
    if (this.#widestIndent <= ORDINARY_INDENT) return;
    for (const text of this.#uncounted.splice(0)) this.#linesAndTabs += 1 + (text.match(/[\n\t]/g)?.length ?? 0);
    const added = (this.#widestIndent - ORDINARY_INDENT) * this.#linesAndTabs;
    new Copies(this.#length).add(added, 'Look for a large `indent` or `tabsize`.');
  }

  /** For `cols=3` or `cols="2*,1"`. */
  columns(written: string): void {
    const specs = written.replaceAll(' ', '').split(/[,;]/);
    for (const spec of specs)
      if (specs.length === 1 || spec.includes('*'))
        this.copy(Number.parseInt(spec, 10) * ELEMENT_SIZE, 'Look for a table with a large number in `cols`.');
  }

  /** For `3*|a` or `2.3+|a`. A span makes columns only in a first row that has to tell how many there are. */
  cell({ repeatcol = 1, colspan = 1, rowspan = 1 }: CellSpec, text: string, makesColumns: boolean): void {
    const repeats = (repeatcol - 1) * (CELL_SIZE + text.length);
    const spans = (makesColumns ? (colspan - 1) * ELEMENT_SIZE : 0) + (rowspan - 1);
    for (const size of [repeats, spans])
      this.copy(size, 'Look for a table cell with a large number before its `*` or `+`.');
  }

  /** For an `a|` cell, which is a document with its own copy of all attributes. */
  nestedDocument(attributes: object): void {
    const size = (Object.keys(attributes).length - ORDINARY_ATTRIBUTES) * (ELEMENT_SIZE / 4);
    this.copy(size, 'Look for very many attributes above a table with many AsciiDoc cells.');
  }

  /** For a text whose references to attributes are about to be replaced. */
  references(text: string, attributes: Record<string, unknown>): void {
    if (!text.includes('{')) return;
    const setHere = new Map<string, number>();
    let size = 0;
    for (const [, target, value = '', quoted] of text.matchAll(REFERENCE)) {
      const name = (target ?? quoted ?? '').toLowerCase();
      const length = Math.max(String(attributes[name] ?? '').length, setHere.get(name) ?? 0, value.length);
      if (value) setHere.set(name, length);
      size += length;
    }
    this.copy(size, 'Look for attributes that quote each other, or a long one that is used many times.');
  }

  /** A file can write the placeholder of a passthrough itself, and so repeat one, even inside itself. */
  passthroughs(text: string, passthroughs: { text: string }[]): void {
    if (passthroughs.length === 0) return;
    for (const [, index] of text.matchAll(PLACEHOLDER)) {
      const passthrough = passthroughs[Number(index)];
      if (!passthrough) continue;
      if (this.#restored.has(passthrough))
        this.copy(ELEMENT_SIZE + passthrough.text.length, 'Remove the control characters U+0096 and U+0097.');
      this.#restored.add(passthrough);
    }
  }

  /** Highlighting, and what a user's function gives, may be of any size. */
  excuse(size: number): void {
    this.#excused += size;
  }

  /** Counts the HTML of a node, of which `given` characters were its text already. Its children's are not counted twice. */
  async write(given: number, convert: () => Promise<string>): Promise<string> {
    const before = this.#written;
    this.excuse(given);
    const html = await convert();
    const size = html?.length ?? 0;
    this.excuse(Math.min(size - given, 0));
    this.#written = Math.max(this.#written, before + size);
    if (this.#written - this.#excused > growthLimit(this.#length))
      throw grewTooFar('Look for a long caption, label or folder name that is used many times.');
    return html;
  }
}
